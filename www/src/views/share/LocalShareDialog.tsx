import type { JSX } from "preact";
import { saveAs } from "../../files";
import { Dialog } from "../../ui/Dialog";
import { Problem } from "../../ui/Problem";
import { useLoaded } from "../../ui/useLoaded";
import { addressOf } from "./address";
import { Copyable, SiteField } from "./Copyable";
import { lengthWarning, routeToShare } from "./share";

/** Share, where the playground has been opened from a file. */
export function LocalShareDialog({ onClose }: { onClose(): void }): JSX.Element {
  const { value: route, problem } = useLoaded(routeToShare, []);
  const address = route && addressOf(route);
  return (
    <Dialog title="Share" onClose={onClose}>
      <p>
        This playground is a file on your computer, so a link to it would not work for others. Send
        them the scenario, which any copy can open:
      </p>
      <button type="button" onClick={() => saveAs("json")}>
        Save as a file
      </button>
      <p>Or link to a copy on the web:</p>
      <SiteField />
      <Problem text={problem} />
      {address && <Copyable label="Link" text={address} />}
      {address && lengthWarning(address)}
    </Dialog>
  );
}

import { messageOf, quick } from "../engine";
import { saveAs } from "../files";
import { scenario } from "../state/document";
import { playback } from "../state/explore";
import { notify } from "../state/notices";
import { replaceRoute, route, takesLink } from "../state/route";
import { exact } from "../ui/numbers";

/** Mail programs and chat apps start to cut or refuse addresses at about this length. */
const LONGEST_SAFE = 2000;
/** Browsers refuse addresses not far beyond this. */
const LONGEST = 1_000_000;

/** The link to the scenario at the step on show. */
export const currentLink = (): Promise<string> =>
  quick.call("encodeLink", [{ ...scenario.peek(), ...playback.position() }]);

export async function share(): Promise<void> {
  const topic = "share";
  const action = { label: "Save as a file", run: () => saveAs("json") };
  try {
    const here = route.peek();
    const link = takesLink(here.view) ? await currentLink() : undefined;
    if (link && link.length > LONGEST) {
      const text = `A link would have ${exact(link.length)} characters, too many for a browser. Send the file instead.`;
      return notify({ topic, tone: "problem", text, action });
    }
    replaceRoute({ ...here, link });
    const copied = await copy(location.href);
    const text = copied
      ? "Link copied. It opens just what you see."
      : "The link is in the address bar; copy it from there.";
    if (location.href.length <= LONGEST_SAFE)
      return notify({ topic, tone: copied ? "done" : "info", text });
    const warning = `At ${exact(location.href.length)} characters it is too long to pass safely through chat or mail.`;
    notify({ topic, tone: "info", text: `${text} ${warning}`, action });
  } catch (error) {
    notify({ topic, tone: "problem", text: messageOf(error) });
  }
}

/** Whether the browser let the text onto the clipboard. */
export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

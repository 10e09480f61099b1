import { messageOf } from "../../engine";
import { saveAs } from "../../files";
import { notify } from "../../state/notices";
import { type Route, replaceRoute, route, takesLink } from "../../state/route";
import { exact } from "../../ui/numbers";
import { copy, currentLink } from "./address";

/** Mail programs and chat apps start to cut or refuse addresses at about this length. */
const LONGEST_SAFE = 2000;
/** Browsers refuse addresses not far beyond this. */
const LONGEST = 1_000_000;

/** The route that brings somebody else to what is on the screen. */
export async function routeToShare(): Promise<Route> {
  const here = route.peek();
  // A student who is to predict starts at the beginning.
  const at = here.view === "predict" ? {} : undefined;
  return { ...here, link: takesLink(here.view) ? await currentLink(at) : undefined };
}

export const lengthWarning = ({ length }: string): string | undefined =>
  length > LONGEST_SAFE
    ? `At ${exact(length)} characters it is too long to pass safely through chat or mail.`
    : undefined;

/** Puts the link in the address bar and on the clipboard. */
export async function share(): Promise<void> {
  const topic = "share";
  const action = { label: "Save as a file", run: () => saveAs("json") };
  try {
    const shared = await routeToShare();
    if (shared.link && shared.link.length > LONGEST) {
      const text = `A link would have ${exact(shared.link.length)} characters, too long for a browser. Send the file instead.`;
      return notify({ topic, tone: "problem", text, action });
    }
    replaceRoute(shared);
    const copied = await copy(location.href);
    const text = copied
      ? "Link copied. It opens just what you see."
      : "The link is in the address bar; copy it from there.";
    const warning = lengthWarning(location.href);
    if (warning) notify({ topic, tone: "info", text: `${text} ${warning}`, action });
    else notify({ topic, tone: copied ? "done" : "info", text });
  } catch (error) {
    notify({ topic, tone: "problem", text: messageOf(error) });
  }
}

// The address: `#<link>` for Explore, and `#<view>/<setting>/…/<link>` for the other views.
import { effect, signal } from "@preact/signals";
import type { Scenario } from "@wasm";
import { messageOf, quick } from "../engine";
import { openScenario, scenario } from "./document";
import { notify } from "./notices";

/** Whether each view's address ends in a link. */
const VIEWS = {
  explore: true,
  compare: true,
  present: true,
  predict: true,
  embed: true,
  lessons: false,
  experiments: false,
} as const;

export type ViewName = keyof typeof VIEWS;

export const takesLink = (view: ViewName): boolean => VIEWS[view];

export interface Route {
  view: ViewName;
  /** The parts between the view and the link, which are the view's own to read. */
  settings: string[];
  link?: string;
}

function parse(hash: string): Route {
  const [first = "", ...rest] = hash.replace(/^#/, "").split("/").filter(Boolean);
  if (!Object.hasOwn(VIEWS, first)) {
    return { view: "explore", settings: [], link: [first, ...rest].join("") || undefined };
  }
  const view = first as ViewName;
  return takesLink(view)
    ? { view, settings: rest.slice(0, -1), link: rest.at(-1) }
    : { view, settings: rest };
}

export function hashOf({ view, settings, link }: Route): string {
  const bare = view === "explore" && link;
  return `#${(bare ? [link] : [view, ...settings, link]).filter(Boolean).join("/")}`;
}

export const route = signal<Route>(parse(location.hash));

/** Why the link in the address bar could not be opened. */
export const linkFault = signal<string | undefined>(undefined);

/** The scenario that the link in the address bar stands for. */
let linked: Scenario | undefined;

/** Goes to a view, as a click on its link would. */
export function visit(view: ViewName, ...settings: string[]): void {
  location.hash = hashOf({ view, settings });
}

/** Changes the address without adding to the history. */
export function replaceRoute(next: Route): void {
  history.replaceState(null, "", hashOf(next));
  linked = next.link ? scenario.peek() : undefined;
  route.value = next;
}

/** Changes the view's settings. Where a link must follow them, Share puts them in the address. */
export function setSettings(settings: string[]): void {
  const next = { ...route.peek(), settings };
  if (takesLink(next.view)) route.value = next;
  else replaceRoute(next);
}

/** Opens the address's link, now and whenever it changes. Resolves once the first is open. */
export async function followAddress(): Promise<void> {
  addEventListener("hashchange", arrive);
  await arrive();
  effect(() => {
    // After an edit the link is stale, and a reload must bring back the edit instead.
    if (scenario.value !== linked && linked) {
      const { view, settings } = route.peek();
      replaceRoute({ view, settings: [] });
      setSettings(settings);
    }
  });
}

async function arrive(): Promise<void> {
  const next = parse(location.hash);
  linked = undefined;
  route.value = next;
  linkFault.value = undefined;
  if (!next.link) return;
  try {
    const decoded = await quick.call("decodeLink", [next.link]);
    if (route.peek() !== next) return;
    openScenario(decoded);
    linked = scenario.peek();
  } catch (error) {
    linkFault.value = messageOf(error);
    // A frame shows nothing in the link's place.
    if (next.view === "embed") return;
    const text = `${messageOf(error)} What you see is not what the link held.`;
    notify({ tone: "problem", topic: "link", text });
  }
}

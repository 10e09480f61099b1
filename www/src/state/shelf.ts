// Saved work in the browser's storage. An entry is two lines of JSON, a label and the work, so
// that listing entries does not parse large instances.
import type { Scenario } from "@wasm";
import type { Drafts, Work } from "./document";

const PREFIX = "knapsack-playground:work:";
const VERSION = 1;
/** Examples and the like are easy to get back, so only the latest few are kept. */
const MOST_BORROWED = 8;

export interface Label {
  version: number;
  title?: string;
  items: number;
  isOwn: boolean;
  savedAt: number;
  /** The tab that wrote it, and what tells this save from every other. */
  tab: string;
  stamp: string;
}

export interface Entry extends Label {
  id: string;
}

export const newToken = (): string => crypto.getRandomValues(new Uint32Array(2)).join("-");

export function entryOf(id: string): Entry | undefined {
  const text = localStorage.getItem(PREFIX + id);
  try {
    const label: Label | null = text && JSON.parse(text.slice(0, text.indexOf("\n")));
    return typeof label?.savedAt === "number" ? { ...label, id } : undefined;
  } catch {
    return undefined;
  }
}

/** The latest first. */
export function entries(): Entry[] {
  const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX));
  const found = keys.flatMap((key) => entryOf(key.slice(PREFIX.length)) ?? []);
  return found.sort((a, b) => b.savedAt - a.savedAt);
}

export function read({ id, version }: Entry): { scenario: Scenario; drafts: Drafts } {
  if (version > VERSION) throw new Error("It was saved by a newer Knapsack Playground.");
  const text = localStorage.getItem(PREFIX + id) ?? "";
  return JSON.parse(text.slice(text.indexOf("\n")));
}

export const forget = (id: string): void => localStorage.removeItem(PREFIX + id);

/** Throws if storage is full or blocked, and then leaves the entry as it was. */
export function write(id: string, tab: string, { scenario, drafts, origin }: Work): void {
  const { title, items } = scenario.instance;
  const stamp = newToken();
  const label: Label = {
    version: VERSION,
    title,
    items: items.length,
    isOwn: origin.isOwn,
    savedAt: Date.now(),
    tab,
    stamp,
  };
  const text = `${JSON.stringify(label)}\n${JSON.stringify({ scenario, drafts })}`;
  const dropBorrowed = (kept: number): void => {
    const borrowed = entries().filter(
      (entry) => !entry.isOwn && entry.id !== id && entry.version === VERSION,
    );
    for (const entry of borrowed.slice(kept)) forget(entry.id);
  };
  if (origin.saved?.id !== id) dropBorrowed(MOST_BORROWED);
  try {
    localStorage.setItem(PREFIX + id, text);
  } catch {
    dropBorrowed(0);
    localStorage.setItem(PREFIX + id, text);
  }
  origin.saved = { id, stamp };
}

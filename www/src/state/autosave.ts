// Saves the work as it is typed, and brings it back. A tab writes only over its own last save,
// so two tabs that start from one entry each get their own.
import { effect } from "@preact/signals";
import { messageOf, quick } from "../engine";
import { METHODS } from "../methods";
import { isLarge, openScenario, type Work, work } from "./document";
import { dismissTopic, type Notice, notify } from "./notices";
import { route } from "./route";
import { type Entry, entries, entryOf, newToken, read, write } from "./shelf";

const TAB = "knapsack-playground:tab";
const CURRENT = "knapsack-playground:current";
const PAUSE_MS = 700;

function thisTab(): string {
  const tab = sessionStorage.getItem(TAB) ?? newToken();
  sessionStorage.setItem(TAB, tab);
  return tab;
}

function save(saved: Work): void {
  const [tab, last] = [thisTab(), saved.origin.saved];
  const found = last && entryOf(last.id);
  const isMine = found?.stamp === last?.stamp && found?.tab === tab;
  write(isMine ? found.id : newToken(), tab, saved);
  sessionStorage.setItem(CURRENT, saved.origin.saved?.id ?? "");
}

export async function openEntry(entry: Entry): Promise<void> {
  try {
    const { scenario, drafts } = read(entry);
    await quick.call("fits", [scenario.instance]);
    if (!Object.hasOwn(METHODS, scenario.method)) throw new Error("Its method is unknown here.");
    openScenario(scenario, { isOwn: entry.isOwn, saved: entry }, { ...drafts });
  } catch (error) {
    const text = `Your saved work “${entry.title ?? "Untitled"}” could not be opened, and was left as it is. ${messageOf(error)}`;
    notify({ topic: "storage", tone: "problem", text });
  }
}

/** A reload brings back what this tab showed, and a fresh visit the person's own work. */
export async function restore(): Promise<void> {
  try {
    const all = entries();
    const current = all.find(({ id }) => id === sessionStorage.getItem(CURRENT));
    const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
    const entry =
      current && (current.isOwn || visit?.type !== "navigate")
        ? current
        : all.find(({ isOwn }) => isOwn);
    if (entry) await openEntry(entry);
  } catch {
    // Blocked storage is reported when there is something to save.
  }
}

/** `rescue` is offered when the work cannot be saved. */
export function keepSaving(rescue: Notice["action"]): void {
  // A link is saved too, since its address goes when the person moves to another view.
  let last = route.peek().link && !work.peek().origin.saved ? undefined : work.peek();
  let pending: Work | undefined;
  /** An example or a link that has only been opened is no loss. */
  let isAtStake = false;
  let warned = false;
  let timer: number | undefined;
  const flush = (): void => {
    clearTimeout(timer);
    try {
      if (!pending) return;
      save(pending);
      if (warned) dismissTopic("storage");
      warned = false;
    } catch (error) {
      if (!isAtStake) return;
      const isFull = error instanceof DOMException && error.name === "QuotaExceededError";
      const text = `This browser’s storage is ${isFull ? "full" : "blocked"}, so your work is not being saved.${isFull ? " Recent lets you make room." : ""}`;
      if (!warned) notify({ topic: "storage", tone: "problem", text, action: rescue });
      warned = true;
    } finally {
      pending = undefined;
    }
  };
  effect(() => {
    const now = work.value;
    const isOpening = now.origin !== last?.origin;
    // A frame in somebody else's page leaves the visitor's work alone.
    if (now === last || route.peek().view === "embed") return;
    if (isOpening) flush();
    last = now;
    pending = now;
    isAtStake = now.origin.isOwn || !isOpening;
    clearTimeout(timer);
    if (isLarge(now.scenario.instance)) timer = window.setTimeout(flush, PAUSE_MS);
    else flush();
  });
  addEventListener("pagehide", flush);
  document.addEventListener("visibilitychange", flush);
}

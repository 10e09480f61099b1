import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { openEntry } from "../state/autosave";
import { work } from "../state/document";
import { type Entry, entries, forget } from "../state/shelf";
import { Dialog } from "../ui/Dialog";
import { counted } from "../ui/numbers";

const when = new Intl.DateTimeFormat("en-GB", { dateStyle: "medium", timeStyle: "short" });

function listed(): Entry[] | undefined {
  try {
    return entries();
  } catch {
    return undefined;
  }
}

export function RecentDialog({ onClose }: { onClose(): void }): JSX.Element {
  const [all, setAll] = useState(listed);
  const [doomed, setDoomed] = useState<string>();
  const remove = ({ id, isOwn }: Entry): void => {
    if (isOwn && doomed !== id) setDoomed(id);
    else forget(id);
    setAll(listed());
  };
  return (
    <Dialog title="Recent instances" onClose={onClose}>
      <p>
        {all
          ? "What you open or edit is kept in this browser, as you type."
          : "This browser’s storage is blocked, so nothing is kept."}
      </p>
      <ul class="recent">
        {all?.map((entry) => (
          <li key={entry.id}>
            <button type="button" onClick={() => openEntry(entry).then(onClose)}>
              {entry.title ?? "Untitled"}
              <small>
                {counted(entry.items, "item")}, {when.format(entry.savedAt)}
                {entry.isOwn && ", your own"}
                {entry.id === work.peek().origin.saved?.id && ", open now"}
              </small>
            </button>
            <button type="button" class="quiet" onClick={() => remove(entry)}>
              {doomed === entry.id ? "Delete for good?" : "Delete"}
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}

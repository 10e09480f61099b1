import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { notify } from "../state/notices";
import { lazy } from "../ui/lazy";
import { arrival, openFile, openText } from ".";
import "./files.css";

const Preview = lazy(async () => (await import("./Preview")).Preview);

function openFirst(files: FileList | null | undefined): void {
  const [first, second] = files ?? [];
  if (first && second)
    notify({ tone: "info", text: `One file is opened at a time; this is ${first.name}.` });
  if (first) openFile(first);
}

/** Takes files from the picker, from a drop anywhere, and from a paste outside any field. */
export function FileHost(): JSX.Element {
  const [isOver, setIsOver] = useState(false);
  useEffect(() => {
    const job = new AbortController();
    const drag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      setIsOver(event.type === "dragover");
      if (event.type === "drop") openFirst(event.dataTransfer.files);
    };
    const paste = ({ target, clipboardData, defaultPrevented }: ClipboardEvent): void => {
      if (
        defaultPrevented ||
        (target instanceof Element && target.closest("input:not([type=range]), textarea, dialog"))
      )
        return;
      // A spreadsheet also puts a picture of its cells on the clipboard, so text comes first.
      const text =
        clipboardData?.getData("text/plain").trim() && clipboardData.getData("text/plain");
      if (text && /[\n{]/.test(text)) openText(text);
      else openFirst(clipboardData?.files);
    };
    for (const type of ["dragover", "dragleave", "drop"] as const)
      addEventListener(type, drag, job);
    addEventListener("paste", paste, job);
    return () => job.abort();
  }, []);
  return (
    <>
      <input
        id="file"
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          openFirst(currentTarget.files);
          currentTarget.value = "";
        }}
      />
      {isOver && <div class="drop-zone">Drop the file to open it</div>}
      {arrival.value && <Preview key={arrival.value} arrival={arrival.value} />}
    </>
  );
}

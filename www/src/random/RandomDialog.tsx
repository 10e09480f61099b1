import type { JSX } from "preact";
import { Dialog } from "../ui/Dialog";

export function RandomDialog({ onClose }: { onClose(): void }): JSX.Element {
  return (
    <Dialog title="Random instance" onClose={onClose}>
      {null}
    </Dialog>
  );
}

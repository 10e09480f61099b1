import type { JSX } from "preact";
import { encode } from "uqr";
import { Dialog } from "../../ui/Dialog";
import { exact } from "../../ui/numbers";
import { Problem } from "../../ui/Problem";
import { useLoaded } from "../../ui/useLoaded";
import { addressOf, currentLink } from "../share/address";
import { SiteField } from "../share/Copyable";

/** What the largest QR code holds, in bytes. */
const CAPACITY = 2953;

/** A QR code that opens this step in Explore. */
export function QrDialog({ onClose }: { onClose(): void }): JSX.Element {
  const { value: link, problem } = useLoaded(() => currentLink(), []);
  const address = link && addressOf({ view: "explore", settings: [], link });
  const tooLong =
    address &&
    address.length > CAPACITY &&
    `The link has ${exact(address.length)} characters, and a QR code holds ${exact(CAPACITY)}. Hand out the scenario as a file instead.`;
  const closeOnQ = (event: KeyboardEvent): void => {
    if (event.key !== "q" || event.target instanceof HTMLInputElement) return;
    // Otherwise the same press would open it again.
    event.preventDefault();
    onClose();
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the key that opens the dialog also closes it
    <div class="qr" onKeyDown={closeOnQ}>
      <Dialog title="Open this on your phone" onClose={onClose}>
        <SiteField />
        <Problem text={problem || tooLong} />
        {address && !tooLong && <Code address={address} />}
      </Dialog>
    </div>
  );
}

function Code({ address }: { address: string }): JSX.Element {
  const { data, size } = encode(address, { ecc: "L", border: 4 });
  const squares = data.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  // Always black on white, which is what cameras read best.
  return (
    <svg
      role="img"
      aria-label="QR code of the link"
      viewBox={`0 0 ${size} ${size}`}
      shape-rendering="crispEdges"
    >
      <rect width={size} height={size} fill="#fff" />
      <path d={squares.join("")} fill="#000" />
    </svg>
  );
}

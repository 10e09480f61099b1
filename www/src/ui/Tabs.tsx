import type { JSX } from "preact";

interface Props {
  label: string;
  /** Each one's name and text. */
  tabs: (readonly [string, string])[];
  current: string;
  onPick(name: string): void;
}

/** A row of buttons, of which one is pressed. */
export function Tabs({ label, tabs, current, onPick }: Props): JSX.Element {
  return (
    <nav class="tabs" aria-label={label}>
      {tabs.map(([name, text]) => (
        <button
          key={name}
          type="button"
          aria-pressed={name === current}
          onClick={() => onPick(name)}
        >
          {text}
        </button>
      ))}
    </nav>
  );
}

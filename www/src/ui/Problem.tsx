import type { JSX } from "preact";

/** Says what went wrong, if anything did. */
export const Problem = ({ text }: { text?: string | null | false }): JSX.Element | null =>
  text ? (
    <p role="alert" class="banner problem">
      {text}
    </p>
  ) : null;

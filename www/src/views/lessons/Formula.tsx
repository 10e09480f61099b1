import type { JSX } from "preact";

function token(text: string): JSX.Element {
  const [base = "", below] = text.split("_");
  if (below) {
    return base === "Σ" ? (
      <munder>
        <mo>∑</mo>
        <mi>{below}</mi>
      </munder>
    ) : (
      <msub>
        {token(base)}
        <mi>{below}</mi>
      </msub>
    );
  }
  if (/^\d+$/.test(text)) return <mn>{text}</mn>;
  if (/^\p{L}{2,}/u.test(text)) return <mtext>{text.replaceAll("~", "\u00a0")}</mtext>;
  return /^\p{L}/u.test(text) ? <mi>{text}</mi> : <mo>{text}</mo>;
}

const row = (source: string): JSX.Element => (
  <mrow>{source.split(" ").filter(Boolean).map(token)}</mrow>
);

/** MathML from spaced tokens: `c_j` has a subscript, `{ a / b }` is a fraction, and `~` is a space. */
export function Formula({ children }: { children: string }): JSX.Element {
  const part = (source: string, index: number): JSX.Element =>
    index % 2 ? <mfrac>{source.split(" / ").map(row)}</mfrac> : row(source);
  return <math display="block">{children.split(/[{}]/).map(part)}</math>;
}

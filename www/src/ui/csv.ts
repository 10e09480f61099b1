import type { Table } from "./DataTable";

/** A spreadsheet takes a cell that starts like this for a formula, unless an apostrophe comes first. */
const FORMULA = /^\s*[=+\-@]|^[\t\r]/;

/** A cell between commas or tabs, which no spreadsheet takes for a formula. */
export function cell(value: string | number): string {
  if (typeof value === "number") return `${value}`;
  const text = FORMULA.test(value) ? `'${value}` : value;
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

const TAB_CELL = /(?:"((?:[^"]|"")*)"|([^\t\r\n]*))(\t|\r\n?|\n|$)/gy;

/** The cells that a spreadsheet puts on the clipboard. */
export function rowsOfTabbed(text: string): string[][] {
  const rows: string[][] = [[]];
  for (const [, quoted, plain = "", end] of text.replace(/[\r\n]+$/, "").matchAll(TAB_CELL)) {
    const content = quoted?.replaceAll('""', '"') ?? plain;
    rows
      .at(-1)
      ?.push(
        content.startsWith("'") && FORMULA.test(content.slice(1)) ? content.slice(1) : content,
      );
    if (!end) break;
    if (end !== "\t") rows.push([]);
  }
  return rows;
}

/** The byte-order mark makes Excel read it as UTF-8. */
export const csvOf = ({ head, rows }: Pick<Table, "head" | "rows">): string =>
  `\ufeff${[head, ...rows].map((row) => `${row.map(cell).join(",")}\r\n`).join("")}`;

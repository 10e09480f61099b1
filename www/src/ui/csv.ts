import type { Table } from "./DataTable";

/** A spreadsheet takes a cell that starts like this for a formula, unless an apostrophe comes first. */
const FORMULA = /^\s*[=+\-@]|^[\t\r]/;

function cell(value: string | number): string {
  if (typeof value === "number") return `${value}`;
  const text = FORMULA.test(value) ? `'${value}` : value;
  return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The byte-order mark makes Excel read it as UTF-8. */
export const csvOf = ({ head, rows }: Pick<Table, "head" | "rows">): string =>
  `\ufeff${[head, ...rows].map((row) => `${row.map(cell).join(",")}\r\n`).join("")}`;

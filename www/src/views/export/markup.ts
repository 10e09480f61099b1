// A table as Markdown or LaTeX, in which people's text stays text.
import type { Table } from "../../ui/DataTable";
import { exact } from "../../ui/numbers";

type Row = Table["rows"][number];

const oneLine = (cell: string | number): string =>
  typeof cell === "number" ? exact(cell) : cell.replace(/[\s\p{Cc}]+/gu, " ");

const isNumeric = ({ rows }: Table, column: number): boolean =>
  rows.every((row) => typeof row[column] === "number" || row[column] === "");

const markdown = (cell: string | number): string =>
  oneLine(cell).replace(/[\\`*_[\]<>|~&$#!]/g, "\\$&");

export function markdownOf(table: Table): string {
  const line = (cells: string[]): string => `| ${cells.join(" | ")} |\n`;
  const rule = table.head.map((_, column) => (isNumeric(table, column) ? "--:" : "---"));
  const rows = [table.head.map(markdown), rule, ...table.rows.map((row) => row.map(markdown))];
  return `${markdown(table.caption)}\n\n${rows.map(line).join("")}`;
}

const MATHS = {
  α: "\\alpha",
  β: "\\beta",
  γ: "\\gamma",
  δ: "\\delta",
  ε: "\\varepsilon",
  λ: "\\lambda",
  Σ: "\\Sigma",
  Δ: "\\Delta",
  "≤": "\\le",
  "≥": "\\ge",
  "≈": "\\approx",
  "≠": "\\ne",
  "−": "-",
  "×": "\\times",
  "·": "\\cdot",
  "∞": "\\infty",
  "←": "\\leftarrow",
  "→": "\\rightarrow",
  "⌊": "\\lfloor",
  "⌋": "\\rfloor",
  "⌈": "\\lceil",
  "⌉": "\\rceil",
  "<": "<",
  ">": ">",
  "|": "|",
};

const LATEX = new Map([
  ...[..."&%$#_{}"].map((sign) => [sign, `\\${sign}`] as const),
  // After the \\ that ends a row, these would be read as its options.
  ...[..."[]*"].map((sign) => [sign, `{${sign}}`] as const),
  ...Object.entries(MATHS).map(([sign, name]) => [sign, `$${name}$`] as const),
  ["\\", "\\textbackslash{}"],
  ["~", "\\textasciitilde{}"],
  ["^", "\\textasciicircum{}"],
]);

const latex = (cell: string | number): string =>
  [...oneLine(cell)].map((sign) => LATEX.get(sign) ?? sign).join("");

export function latexOf(table: Table): string {
  const line = (cells: Row): string => `${cells.map(latex).join(" & ")} \\\\`;
  const last = table.head.length - 1;
  const column = (_: string, index: number): string =>
    index === last
      ? `p{${Math.max(0.25, 0.85 - 0.09 * last).toFixed(2)}\\linewidth}`
      : isNumeric(table, index)
        ? "r"
        : "l";
  return [
    "% Needs \\usepackage{longtable}. Names in other scripts than Latin need XeLaTeX or LuaLaTeX.",
    `\\begin{longtable}{${table.head.map(column).join("")}}`,
    `\\caption{${latex(table.caption)}} \\\\`,
    line(table.head),
    "\\hline",
    ...table.rows.map(line),
    "\\end{longtable}\n",
  ].join("\n");
}

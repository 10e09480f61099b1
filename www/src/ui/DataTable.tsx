import type { JSX } from "preact";
import { exact } from "./numbers";

export interface Table {
  caption: string;
  head: string[];
  rows: (string | number)[][];
}

/** A table whose first column names each row. It scrolls by itself, by keyboard too. */
export function DataTable({ table }: { table: Table }): JSX.Element {
  const text = (cell: string | number): string => (typeof cell === "number" ? exact(cell) : cell);
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <section class="scrolls" aria-label={table.caption} tabIndex={0}>
      <table class="data">
        <caption>{table.caption}</caption>
        <thead>
          <tr>
            {table.head.map((name) => (
              <th scope="col">{name}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.rows.map(([name = "", ...cells]) => (
            <tr>
              <th scope="row">{text(name)}</th>
              {cells.map((cell) => (
                <td>{text(cell)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

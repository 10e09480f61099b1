// Where a key moves the selection, as in a spreadsheet.
import type { Instance } from "@wasm";
import { isCell } from "./cells";
import type { Column } from "./columns";
import type { Spot } from "./selection";

const PAGE = 12;

/** `undefined` if the key moves nothing. Tab past either end leaves the table. */
export function destination(
  event: KeyboardEvent,
  from: Spot,
  instance: Instance,
  columns: Column[],
): Spot | undefined {
  const { key, shiftKey } = event;
  const far = event.ctrlKey || event.metaKey;
  const [lastItem, lastColumn] = [instance.items.length - 1, columns.length - 1];
  const exists = ({ row, column }: Spot): boolean => {
    const shown = columns[column];
    return row >= 0 && shown !== undefined && isCell(instance, row, shown);
  };
  if (key === "Tab") {
    const by = shiftKey ? -1 : 1;
    for (
      let place = from.row * columns.length + from.column + by;
      place >= 0 && place < (lastItem + 2) * columns.length;
      place += by
    ) {
      const spot = { row: Math.floor(place / columns.length), column: place % columns.length };
      if (exists(spot)) return spot;
    }
    return undefined;
  }
  const down = (rows: number): Spot => {
    const row = Math.max(0, Math.min(from.row + rows, rows === 1 ? lastItem + 1 : lastItem));
    // The capacities stand under the costs, which start in the third column.
    return exists({ ...from, row }) || shiftKey || key === "Enter"
      ? { ...from, row }
      : { row, column: 2 };
  };
  const moves: Record<string, Spot | undefined> = {
    ArrowUp: down(far ? -Infinity : -1),
    ArrowDown: down(far ? Infinity : 1),
    Enter: down(shiftKey ? -1 : 1),
    PageUp: down(-PAGE),
    PageDown: down(PAGE),
    ArrowLeft: { ...from, column: far ? 0 : from.column - 1 },
    ArrowRight: { ...from, column: far ? lastColumn : from.column + 1 },
    Home: { row: far ? 0 : from.row, column: 0 },
    End: { row: far ? lastItem : from.row, column: lastColumn },
  };
  const to = moves[key];
  return to && (exists(to) ? to : from);
}

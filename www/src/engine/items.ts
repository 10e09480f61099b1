// Copying 100,000 items to a worker would hold up the typing, so it gets only those that changed.
import type { Instance, Item } from "@wasm";

const WORTH_PATCHING = 2000;

/** The new items, by their place among those that the worker was last sent. */
export type Patch = [number, Item][];

type Holder = Partial<Instance> & { instance?: Instance };

/** The items of a call's first argument, if that is a large instance or a scenario of one. */
function itemsIn([first]: unknown[]): Item[] | undefined {
  const items = ((first as Holder | undefined)?.instance ?? (first as Holder | undefined))?.items;
  return Array.isArray(items) && items.length >= WORTH_PATCHING ? items : undefined;
}

function withItems(args: unknown[], items: Item[]): unknown[] {
  const first = args[0] as Holder;
  return args.with(
    0,
    first.instance ? { ...first, instance: { ...first.instance, items } } : { ...first, items },
  );
}

/** Each end of a channel has one, and both see the same calls in the same order. */
export class ItemMemory {
  private items: Item[] = [];

  pack(args: unknown[]): { args: unknown[]; patch?: Patch } {
    const [before, items] = [this.items, itemsIn(args)];
    this.items = items ?? before;
    if (items?.length !== before.length) return { args };
    const patch: Patch = [];
    items.forEach((item, place) => {
      if (item !== before[place]) patch.push([place, item]);
    });
    return { args: withItems(args, []), patch };
  }

  unpack(args: unknown[], patch?: Patch): unknown[] {
    if (!patch) {
      this.items = itemsIn(args) ?? this.items;
      return args;
    }
    for (const [place, item] of patch) this.items[place] = item;
    return withItems(args, this.items);
  }
}

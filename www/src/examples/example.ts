import type { Instance, Scenario } from "@wasm";

/** A built-in scenario. Every file in `list/` exports an array of them as its default. */
export interface Example {
  id: string;
  /** What is worth seeing in it, in a few words. */
  shows: string;
  scenario: Scenario;
}

/** A 0-1 instance. A row is an item's name, profit and costs; `divisible` lists names. */
export function instanceOf(
  title: string,
  capacities: Record<string, number>,
  rows: [string, number, ...number[]][],
  divisible: string[] = [],
): Instance {
  return {
    title,
    resources: Object.entries(capacities).map(([name, capacity]) => ({ name, capacity })),
    items: rows.map(([name, profit, ...costs]) => ({
      name,
      profit,
      costs,
      ...(divisible.includes(name) && { divisible: true }),
    })),
  };
}

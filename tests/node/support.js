// The built package in Node, and the public benchmark files where they are present.
import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as engine from "../../pkg/knapsack_playground.js";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const wasm = engine.initSync({
  module: readFileSync(join(root, "pkg/knapsack_playground_bg.wasm")),
});
export { engine };

export const dataFolder = process.env.KNAPSACK_DATA ?? join(root, "../shared/data");
/** For a test's `skip` option. */
export const withoutData =
  !existsSync(dataFolder) && "no public data; set KNAPSACK_DATA to its folder";

export function readPublic(path) {
  return engine.readInstances(readFileSync(join(dataFolder, path)), path).instances;
}

/** A seeded source of whole numbers from `low` to `high`. */
export function seeded(seed) {
  let state = seed;
  return (low, high) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return low + Math.floor((state / 2 ** 32) * (high - low + 1));
  };
}

/** The values that mkcbres.txt lists for a file such as mknapcb4, from a 1997 heuristic. */
export function listedValues(name) {
  const text = readFileSync(join(dataFolder, "orlib/mkcbres.txt"), "utf8");
  const values = text.match(/(?<=^|\s)\d{5,6}(?=\s*$)/gm).map(Number);
  const first = 30 * (Number(name.at(-1)) - 1);
  return values.slice(first, first + 30);
}

/** Throws unless a plan of whole items fits the instance and earns what the answer says. */
export function checkPlan({ items, resources }, { plan, profit }) {
  const total = (value) => items.reduce((sum, item, j) => sum + value(item) * plan[j], 0);
  const allowed = (x, j) =>
    x >= 0 && x <= (items[j].limit ?? 1) && (items[j].divisible || Number.isInteger(x));
  assert.ok(plan.length === items.length && plan.every(allowed), "an amount is not allowed");
  const slack = items.some((item) => item.divisible || !item.costs.every(Number.isInteger))
    ? 1 + 1e-9
    : 1;
  resources.forEach(({ capacity }, i) => {
    assert.ok(total((item) => item.costs[i]) <= capacity * slack, `resource ${i} is overfull`);
  });
  assertClose(
    total((item) => item.profit),
    profit,
    1e-12,
  );
}

export function assertClose(actual, expected, share = 1e-9) {
  assert.ok(
    Math.abs(actual - expected) <= share * Math.abs(expected),
    `${actual} is not ${expected}`,
  );
}

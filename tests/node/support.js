// The built package in Node, and the public benchmark files where they are present.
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

// The npm package's entry in Node, where the wasm is loaded at once and `init` is not needed.
import { readFileSync } from "node:fs";
import { initSync } from "./knapsack_playground.js";

initSync({ module: readFileSync(new URL("knapsack_playground_bg.wasm", import.meta.url)) });

export * from "./knapsack_playground.js";
export { default } from "./knapsack_playground.js";

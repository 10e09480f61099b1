// Moves the JavaScript that the crate carries into the package's one script.
import { readFileSync, rmSync, writeFileSync } from "node:fs";

const folder = process.argv[2];
const script = `${folder}/knapsack_playground.js`;
const inlined = readFileSync(script, "utf8").replace(
  /^import \{.*\} from '(\.\/snippets\/.*)';$/gm,
  (_, path) => readFileSync(`${folder}/${path}`, "utf8").replace(/^export /gm, ""),
);
writeFileSync(script, inlined);
rmSync(`${folder}/snippets`, { recursive: true });

// Imports run one way, in the order of the tables in docs/architecture.md.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { root } from "./support.js";

const [, crate, page] = readFileSync(`${root}/docs/architecture.md`, "utf8").split("\n## ");
const top = (path) => path.split("/")[0].replace(/\.\w+$/, "");

function check(section, folder, importsOf) {
  const layers = [...section.matchAll(/^\| (`.*?)\|/gm)].map(([, names]) =>
    names.match(/[\w.]+/g).map(top),
  );
  const level = (name) => layers.findIndex((layer) => layer.includes(name));
  const files = readdirSync(join(root, folder), { recursive: true }).filter((it) =>
    /\/.*\.(rs|tsx?)$/.test(it),
  );
  const pairs = files.flatMap((file) =>
    importsOf(readFileSync(join(root, folder, file), "utf8"), file).map((to) => [file, to]),
  );
  assert.ok(pairs.length > 100 && files.every((file) => level(top(file)) >= 0));
  assert.deepEqual(
    pairs.filter(([file, to]) => level(to) > level(top(file))),
    [],
  );
}

test("each module of the crate imports only from those above it", () => {
  check(crate, "src", (text) => [...text.matchAll(/^use crate::(\w+)/gm)].map((it) => it[1]));
});

test("each folder of the page imports only from those above it", () => {
  check(page, "www/src", (text, file) =>
    [...text.matchAll(/(?:from |import\()"(\.[^"]*)"/g)].map((it) =>
      top(join(dirname(file), it[1])),
    ),
  );
});

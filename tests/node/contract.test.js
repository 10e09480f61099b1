import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { engine, root } from "./support.js";

const cases = JSON.parse(readFileSync(`${root}/tests/cases/worked.json`, "utf8"));
const workshop = cases.find((it) => it.name === "workshop: cut costs for 20%").scenario;

const rounded = (value) =>
  JSON.parse(JSON.stringify(value), (_, it) => (typeof it === "number" ? +it.toFixed(9) : it));

for (const { name, scenario, expect } of cases) {
  test(`worked case, ${name}`, () => {
    const answer = engine.solve(scenario);
    for (const key of Object.keys(expect)) assert.deepEqual(rounded(answer[key]), expect[key], key);
  });
}

test("a link gives back its scenario", () => {
  const scenario = { ...workshop, step: 4 };
  assert.deepEqual(engine.decodeLink(engine.encodeLink(scenario)), scenario);
});

test("bad input throws an Error that names its place, and the module goes on", () => {
  const spoiled = structuredClone(workshop);
  spoiled.instance.items[1].profit = -3;
  assert.throws(() => engine.solve(spoiled), {
    name: "Error",
    message: "The profit of item 2 (Chair) is -3; it must be 0 or more.",
    place: { kind: "profit", item: 1 },
  });
  const circular = {};
  circular.self = circular;
  for (const input of [undefined, null, 3, "text", [], {}, circular, { version: 1n }]) {
    assert.throws(() => engine.solve(input), { name: "Error", message: /^The scenario / });
    assert.throws(() => engine.encodeLink(input), { name: "Error", message: /^The scenario / });
    assert.throws(() => engine.decodeLink(input), { name: "Error", message: /link/ });
  }
  assert.throws(() => engine.solve(workshop, { timeLimitMs: -1 }), /timeLimitMs is -1/);
  assert.equal(engine.solve(workshop).profit, 1185);
});

test("a run gives the answer of solve, its steps, and the inner run at a probe", () => {
  const run = new engine.Run(workshop);
  assert.deepEqual(run.answer(), engine.solve(workshop));
  assert.equal(run.stepCount(), 9);
  assert.equal(run.step(5).frame.total, 58);
  assert.equal(run.step(9), null);
  assert.equal(run.open(5).answer().profit, 1145);
  run.free();
});

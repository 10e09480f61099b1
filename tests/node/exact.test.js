import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import loadHighs from "highs";
import {
  assertClose,
  checkPlan,
  dataFolder,
  engine,
  listedValues,
  readPublic,
  seeded,
  withoutData,
} from "./support.js";

const highs = await loadHighs();

function byHighs(instance) {
  const options = { mip_rel_gap: 0, mip_abs_gap: 0, output_flag: false };
  const { Status, ObjectiveValue } = highs.solve(engine.writeLp(instance), options);
  assert.equal(Status, "Optimal");
  return ObjectiveValue;
}

function proved(instance, method) {
  const answer = engine.solve({ version: 1, instance, method });
  assert.equal(answer.status, "optimal", instance.title);
  checkPlan(instance, answer);
  return answer.profit;
}

function drawn(roll, { items, resources, limit = 1, divisible = 0, cost = () => roll(0, 99) }) {
  const item = () => ({
    profit: roll(0, 999),
    costs: Array.from({ length: resources }, (_, row) => cost(row)),
    limit: roll(1, limit),
    divisible: roll(1, 100) <= divisible,
  });
  const all = Array.from({ length: items }, item);
  const need = (row) => all.reduce((sum, it) => sum + it.costs[row] * it.limit, 0);
  const resource = (_, row) => ({ capacity: Math.floor((need(row) * roll(20, 70)) / 100) });
  return { items: all, resources: Array.from({ length: resources }, resource) };
}

const SHAPES = {
  "one resource": { items: 80, resources: 1 },
  "one resource with limits": { items: 40, resources: 1, limit: 50 },
  "several resources": { items: 30, resources: 5 },
  "several resources with limits": { items: 14, resources: 3, limit: 400 },
  "divisible items": { items: 30, resources: 4, divisible: 40 },
  "divisible items with limits": { items: 20, resources: 1, limit: 6, divisible: 30 },
};

for (const [name, shape] of Object.entries(SHAPES)) {
  test(`highs solves the exported model to exact's optimum: ${name}`, () => {
    const roll = seeded(name.length);
    for (let round = 0; round < 12; round++) {
      const instance = drawn(roll, shape);
      assertClose(proved(instance, "exact"), byHighs(instance), 1e-7);
    }
  });
}

test("names cannot break out of the exported model's comments", () => {
  const name = "x\nEnd\r\u2028Subject To";
  const items = [{ name, profit: 2.5, costs: [0.5], limit: 3 }];
  assert.equal(byHighs({ title: name, items, resources: [{ name, capacity: 1.2 }] }), 5);
});

test("the LP agrees with highs, degenerate or not", () => {
  const roll = seeded(1968);
  const costs = [
    () => roll(0, 99),
    () => roll(0, 2),
    (row) => (row === 1 ? 0 : roll(0, 1) * roll(1, 9)),
    (row) => roll(1, 999) * 1000 ** (row % 4),
  ];
  for (let round = 0; round < 160; round++) {
    const instance = drawn(roll, {
      items: roll(1, 60),
      resources: roll(1, 12),
      divisible: 100,
      cost: costs[round % 4],
    });
    if (round % 3 === 0) {
      instance.resources.push(instance.resources[0]);
      for (const item of instance.items) item.costs.push(item.costs[0]);
    }
    const expected = byHighs(instance);
    const { bound } = engine.solve({ version: 1, instance, method: "mixed-ratio" });
    assert.ok(
      Math.abs(bound - expected) <= 1e-7 * expected + 1e-6,
      `${round}: ${bound}, ${expected}`,
    );
  }
});

const inFolder = (folder, wanted) =>
  readdirSync(`${dataFolder}/${folder}`, { recursive: true })
    .filter((name) => wanted.test(name))
    .flatMap((name) => readPublic(`${folder}/${name}`));

for (const method of ["romanovskii", "exact"]) {
  test(`${method} proves the published optima of mknap1, sac94 and mknapcb1`, {
    skip: withoutData,
  }, () => {
    const listed = listedValues("mknapcb1");
    const sets = [
      readPublic("orlib/mknap1.txt"),
      inFolder("sac94", /\.dat$/),
      readPublic("orlib/mknapcb1.txt").map((it, index) => ({ ...it, knownOptimum: listed[index] })),
    ];
    assert.deepEqual(
      sets.map((set) => set.length),
      [7, 54, 30],
    );
    for (const instance of sets.flat())
      assert.equal(proved(instance, method), instance.knownOptimum, instance.title);
  });
}

test("exact proves all of Pisinger's hard and large instances", { skip: withoutData }, () => {
  const all = [
    ...inFolder("pisinger-hard", /\.csv$/),
    ...inFolder("pisinger-classic/large_scale", /knapPI/),
  ];
  assert.equal(all.length, 1821);
  for (const instance of all)
    assert.equal(proved(instance, "exact"), instance.knownOptimum, instance.title);
});

test("a search that is stopped gives a plan that fits and a bound above every known plan", () => {
  const { recipe } = engine.families().find((it) => it.recipe.family === "chu-beasley");
  const instance = engine.generate({ ...recipe, items: 200, resources: 30 });
  const answers = [
    ["exact", 0],
    ["exact", 600],
    ["romanovskii", 50],
  ].map(([method, timeLimitMs]) => engine.solve({ version: 1, instance, method }, { timeLimitMs }));
  for (const answer of answers) {
    assert.equal(answer.status, "stopped");
    checkPlan(instance, answer);
    assert.ok(answers.every(({ profit }) => profit <= answer.bound));
  }
});

test("a search long enough to free parts of its record still proves the optimum", {
  skip: withoutData,
}, () => {
  assert.equal(proved(readPublic("orlib/mknapcb4.txt")[10], "exact"), listedValues("mknapcb4")[10]);
});

test("with divisible items, every dichotomy's plan fits its changed instance and meets its target", () => {
  const roll = seeded(7);
  const LEVERS = {
    "cost-dichotomy": ({ items }, part, by) => {
      items[part].costs[0] -= by;
    },
    "profit-dichotomy": ({ items }, part, by) => {
      items[part].profit += by;
    },
    "capacity-dichotomy": ({ resources }, part, by) => {
      resources[part].capacity += by;
    },
  };
  for (let round = 0; round < 150; round++) {
    const instance = drawn(roll, { items: roll(1, 12), resources: roll(1, 4), divisible: 50 });
    for (const [method, apply] of Object.entries(LEVERS)) {
      for (const inner of ["mixed-ratio", "mixed-penalty", "exact"]) {
        const answer = engine.solve({ version: 1, instance, method, inner, percent: roll(0, 60) });
        const changed = structuredClone(instance);
        for (const [part, by] of answer.goal.change.entries()) apply(changed, part, by);
        checkPlan(changed, answer);
        assert.equal(
          answer.profit < answer.goal.target * (1 - 1e-11),
          answer.status === "unreachable",
        );
      }
    }
  }
});

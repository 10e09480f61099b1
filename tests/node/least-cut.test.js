import assert from "node:assert/strict";
import { test } from "node:test";
import loadHighs from "highs";
import { engine, seeded } from "./support.js";

const highs = await loadHighs();

function asking(family, settings, percent) {
  const { recipe } = engine.families().find(({ recipe }) => recipe.family === family);
  const instance = engine.generate({ ...recipe, ...settings });
  return { version: 1, instance, method: "least-cut", percent };
}

/**
 * z says that an item is taken k times, and y is its cut if so. The model knows nothing of
 * thresholds. Relaxed, it has the same optimum as the LP bound.
 */
function leastByHighs({ items, resources }, target, { whole }) {
  const choices = items.map((item, j) =>
    Array.from({ length: item.limit ?? 1 }, (_, index) => {
      const k = index + 1;
      const cost = item.costs[0];
      const maxCut = item.maxCut ?? Math.floor(cost / 2);
      return { k, cost, maxCut, profit: item.profit, y: `y${j}_${k}`, z: `z${j}_${k}` };
    }),
  );
  const all = choices.flat();
  const sum = (list, term) => list.map(term).join("\n + ");
  const model = [
    `Minimize ${sum(all, ({ y }) => y)}`,
    "Subject To",
    `${sum(all, ({ k, profit, z }) => `${k * profit} ${z}`)} >= ${target}`,
    `${sum(all, ({ k, cost, y, z }) => `${k * cost} ${z} - ${k} ${y}`)} <= ${resources[0].capacity}`,
    ...choices.map((list) => `${sum(list, ({ z }) => z)} <= 1`),
    ...all.map(({ maxCut, y, z }) => `${y} - ${maxCut} ${z} <= 0`),
    ...(whole ? ["General", ...all.map(({ y, z }) => `${y} ${z}`)] : []),
    "End",
  ];
  const result = highs.solve(model.join("\n"), { mip_rel_gap: 0 });
  return result.Status === "Infeasible" ? undefined : result.ObjectiveValue;
}

test("the least cut equals that of highs", () => {
  const roll = seeded(2021);
  let reached = 0;
  for (let seed = 1; seed <= 24; seed++) {
    const family = ["cost-dichotomy", "uncorrelated", "weakly-correlated"][seed % 3];
    const scenario = asking(family, { items: roll(14, 30), range: 99, seed }, roll(5, 30));
    for (const item of seed % 2 ? scenario.instance.items : []) {
      item.maxCut = roll(0, item.costs[0]);
      item.limit ??= roll(1, 3);
    }
    const answer = engine.solve(scenario);
    const least = leastByHighs(scenario.instance, answer.goal.target, { whole: true });
    assert.equal(answer.status, least === undefined ? "unreachable" : "optimal", `seed ${seed}`);
    if (least === undefined) continue;
    assert.equal(answer.totalChange, Math.round(least), `seed ${seed}`);
    reached++;
  }
  assert.ok(reached >= 18, `only ${reached} targets were in reach`);
});

test("on the paper's family the first bound is the LP's, and the answer is within 1 % of it", () => {
  for (const items of [100, 200, 500, 1000]) {
    const scenario = asking("cost-dichotomy", { items }, 20);
    const run = new engine.Run(scenario);
    const events = Array.from({ length: run.stepCount() }, (_, at) => run.step(at).frame.event);
    const { goal, totalChange } = run.answer();
    run.free();
    const { value } = events.find(({ kind }) => kind === "relax");
    const lp = leastByHighs(scenario.instance, goal.target, { whole: false });
    assert.ok(Math.abs(value - lp) < 1e-4, `${value} against ${lp}`);
    assert.ok(totalChange <= lp * 1.01, `${totalChange} against ${lp}`);
  }
});

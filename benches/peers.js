// exact and romanovskii beside npm's highs and glpk.js, all with no gap tolerance.
import { readdirSync } from "node:fs";
import loadGlpk from "glpk.js/node";
import loadHighs from "highs";
import { checkPlan, dataFolder, engine, readPublic } from "../tests/node/support.js";
import { figure, geometricMean, LIMIT_MS, ours, table, time, timed } from "./support.js";

const [highs, glpk] = await Promise.all([loadHighs(), loadGlpk()]);

/** @typedef {import("../pkg/knapsack_playground.js").Instance} Instance */

/** @param {Instance} instance */
function byHighs(instance) {
  const model = engine.writeLp(instance);
  const options = {
    mip_rel_gap: 0,
    mip_abs_gap: 0,
    time_limit: LIMIT_MS / 1000,
    output_flag: false,
  };
  const { result, ms } = timed(() => highs.solve(model, options));
  const plan = instance.items.map((_, j) => result.Columns[`x${j + 1}`]?.Primal);
  return { proved: result.Status === "Optimal", plan, ms };
}

/** @param {Instance} instance */
function byGlpk({ items, resources }) {
  const terms = (value) => items.map((item, j) => ({ name: `x${j}`, coef: value(item) }));
  const model = {
    name: "knapsack",
    objective: { direction: glpk.GLP_MAX, name: "profit", vars: terms((item) => item.profit) },
    subjectTo: resources.map(({ capacity }, i) => ({
      name: `r${i}`,
      vars: terms((item) => item.costs[i]),
      bnds: { type: glpk.GLP_UP, lb: 0, ub: capacity },
    })),
    binaries: items.map((_, j) => `x${j}`),
  };
  const options = { mipgap: 0, tmlim: LIMIT_MS / 1000, msglev: glpk.GLP_MSG_OFF, presol: true };
  const {
    result: { result },
    ms,
  } = timed(() => glpk.solve(model, options));
  return {
    proved: result.status === glpk.GLP_OPT,
    plan: items.map((_, j) => result.vars[`x${j}`]),
    ms,
  };
}

/** @param {Instance} instance */
function race(instance) {
  const exact = ours(instance);
  const [highs, glpk] = [byHighs, byGlpk].map((peer) => {
    const { proved, plan, ms } = peer(instance);
    if (proved && exact.proved)
      checkPlan(instance, { plan: plan.map(Math.round), profit: exact.profit });
    return proved ? Math.min(ms, LIMIT_MS) : LIMIT_MS;
  });
  return { exact: exact.proved ? exact.ms : LIMIT_MS, highs, glpk };
}

export function run() {
  const large = readdirSync(`${dataFolder}/pisinger-classic/large_scale`)
    .filter((name) => Number(name.split("_")[2]) >= 1000)
    .flatMap((name) => readPublic(`pisinger-classic/large_scale/${name}`));
  const hard = [11, 12, 13, 14, 15, 16].flatMap((kind) =>
    readPublic(`pisinger-hard/knapPI_${kind}_1000_1000.csv`).filter(
      (_, index) => index % 33 === 16,
    ),
  );
  const chuBeasley = readPublic("orlib/mknapcb1.txt");
  const sets = [
    ["large_scale, n ≥ 1000", large],
    ["pisinger-hard, n = 1000, problems 17, 50 and 83 of each class", hard],
    ["mknapcb1", chuBeasley],
  ].map(([name, instances]) => [name, instances.map(race)]);

  const row = (name, runs, own, peer) => {
    const cell = (of) => {
      const timeOuts = runs.filter((run) => of(run) >= LIMIT_MS).length;
      return `${time(geometricMean(runs.map(of)))}${timeOuts ? ` (${timeOuts} out of time)` : ""}`;
    };
    const factor = geometricMean(runs.map((run) => peer(run) / own(run)));
    return [
      name,
      runs.length,
      cell(own),
      cell((it) => it.highs),
      cell((it) => it.glpk),
      `${figure(factor)} ×`,
    ];
  };
  const rows = sets.map(([name, runs]) =>
    row(
      `exact: ${name}`,
      runs,
      (it) => it.exact,
      (it) => Math.min(it.highs, it.glpk),
    ),
  );
  const byClass = [11, 12, 13, 14, 15, 16].map((kind, at) =>
    row(
      `… class ${kind} alone`,
      sets[1][1].slice(3 * at, 3 * at + 3),
      (it) => it.exact,
      (it) => Math.min(it.highs, it.glpk),
    ),
  );
  rows.splice(2, 0, ...byClass);
  const published = sets[2][1].map((run, index) => {
    const { proved, ms } = ours(chuBeasley[index], { method: "romanovskii" });
    return { ...run, romanovskii: proved ? ms : LIMIT_MS };
  });
  rows.push(
    row(
      "romanovskii: mknapcb1, against glpk.js",
      published,
      (it) => it.romanovskii,
      (it) => it.glpk,
    ),
  );
  return table(["Set", "Problems", "Ours", "highs", "glpk.js", "Against the quicker"], rows);
}

// least-cut beside the cost dichotomy on the 2021 paper's family.
import { engine } from "../tests/node/support.js";
import { mean, table, time, timed, whole } from "./support.js";

export const needsData = false;

const { recipe } = engine.families().find(({ recipe }) => recipe.family === "cost-dichotomy");

/**
 * @param {number} items
 * @param {number} seed
 */
function measure(items, seed) {
  const instance = engine.generate({ ...recipe, items, seed });
  const scenario = { version: 1, instance, method: "least-cut", percent: 20 };
  const {
    result: { status, totalChange: least },
    ms,
  } = timed(() => engine.solve(scenario), 0);

  const run = new engine.Run(scenario);
  const frames = Array.from({ length: run.stepCount() }, (_, step) => run.step(step).frame);
  run.free();
  const frameOf = (kind) => frames.find(({ event }) => event.kind === kind);
  const [dichotomy, lp] = [frameOf("dichotomy").total, frameOf("relax").event.value];
  return { proved: status === "optimal", least, dichotomy, lp, ms };
}

export function run() {
  measure(1000, 0);
  const rows = [100, 200, 500, 1000, 10_000].map((items) => {
    const runs = Array.from({ length: items > 1000 ? 5 : 30 }, (_, at) => measure(items, at + 1));
    const worst = (of) => Math.max(...runs.map(of));
    return [
      whole(items),
      `${runs.filter((run) => run.proved).length} of ${runs.length}`,
      whole(mean(runs.map((run) => run.dichotomy))),
      whole(mean(runs.map((run) => run.least))),
      worst((run) => run.least / run.dichotomy).toFixed(2),
      `${worst((run) => 100 * (run.least / run.lp - 1)).toPrecision(2)} %`,
      time(worst((run) => run.ms)),
    ];
  });
  return table(
    [
      "n",
      "Proved",
      "Dichotomy, mean",
      "Least, mean",
      "Least ÷ dichotomy, worst",
      "Above the LP, worst",
      "Slowest",
    ],
    rows,
  );
}

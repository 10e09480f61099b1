// least-cut beside the cost dichotomy on the 2021 paper's family, as the table in docs/least-cut.md.
import { engine } from "../tests/node/support.js";

const { recipe } = engine.families().find(({ recipe }) => recipe.family === "cost-dichotomy");

/**
 * @param {number} items
 * @param {number} seed
 */
function measure(items, seed) {
  const instance = engine.generate({ ...recipe, items, seed });
  const scenario = { version: 1, instance, method: "least-cut", percent: 20 };
  const before = process.cpuUsage();
  const { status, totalChange: least } = engine.solve(scenario);
  const { user, system } = process.cpuUsage(before);

  const run = new engine.Run(scenario);
  const frames = Array.from({ length: run.stepCount() }, (_, step) => run.step(step).frame);
  run.free();
  const frameOf = (kind) => frames.find(({ event }) => event.kind === kind);
  const [dichotomy, lp] = [frameOf("dichotomy").total, frameOf("relax").event.value];
  return { proved: status === "optimal", least, dichotomy, lp, ms: (user + system) / 1000 };
}

console.log(
  "| n | Proved | Dichotomy, mean | Least, mean | Least ÷ dichotomy, worst | Above the LP, worst | CPU time, mean (worst) |",
);
console.log(`|${"---:|".repeat(7)}`);
measure(1000, 0);
for (const items of [100, 200, 500, 1000, 10_000, 100_000]) {
  const runs = Array.from({ length: items > 1000 ? 5 : 30 }, (_, at) => measure(items, at + 1));
  const mean = (of) => runs.reduce((sum, run) => sum + of(run), 0) / runs.length;
  const worst = (of) => Math.max(...runs.map(of));
  const whole = (value) => Math.round(value).toLocaleString("en");
  const cells = [
    whole(items),
    `${runs.filter((run) => run.proved).length} of ${runs.length}`,
    whole(mean((run) => run.dichotomy)),
    whole(mean((run) => run.least)),
    worst((run) => run.least / run.dichotomy).toFixed(2),
    `${worst((run) => 100 * (run.least / run.lp - 1)).toPrecision(2)} %`,
    `${whole(mean((run) => run.ms))} ms (${whole(worst((run) => run.ms))})`,
  ];
  console.log(`| ${cells.join(" | ")} |`);
}

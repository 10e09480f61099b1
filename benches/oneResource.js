// exact on the public collections with one resource.
import { readdirSync, readFileSync } from "node:fs";
import { dataFolder, readPublic } from "../tests/node/support.js";
import { figure, mean, ours, table, time } from "./support.js";

/** @param {string} folder @param {RegExp} wanted */
function instancesIn(folder, wanted) {
  const names = readdirSync(`${dataFolder}/${folder}`, { recursive: true }).sort();
  const titled = (name) =>
    readPublic(`${folder}/${name}`).map((it) => ({ ...it, title: name.split("/")[0] }));
  return names.filter((name) => wanted.test(name)).flatMap(titled);
}

function row(name, instances) {
  const runs = instances.map((instance) => ours(instance, { steadyMs: 5 }));
  const [times, open] = [runs.map((run) => run.ms), runs.filter((run) => !run.proved)];
  const gaps = open.map(
    ({ profit, bound }) => `, gap ${figure((100 * (bound - profit)) / profit)} %`,
  );
  return [
    name,
    `${runs.length - open.length} of ${runs.length}${gaps.join("")}`,
    time(mean(times)),
    time(Math.max(...times)),
  ];
}

export function run() {
  const optima = readFileSync(`${dataFolder}/jooken/optima.csv`, "utf8");
  const jooken = instancesIn("jooken", /test\.in$/).map((instance) => {
    const listed = Number(optima.split(`${instance.title},`)[1].split(/\s/)[0]);
    const name = `jooken ${instance.title.split("_f_")[0]}${listed < 0 ? " (unsolved)" : ""}`;
    return row(name, [{ ...instance, knownOptimum: listed < 0 ? undefined : listed }]);
  });
  return table(
    ["Set", "Proved", "Mean", "Slowest"],
    [
      row("pisinger-hard, n = 20 and 100", instancesIn("pisinger-hard", /_(20|100)_1000\.csv/)),
      ...[11, 12, 13, 14, 15, 16].map((kind) =>
        row(
          `pisinger-hard class ${kind}, n = 1000`,
          readPublic(`pisinger-hard/knapPI_${kind}_1000_1000.csv`),
        ),
      ),
      row("large_scale, n = 10,000", instancesIn("pisinger-classic/large_scale", /_10000_/)),
      row("kplib", instancesIn("kplib", /\.kp$/)),
      row("coursera", instancesIn("coursera", /^ks_/)),
      ...jooken,
    ],
  );
}

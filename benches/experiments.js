// The experiments at their usual settings, as the page runs them.
import { engine } from "../tests/node/support.js";
import { table, time, timed } from "./support.js";

export const needsData = false;

export function run() {
  const sections = engine.experiments().map(({ title, question, assumptions, setup }) => {
    const { result: outcomes, ms } = timed(
      () => engine.trials(setup).map((it) => engine.runTrial(it)),
      0,
    );
    const { findings, stopped } = engine.report(setup, outcomes);
    const rows = findings.map(({ claim, holds, evidence }) => [
      claim,
      holds ? "holds" : "**fails**",
      evidence,
    ]);
    const runs = `${outcomes.length} runs in ${time(ms)}${stopped ? `, of which ${stopped} met a time limit` : ""}.`;
    const claims = table(["Claim", "Verdict", "Evidence"], rows).replaceAll("--:", "---");
    return `### ${title}\n\n${question} ${assumptions} ${runs}\n\n${claims}`;
  });
  return sections.join("\n\n");
}

import type { Answer, Scenario } from "@wasm";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { METHODS, named, PLAN_METHODS, TARGET_METHODS } from "../../methods";
import { amountText } from "../../pictures/parts/PackingBars";
import { percentFault, scenario } from "../../state/document";
import { fit } from "../../state/explore";
import { exact, rough, share } from "../../ui/numbers";
import { Problem } from "../../ui/Problem";
import { Scrolls } from "../../ui/Scrolls";
import { Percent } from "../explore/Question";
import { fitting, openInExplore, questionFor } from "./questions";
import { type Result, useMeasurements } from "./useMeasurements";

const CHANGES = { costs: "cut", capacities: "added", profits: "raised" };

export function Standings(): JSX.Element {
  const scenarios = useMemo(() => {
    const planners = fitting(PLAN_METHODS);
    const targets = fitting(TARGET_METHODS).flatMap((method) =>
      planners.map((inner) => ({ method, inner })),
    );
    return [...planners.map((method) => ({ method })), ...targets].map(questionFor);
  }, [scenario.value, fit.value]);
  const { results, stop } = useMeasurements(scenarios);
  const rows = scenarios.map((asked, index) => ({ asked, result: results[index] }));
  const [plans, targets] = [false, true].map((wanted) =>
    rows.filter((row) => METHODS[row.asked.method].reachesTarget === wanted),
  );
  const answers = plans?.flatMap((row) => row.result?.measurement?.answer ?? []) ?? [];
  const best = Math.min(...answers.map((answer) => answer.bound ?? Infinity));
  const isProved = answers.some((answer) => answer.status === "optimal");

  const planCells = ({ profit, status }: Answer): string[] => [
    amountText(profit),
    status === "optimal"
      ? "proved"
      : best < Infinity
        ? share(Math.max(0, best - profit) < 1e-9 * best ? 0 : best - profit, best)
        : "",
  ];
  const targetCells = (
    { status, goal, totalChange = 0, totalBefore = 0, profit }: Answer,
    { method }: Scenario,
  ): string[] => {
    const size = `${exact(totalChange)} ${CHANGES[METHODS[method].lever ?? "costs"]}${totalBefore ? ` (${share(totalChange, totalBefore)})` : ""}`;
    const isMissed =
      status === "unreachable" || (status === "stopped" && profit < (goal?.target ?? 0));
    return [
      amountText(goal?.target ?? 0),
      isMissed
        ? status === "stopped"
          ? "not reached"
          : "out of reach"
        : `${size}${status === "optimal" ? ", the least" : ""}`,
      amountText(profit),
    ];
  };
  return (
    <>
      <Problem text={results.find((result) => result?.problem)?.problem} />
      <section class="card">
        <div class="row">
          <h3>Finding a plan</h3>
          {stop && (
            <>
              <progress
                aria-label="Methods finished"
                max={rows.length}
                value={results.filter((it) => it?.isFinal).length}
              />
              <button type="button" class="link" onClick={stop}>
                Stop
              </button>
            </>
          )}
        </div>
        <Results
          label="Plans"
          head={["Profit", isProved ? "Gap to the optimum" : "Gap to the best bound"]}
          rows={plans ?? []}
          cells={planCells}
          isRunning={Boolean(stop)}
        />
        {fit.value.misfits.map(({ method, reason }) => (
          <p key={method} class="muted misfit">
            {named(method)} {reason}.
          </p>
        ))}
      </section>
      <section class="card">
        <h3 class="question">
          Raising the profit by <Percent />
        </h3>
        <Problem text={percentFault.value} />
        <p class="muted">Each inner method starts from its own profit, so their targets differ.</p>
        <Results
          label="Targets"
          head={["Target", "Change", "Profit"]}
          rows={targets ?? []}
          cells={targetCells}
          isRunning={Boolean(stop)}
        />
      </section>
    </>
  );
}

interface ResultsProps {
  label: string;
  head: string[];
  rows: { asked: Scenario; result?: Result }[];
  cells(answer: Answer, asked: Scenario): string[];
  isRunning: boolean;
}

function Results({ label, head, rows, cells, isRunning }: ResultsProps): JSX.Element {
  const columns = [...head, "Steps", "Time"];
  const texts = (asked: Scenario, result?: Result): string[] => {
    if (!result?.measurement) return [result ? "failed" : isRunning ? "…" : "not run"];
    const { answer, steps, milliseconds } = result.measurement;
    const time =
      milliseconds < 1000
        ? `${rough(Number(milliseconds.toPrecision(2)))} ms`
        : `${(milliseconds / 1000).toFixed(1)} s`;
    const note =
      answer.status !== "stopped" ? "" : isRunning && !result.isFinal ? "running, " : "stopped at ";
    return [...cells(answer, asked), exact(steps), note + time];
  };
  return (
    <Scrolls label={label}>
      <table class="data">
        <thead>
          <tr>
            {["Method", ...columns].map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ asked, result }) => {
            const { method, inner } = asked;
            const name = `${named(method)}${METHODS[method].reachesTarget && inner ? ` with ${METHODS[inner].name}` : ""}`;
            const shown = texts(asked, result);
            return (
              <tr key={name}>
                <th scope="row">
                  <button
                    type="button"
                    class="link"
                    title="Open in Explore"
                    onClick={() => openInExplore({ method, inner })}
                  >
                    {name}
                  </button>
                </th>
                {columns.map((column, index) => (
                  <td key={column}>{shown[index]}</td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </Scrolls>
  );
}

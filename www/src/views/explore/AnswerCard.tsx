import type { Answer, Goal, Scenario } from "@wasm";
import type { JSX } from "preact";
import type { Trace } from "../../engine/trace";
import { METHODS, named } from "../../methods";
import { amountText } from "../../pictures/parts/PackingBars";
import { ask } from "../../state/document";
import { least, optimum, playback, trouble } from "../../state/explore";
import { DataTable, type Table } from "../../ui/DataTable";
import { itemName, resourceName } from "../../ui/names";
import { exact, percent, share } from "../../ui/numbers";

/** The plan's table stops here; an export has the rest. */
const MOST_ROWS = 200;
const LONGER_MS = [60_000, 600_000];

const growsCapacity = ({ method }: Scenario): boolean => METHODS[method].lever === "capacities";

/** The answer in plain words, with the optimum or the least change beside it. */
export function AnswerCard({ trace }: { trace: Trace }): JSX.Element {
  const { answer, scenario } = trace;
  const { knownOptimum } = scenario.instance;
  return (
    <section class="card answer" aria-label="Answer">
      <h2>Answer{trouble.value && <span class="missed"> (out of date)</span>}</h2>
      {answer.goal ? (
        <Reached answer={answer} goal={answer.goal} scenario={scenario} />
      ) : (
        <Planned answer={answer} scenario={scenario} />
      )}
      {answer.status === "stopped" && (
        <p class="row">
          Stopped before the end.
          {LONGER_MS.map((ms) => (
            <button key={ms} type="button" class="link" onClick={() => playback.retry(ms)}>
              Allow {ms / 60_000} min
            </button>
          ))}
        </p>
      )}
      {knownOptimum !== undefined && (
        <p class="muted">The file lists an optimum of {exact(knownOptimum)}.</p>
      )}
      {answer.notices.map((notice) => (
        <p key={notice} class="muted">
          {notice}
        </p>
      ))}
      <details>
        <summary>The plan</summary>
        <DataTable table={planTable(answer, scenario)} />
      </details>
    </section>
  );
}

interface Props {
  answer: Answer;
  scenario: Scenario;
}

function Planned({ answer, scenario }: Props): JSX.Element {
  const { profit, status, bound } = answer;
  return (
    <>
      <p class="headline">
        {amountText(profit)}{" "}
        <small class={status === "optimal" ? "met" : "muted"}>
          {status === "optimal" ? "proved the best" : "profit"}
        </small>
      </p>
      {status === "stopped" && bound !== undefined && (
        <p>
          No plan earns more than {amountText(bound)}, which is {share(bound - profit, profit)}{" "}
          more.
        </p>
      )}
      {status === "feasible" && <Gap profit={profit} subject={named(scenario.method)} />}
    </>
  );
}

/** How far a heuristic's profit is from the truth. */
function Gap({ profit, subject }: { profit: number; subject: string }): JSX.Element {
  const best = optimum.value;
  if (!best) return <p class="muted">Looking for the optimum…</p>;
  if (best.status !== "optimal") {
    return (
      <p>
        The optimum lies between {amountText(Math.max(profit, best.profit))} and{" "}
        {amountText(best.bound ?? Infinity)}.
      </p>
    );
  }
  if (amountText(best.profit) === amountText(profit))
    return <p>{subject} finds the optimum here.</p>;
  return (
    <p>
      {subject} is {share(best.profit - profit, best.profit)} below{" "}
      <button type="button" class="link" onClick={() => ask({ method: "exact" })}>
        the optimum, {amountText(best.profit)}
      </button>
      .
    </p>
  );
}

function Reached({ answer, goal, scenario }: Props & { goal: Goal }): JSX.Element {
  const { status, profit, totalChange = 0, highestPercent = 0, inner = "greedy" } = answer;
  if (status === "unreachable") {
    return (
      <>
        <p class="headline missed">Out of reach</p>
        <p>
          The target is {amountText(goal.target)}, and the largest change earns {amountText(profit)}
          .
        </p>
        <button type="button" class="link" onClick={() => ask({ percent: highestPercent })}>
          Ask for the highest that can be reached, {percent(highestPercent)}
        </button>
      </>
    );
  }
  return (
    <>
      <p class="headline">
        {amountText(goal.baseline)} → {amountText(profit)}{" "}
        <small class={profit >= goal.target ? "met" : "muted"}>
          +{share(profit - goal.baseline, goal.baseline)}
        </small>
      </p>
      <p>
        {totalChange === 0 ? "with no change at all: none is needed." : condition(answer, scenario)}
      </p>
      {totalChange > 0 && <Least answer={answer} scenario={scenario} />}
      {inner !== "exact" && inner !== "romanovskii" && (
        <Gap profit={goal.baseline} subject={`Before any change, ${METHODS[inner].name}`} />
      )}
    </>
  );
}

function condition({ totalChange = 0, totalBefore = 0 }: Answer, scenario: Scenario): string {
  const { instance, method, resource = 0 } = scenario;
  const several = instance.resources.length > 1;
  const size = (inAll: boolean): string =>
    `${exact(totalChange)}${inAll ? " in all" : ""}${totalBefore ? ` (${share(totalChange, totalBefore)})` : ""}`;
  if (method === "profit-dichotomy") return `if unit profits rise by ${size(true)}.`;
  if (!growsCapacity(scenario)) {
    return `if unit costs${several ? ` in ${resourceName(instance, resource)}` : ""} fall by ${size(true)}.`;
  }
  return several
    ? `if the capacities grow by ${size(true)}.`
    : `if ${resourceName(instance, 0)} grows by ${size(false)}.`;
}

function Least({ answer, scenario }: Props): JSX.Element | null {
  const best = least.value;
  const total = answer.totalChange ?? 0;
  if (answer.status === "optimal" || (best?.status === "optimal" && best.totalChange === total)) {
    return <p>No smaller change meets the target.</p>;
  }
  if (answer.bound !== undefined)
    return <p>No cut below {amountText(answer.bound)} meets the target.</p>;
  if (
    best?.totalChange === undefined ||
    best.totalChange >= total ||
    best.profit < (best.goal?.target ?? 0)
  )
    return null;
  return growsCapacity(scenario) ? (
    <p>
      With a better plan,{" "}
      {best.totalChange ? `${exact(best.totalChange)} more is enough` : "no growth is needed"}.
    </p>
  ) : (
    <button type="button" class="link" onClick={() => ask({ method: "least-cut" })}>
      A cut of {exact(best.totalChange)} is enough: see how →
    </button>
  );
}

function planTable({ plan, goal }: Answer, scenario: Scenario): Table {
  const change = goal && !growsCapacity(scenario) ? goal.change : undefined;
  const taken = [...plan.keys()].filter((item) => plan[item]);
  const row = (item: number): (string | number)[] => [
    itemName(scenario.instance, item),
    plan[item] ?? 0,
    ...(change ? [change[item] ?? 0] : []),
  ];
  return {
    caption:
      taken.length > MOST_ROWS
        ? `The first ${MOST_ROWS} of ${exact(taken.length)} items taken`
        : "Items taken",
    head: [
      "Item",
      "Units",
      ...(change ? [scenario.method === "profit-dichotomy" ? "Raise" : "Cut"] : []),
    ],
    rows: taken.slice(0, MOST_ROWS).map(row),
  };
}

import type { Answer, Method } from "@wasm";
import type { JSX } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { ALL_METHODS, named, rivalsOf } from "../../methods";
import { amountText } from "../../pictures/parts/PackingBars";
import { Narration } from "../../player/Narration";
import { Player } from "../../player/Player";
import { PictureCard } from "../../player/Stage";
import { stageOf } from "../../player/scene";
import { scenario } from "../../state/document";
import { Playback, type Transport } from "../../state/playback";
import { route, setSettings } from "../../state/route";
import { DataTable } from "../../ui/DataTable";
import { itemName } from "../../ui/names";
import { counted, exact } from "../../ui/numbers";
import { Picker } from "../../ui/Picker";
import { Problem } from "../../ui/Problem";
import { fitting, optionsOf, questionFor } from "./questions";

const MOST_ROWS = 100;

/** The method that another is most worth seeing beside. */
function rivalOf(method: Method): Method {
  const alike = fitting(rivalsOf(method));
  return (
    (method === "exact" ? alike[0] : alike.at(-1)) ??
    (method === "exact" ? "exact" : "capacity-dichotomy")
  );
}

function usePlayback(method: Method): Playback {
  const playback = useMemo(() => new Playback(), []);
  useEffect(() => () => playback.dispose(), []);
  useEffect(() => {
    playback.load(questionFor({ method }), {});
  }, [method, scenario.value]);
  return playback;
}

export function SideBySide(): JSX.Element {
  const [left, right] = route.value.settings
    .slice(1)
    .map((name) => ALL_METHODS.find((it) => it === name));
  const first = left ?? scenario.value.method;
  const methods = [first, right ?? rivalOf(first)] as const;
  const playbacks = [usePlayback(methods[0]), usePlayback(methods[1])];
  // The shorter run waits at its last step.
  const transport: Transport = useMemo(() => {
    const furthest = (of: "index" | "count") => ({
      get value(): number {
        return Math.max(...playbacks.map((playback) => playback[of].value));
      },
    });
    return {
      index: furthest("index"),
      count: furthest("count"),
      goTo: (index) => playbacks.map((it) => it.goTo(index)),
    };
  }, []);
  const [a, b] = playbacks.map((playback) =>
    playback.fault.value ? undefined : playback.trace.value?.answer,
  );
  return (
    <>
      <div class="two">
        {playbacks.map((playback, side) => {
          const [staged, fault] = [stageOf(playback), playback.fault.value];
          const still = staged && { ...staged, view: { ...staged.view, opens: undefined } };
          const label = side ? "Second method" : "First method";
          return (
            <div key={side}>
              <Picker
                label={label}
                value={methods[side]}
                options={optionsOf(fitting(ALL_METHODS))}
                onPick={(method) => setSettings(["two", ...methods.with(side, method)])}
              />
              <PictureCard
                playback={playback}
                staged={still}
                stale={Boolean(fault)}
                label={`${label}’s picture`}
              >
                <Problem text={fault?.message} />
              </PictureCard>
              <Narration staged={staged} />
            </div>
          );
        })}
      </div>
      <section class="card" aria-label="Player">
        <Player
          transport={transport}
          label={`step ${exact(transport.index.value + 1)} of ${exact(transport.count.value)}`}
        />
      </section>
      {a && b && <Differences methods={methods} answers={[a, b]} />}
    </>
  );
}

function Differences({
  methods,
  answers: [a, b],
}: {
  methods: readonly Method[];
  answers: [Answer, Answer];
}): JSX.Element {
  const { instance } = scenario.value;
  const amounts = (item: number): string[] => [a, b].map(({ plan }) => amountText(plan[item] ?? 0));
  const differing = [...a.plan.keys()].filter(
    (item) => a.plan[item] !== b.plan[item] && new Set(amounts(item)).size > 1,
  );
  const caption = differing.length
    ? `The final plans differ on ${counted(differing.length, "item")}${differing.length > MOST_ROWS ? `; these are the first ${MOST_ROWS}` : ""}`
    : "The final plans are the same";
  const rows = [
    ...differing.slice(0, MOST_ROWS).map((item) => [itemName(instance, item), ...amounts(item)]),
    ["Profit", amountText(a.profit), amountText(b.profit)],
    ...(a.goal || b.goal ? [["Total change", a.totalChange ?? "", b.totalChange ?? ""]] : []),
  ];
  return (
    <section class="card">
      <DataTable table={{ caption, head: ["Item", ...methods.map(named)], rows }} />
    </section>
  );
}

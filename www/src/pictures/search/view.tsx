import type { SearchEvent, SearchFrame } from "@wasm";
import { scaleLinear } from "d3-scale";
import type { JSX } from "preact";
import { itemColour } from "../../ui/names";
import { counted, exact, rough } from "../../ui/numbers";
import { Grid, gridMargin } from "../parts/Axes";
import { Closing } from "../parts/Closing";
import { amountText, PackingBars, packingHeight } from "../parts/PackingBars";
import { met, strong } from "../parts/sentence";
import { clipped } from "../parts/text";
import type { PictureProps, Question, Scene, Sentence, View } from "../view";

function Picture(props: PictureProps<SearchFrame>): JSX.Element {
  const { frame, scene, width, height } = props;
  const packingTop = height - packingHeight(frame.packing);
  const middle = packingTop * 0.62;
  return (
    <>
      <ReducedCosts {...props} height={middle} />
      <Closing
        history={frame.history.map((it, at) => ({ ...it, at }))}
        box={{ left: 0, top: middle + 8, width, height: packingTop - middle - 12 }}
        axis="steps"
      />
      <PackingBars
        packing={frame.packing}
        scene={scene}
        top={packingTop}
        width={width}
        title="Record"
      />
    </>
  );
}

/** An item whose bar leaves the band cannot change in any better plan. */
function ReducedCosts({
  frame: { bars, gap, open, items },
  scene,
  width,
  height,
}: PictureProps<SearchFrame>): JSX.Element {
  const values = [0, ...bars.map((bar) => bar.reduced)];
  const reach = Math.max(...values.map(Math.abs)) || 1;
  const y = scaleLinear(
    [Math.min(...values, -reach / 4), Math.max(...values, reach / 4)],
    [height - 18, 28],
  ).clamp(true);
  const left = gridMargin(y);
  const pitch = (width - left) / Math.max(1, bars.length);
  return (
    <g>
      <text class="muted" y={12}>
        {clipped(
          `profit less priced cost: ${exact(open)} of ${exact(items)} items in doubt`,
          width,
        )}
      </text>
      <rect class="wash moves" x={left} y={y(gap)} width={width - left} height={y(-gap) - y(gap)} />
      <Grid y={y} left={left} right={width} />
      {bars.map(({ item, reduced, settled }, index) => (
        <g key={item} transform={`translate(${left + (index + 0.5) * pitch} 0)`}>
          <title>{`${scene.item(item)}: ${rough(reduced)}${settled ? ", settled" : ""}`}</title>
          <rect
            x={-Math.min(22, pitch * 0.4)}
            y={Math.min(y(0), y(reduced)) - 1}
            width={Math.min(44, pitch * 0.8)}
            height={Math.abs(y(reduced) - y(0)) + 2}
            fill={itemColour(item)}
            opacity={settled ? 0.25 : 1}
          />
          <text class="small middle" y={height - 3}>
            {clipped(scene.item(item), pitch - 2, 11)}
          </text>
        </g>
      ))}
    </g>
  );
}

function sentence({ event, history, open, gap }: SearchFrame): Sentence {
  const [record, bound] = [
    amountText(history.at(-1)?.record ?? 0),
    amountText(history.at(-1)?.bound ?? 0),
  ];
  switch (event.kind) {
    case "relax":
      return [
        "With fractions allowed, the LP shows that ",
        strong(`no plan earns more than ${bound}.`),
        " Its prices say how much each item gains or loses.",
      ];
    case "record":
      return [
        met(`A plan that earns ${record} is the new record.`),
        ` A better one loses at most ${rough(gap)} against the LP, which leaves ${counted(open, "item")} in doubt.`,
      ];
    case "core":
      return [
        "To find a good record quickly, search only ",
        strong(`the ${event.width} items nearest to breaking even.`),
      ];
    case "split":
      return [
        "Split the plans by how many units they take. ",
        strong(`${counted(event.slices, "group")} could beat the record,`),
        " and each is searched on its own.",
      ];
    case "bound":
      return [
        "More of the search is finished, and ",
        strong(`the bound falls to ${bound}.`),
        ` The record is ${record}.`,
      ];
    case "done":
      return event.proved
        ? ["The bound has met the record: ", met(`${record} is the optimum.`)]
        : [strong("Stopped early."), ` The optimum lies between ${record} and ${bound}.`];
  }
}

function quiz(
  { event, bars, gap, history }: SearchFrame,
  _: SearchFrame,
  scene: Scene,
): Question[] {
  const whole = bars.filter(({ item }) => !scene.scenario.instance.items[item]?.divisible);
  const bar = whole[(7 * history.length) % whole.length];
  if (event.kind !== "record" || !bar) return [];
  const loss = rough(Math.abs(bar.reduced));
  return [
    {
      prompt: `A new record is found, and a better plan may lose at most ${rough(gap)} against the LP. Going against the LP on ${scene.item(bar.item)} loses ${loss}. Is that item settled?`,
      options: ["It is settled", "It is still in doubt"],
      right: bar.settled ? 0 : 1,
      why: bar.settled
        ? `${loss} is more than a better plan can afford, so the item stays as the LP has it.`
        : `A better plan could afford ${loss}, so both choices must be searched.`,
    },
  ];
}

const STEPS: Record<SearchEvent["kind"], [line: number, label: string]> = {
  relax: [0, "the LP"],
  core: [1, "core"],
  split: [2, "split"],
  record: [4, "record"],
  bound: [5, "bound"],
  done: [6, "answer"],
};

export default {
  Picture,
  sentence,
  quiz,
  landmark: "Next record",
  figures: ({ history }) => ({
    Record: history.at(-1)?.record ?? 0,
    Bound: history.at(-1)?.bound ?? 0,
  }),
  pseudocode: () => [
    "solve the LP, for a bound and prices",
    "if it is large: search a core first",
    "split the plans by number of units",
    "while bound > record, search on",
    "  a better plan: settle more items",
    "  a finished part: lower the bound",
    "answer with the record",
  ],
  line: ({ event }) => STEPS[event.kind][0],
  label: ({ event }) => STEPS[event.kind][1],
  table: ({ bars }, scene) => ({
    caption: "What each item gains at the LP’s prices",
    head: ["Item", "Profit less priced cost", "Settled"],
    rows: bars.map(({ item, reduced, settled }) => [
      scene.item(item),
      rough(reduced),
      settled ? "yes" : "no",
    ]),
  }),
} satisfies View<SearchFrame>;

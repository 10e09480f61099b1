import type { PairsCell, PairsEvent, PairsFrame } from "@wasm";
import { counted, exact, rough } from "../../ui/numbers";
import { choose } from "../parts/quiz";
import { met, missed, strong } from "../parts/sentence";
import { fitQuestion, shortageText } from "../parts/shortage";
import type { Question, Scene, Sentence, View } from "../view";
import { isSamePair, PairsPicture } from "./Picture";

const names = ({ first, second }: PairsCell, scene: Scene): string =>
  `${scene.item(first)} and ${scene.item(second)}`;
const working = ({ profit, cost, score }: PairsCell): string =>
  score == null ? "no cost at all" : `${exact(profit)} / ${exact(cost)} = ${rough(score)}`;

function sentence({ event, packing, pairsTaken }: PairsFrame, scene: Scene): Sentence {
  switch (event.kind) {
    case "score":
      return [
        `Score every pair of items: their joint profit over their ${packing.gauges.length > 1 ? "largest " : ""}joint cost. `,
        strong("The stronger the colour, the better the pair."),
      ];
    case "pair": {
      const best = `The best pair left is ${names(event.cell, scene)}, with ${working(event.cell)}. `;
      return event.shortage
        ? [best, missed("It does not fit:"), ` it needs ${shortageText(event.shortage, scene)}.`]
        : [best, met("It fits: take both.")];
    }
    case "fallBack":
      return [
        `After ${counted(pairsTaken, "pair")}, pairing ends. `,
        strong("The rest go one at a time,"),
        " best ratio first, as in greedy.",
      ];
    case "single": {
      const name = scene.item(event.row.item);
      return event.shortage
        ? [`${name} needs ${shortageText(event.shortage, scene)}: `, missed("skip it.")]
        : [`${name} fits: `, met("take it.")];
    }
    case "stopped":
      return [strong("Stopped early."), ` The plan so far earns ${exact(packing.profit)}.`];
    case "done": {
      const lead = packing.profit - event.greedy;
      const greedy = exact(event.greedy);
      const verdict =
        lead > 0
          ? met(`That beats greedy’s ${greedy}.`)
          : lead < 0
            ? missed(`Greedy alone earns more, ${greedy}.`)
            : "Greedy earns the same.";
      return [strong(`The plan earns ${exact(packing.profit)}.`), " ", verdict];
    }
  }
}

function quiz(
  { event, cells, items, singles }: PairsFrame,
  _: PairsFrame,
  scene: Scene,
): Question[] {
  if (event.kind === "single") {
    const waiting = singles.filter((row) => row.fate === "open").map((row) => row.item);
    const why = `Of the items still waiting, ${scene.item(event.row.item)} earns most for its cost.`;
    return [
      ...choose("Which item is tried next?", event.row.item, waiting, scene.item, why),
      fitQuestion(scene.item(event.row.item), event.shortage, scene),
    ];
  }
  if (event.kind !== "pair") return [];
  const { cell } = event;
  const wasOpen = (item: number): boolean =>
    item === cell.first ||
    item === cell.second ||
    items.some((it) => it.item === item && it.fate === "open");
  const options = cells.filter((it) => wasOpen(it.first) && wasOpen(it.second));
  const rivals = [...options.keys()].sort(
    (a, b) => (options[b]?.score ?? 0) - (options[a]?.score ?? 0),
  );
  const right = options.findIndex((it) => isSamePair(it, cell));
  const why = `${names(cell, scene)} score highest, with ${working(cell)}. A tie goes to the earlier items.`;
  return [
    ...(right < 0
      ? []
      : choose(
          "Which pair is tried next?",
          right,
          rivals,
          (it) => names(options[it] ?? cell, scene),
          why,
        )),
    fitQuestion(`the pair of ${names(cell, scene)}`, event.shortage, scene),
  ];
}

const STEPS: Record<PairsEvent["kind"], [line: number, label: string]> = {
  score: [0, "scores"],
  pair: [2, "pair"],
  fallBack: [4, "fall back"],
  single: [5, "single"],
  done: [6, "answer"],
  stopped: [6, "stopped"],
};

export default {
  Picture: PairsPicture,
  sentence,
  quiz,
  landmark: "Skip ahead",
  figures: ({ packing }) => ({ Profit: packing.profit }),
  pseudocode: () => [
    "score each pair: (c + c′) / max (a + a′)",
    "repeat with the best pair left",
    "  if it fits: take both",
    "  else: stop pairing",
    "rank the rest by c / max a",
    "  take each one that fits",
    "answer with the plan",
  ],
  line: ({ event }) => (event.kind === "pair" && event.shortage ? 3 : STEPS[event.kind][0]),
  label: ({ event, pairsTaken, singlesTaken, singlesSkipped }) => {
    const number =
      event.kind === "pair"
        ? pairsTaken + Number(Boolean(event.shortage))
        : singlesTaken + singlesSkipped;
    return `${STEPS[event.kind][1]}${event.kind === "pair" || event.kind === "single" ? ` ${exact(number)}` : ""}`;
  },
  table: ({ cells, singles }, scene) => ({
    caption: "The pairs, best first, and then the single items",
    head: ["Items", "Profit", "Cost", "Score", "Taken"],
    rows: [
      ...cells
        .toSorted((a, b) => (b.score ?? Number.MAX_VALUE) - (a.score ?? Number.MAX_VALUE))
        .map((it) => [
          names(it, scene),
          it.profit,
          it.cost,
          it.score == null ? "free" : rough(it.score),
          it.taken ? "yes" : "no",
        ]),
      ...singles.map((it) => [
        scene.item(it.item),
        it.profit,
        it.cost,
        it.ratio == null ? "free" : rough(it.ratio),
        it.fate === "open" ? "not yet" : it.fate === "taken" ? "yes" : "no",
      ]),
    ],
  }),
} satisfies View<PairsFrame>;

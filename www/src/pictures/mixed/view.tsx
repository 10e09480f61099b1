import type { MixedEvent, MixedFrame } from "@wasm";
import { counted, exact, rough, share } from "../../ui/numbers";
import { amountText } from "../parts/PackingBars";
import { choose } from "../parts/quiz";
import { met, missed, strong } from "../parts/sentence";
import { fitQuestion, shortageText } from "../parts/shortage";
import type { Question, Scene, Sentence, View } from "../view";
import { fateText, MixedPicture } from "./Picture";

function repricing({ prices, ranking }: MixedFrame, leader: number, scene: Scene): Sentence {
  const values = prices.map((price) => price ?? Infinity);
  const dearest = values.indexOf(Math.max(...values));
  const price = prices[dearest];
  const next = ranking.find((row) => row.fate === "open")?.item ?? leader;
  return [
    `Fuller resources get dearer. ${scene.resource(dearest)} ${price == null ? "is used up" : `is dearest, at ${rough(price)} times its first price`}. `,
    next === leader
      ? `${scene.item(next)} is still next.`
      : strong(`${scene.item(next)} overtakes ${scene.item(leader)}.`),
  ];
}

function sentence(frame: MixedFrame, scene: Scene): Sentence {
  const { event, packing, lower, upper, rule, ranking } = frame;
  switch (event.kind) {
    case "rank":
      return [
        rule === "ratio"
          ? "Rank the items once, by profit over largest cost. "
          : "Count each cost as a share of what is left of its resource, and rank by profit over their sum. ",
        strong(ranking[0] ? `${scene.item(ranking[0].item)} comes first.` : "There are no items."),
      ];
    case "pick": {
      const name = scene.item(event.row.item);
      return event.shortage
        ? [
            `${name} needs ${shortageText(event.shortage, scene)}. It is whole, so `,
            missed("skip it."),
          ]
        : [`${name} is the best item left, and all of it fits: `, met("take it.")];
    }
    case "reprice":
      return repricing(frame, event.leader, scene);
    case "handOver":
      return [
        `${scene.item(event.row.item)} ${event.shortage ? `needs ${shortageText(event.shortage, scene)}` : "does not fit"}. It is divisible, so `,
        strong("the LP takes over"),
        ` with ${counted(event.open, "divisible item")}${event.dropped ? `; ${counted(event.dropped, "whole item is", "whole items are")} set to 0` : ""}.`,
      ];
    case "fractions":
      return [
        "The LP shares what is left among the divisible items, in fractions where that pays. ",
        met(`It adds ${amountText(event.gain)}.`),
      ];
    case "stopped":
      return [strong("Stopped early."), ` The plan so far earns ${amountText(packing.profit)}.`];
    case "done":
      return [
        strong(`The plan earns ${amountText(packing.profit)},`),
        ` ${share(Math.max(0, upper - packing.profit), upper)} below the LP’s bound of ${amountText(upper)}. `,
        packing.profit < lower * (1 - 1e-9)
          ? missed(`It is below the paper’s “lower bound”, ${amountText(lower)}.`)
          : `The paper’s lower bound is ${amountText(lower)}.`,
      ];
  }
}

function quiz({ event, ranking, rule }: MixedFrame, _: MixedFrame, scene: Scene): Question[] {
  if (!("row" in event)) return [];
  const { item, divisible } = event.row;
  const name = scene.item(item);
  const waiting = ranking
    .filter((row) => row.fate === "open" || row.fate === "dropped")
    .map((row) => row.item);
  const why = `${name} earns most for its ${rule === "ratio" ? "largest cost" : "costs at today’s prices"}.`;
  const outcome: Question = {
    prompt: `${name} is ${divisible ? "divisible" : "whole"} and does not fit. What happens?`,
    options: ["It is skipped", "The LP takes over"],
    right: Number(divisible),
    why: divisible
      ? "The first divisible item that does not fit hands the rest to the LP."
      : "A whole item cannot be split, so the walk goes on without it.",
  };
  return [
    ...choose("Which item is tried next?", item, waiting, scene.item, why),
    fitQuestion(name, event.shortage, scene),
    ...(event.shortage ? [outcome] : []),
  ];
}

const STEPS: Record<MixedEvent["kind"], [line: number, label: string]> = {
  rank: [0, "ranking"],
  pick: [2, "item"],
  reprice: [3, "prices"],
  handOver: [5, "hand-over"],
  fractions: [6, "the LP"],
  done: [7, "answer"],
  stopped: [7, "stopped"],
};

export default {
  Picture: MixedPicture,
  sentence,
  quiz,
  landmark: "Skip ahead",
  figures: ({ packing }) => ({ Profit: packing.profit }),
  pseudocode: ({ rule }) => [
    rule === "ratio" ? "rank by c / max a" : "rank by c / Σ (a / what is left)",
    "repeat with the best item left",
    "  if all of it fits: take it",
    rule === "ratio" ? "    the ranking stays" : "    raise the prices, and rank again",
    "  else if it is whole: skip it",
    "  else: set the whole items left to 0",
    "    solve the LP on the rest, and stop",
    "answer with the plan",
  ],
  line: ({ event }) => (event.kind === "pick" && event.shortage ? 4 : STEPS[event.kind][0]),
  label: ({ event, taken, skipped }) =>
    `${STEPS[event.kind][1]}${event.kind === "pick" ? ` ${exact(taken + skipped)}` : ""}`,
  table: ({ ranking, packing, prices }, scene) => ({
    caption: "The ranking, and then the resources",
    head: ["Name", "Profit or use", "Cost or capacity", "Score or price", "Fate"],
    rows: [
      ...ranking.map((row) => [
        scene.item(row.item),
        row.profit,
        row.cost == null ? "used up" : rough(row.cost),
        row.score == null ? "free" : rough(row.score),
        fateText(row),
      ]),
      ...packing.gauges.map(({ used, capacity }, at) => [
        scene.resource(at),
        amountText(used),
        capacity,
        prices[at] == null ? "" : rough(prices[at]),
        "",
      ]),
    ],
  }),
} satisfies View<MixedFrame>;

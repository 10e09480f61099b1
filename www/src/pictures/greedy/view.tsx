import type { GreedyEvent, GreedyFrame } from "@wasm";
import { counted, exact, rough } from "../../ui/numbers";
import { choose } from "../parts/quiz";
import { met, missed, plainText, strong } from "../parts/sentence";
import type { Question, Scene, Sentence, View } from "../view";
import { GreedyPicture } from "./Picture";

type Decision = Extract<GreedyEvent, { kind: "decide" }>;

const costWord = (frame: GreedyFrame): string =>
  frame.packing.gauges.length > 1 ? "largest cost" : "cost";

function decision(event: Decision, scene: Scene): Sentence {
  const { item, amount, limit, resource, need, left } = event;
  const each = limit === 1 ? "" : " a unit";
  const facts = `${scene.item(item)} needs ${exact(need)}${each}, and ${scene.resource(resource)} has ${exact(left)} left`;
  if (limit === 0) return [`${scene.item(item)} has a limit of 0: `, missed("skip it.")];
  if (amount === 0) return [`${facts}: `, missed("it does not fit."), " Skip it and walk on."];
  if (amount < limit)
    return [`${facts}: `, met(`take ${exact(amount)}`), ` of the ${exact(limit)} allowed.`];
  return [`${facts}: `, met(limit === 1 ? "take it." : `take all ${exact(limit)}.`)];
}

function sentence(frame: GreedyFrame, scene: Scene): Sentence {
  const { event, packing, ranking } = frame;
  if (event.kind === "decide") return decision(event, scene);
  if (event.kind === "done") {
    return [
      `Every item has had its turn. The plan takes ${counted(packing.kinds, "kind")} of item and `,
      strong(`earns ${exact(packing.profit)}.`),
    ];
  }
  const [first] = ranking;
  if (!first) return ["There are no items to rank."];
  const reason = first.ratio === undefined ? "as it costs nothing" : `with ${rough(first.ratio)}`;
  return [
    `Rank the items by profit per unit of ${costWord(frame)}. `,
    strong(`${scene.item(first.item)} comes first,`),
    ` ${reason}.`,
  ];
}

function quiz(frame: GreedyFrame, _: GreedyFrame, scene: Scene): Question[] {
  const { event, ranking } = frame;
  if (event.kind !== "decide") return [];
  const { item, amount, limit, need, left } = event;
  const waiting = ranking.filter((row) => row.rank >= frame.decided).map((row) => row.item);
  const name = scene.item(item);
  const order = `Of the items still waiting, ${name} earns most per unit of ${costWord(frame)}.`;
  const units = (count: number): string =>
    limit === 1 ? (count ? "Take it" : "Skip it") : count ? exact(count) : "None";
  const others = [0, limit, amount + 1, amount - 1].filter((count) => count >= 0 && count <= limit);
  const facts = `${name} needs ${exact(need)} of the ${exact(left)} left in ${scene.resource(event.resource)}`;
  const prompt =
    limit === 1 ? `${facts}. What happens?` : `${facts}, for each unit. How many are taken?`;
  return [
    ...choose("Which item has its turn next?", item, waiting, scene.item, order),
    ...choose(prompt, amount, others, units, plainText(decision(event, scene))),
  ];
}

export default {
  Picture: GreedyPicture,
  sentence,
  quiz,
  figures: ({ packing }) => ({ Profit: packing.profit }),
  pseudocode: (frame) => [
    `rank by profit c / ${costWord(frame)} a`,
    "for each item, best first",
    "  if some of it fits: take all that fit",
    "  else: skip it",
    "answer with the plan",
  ],
  line: ({ event }) =>
    event.kind === "rank" ? 0 : event.kind === "done" ? 4 : event.amount ? 2 : 3,
  label: ({ event, decided }, { count }) =>
    event.kind === "decide"
      ? `item ${exact(decided)} of ${exact(count - 2)}`
      : { rank: "ranking", done: "answer" }[event.kind],
  table: (frame, scene) => ({
    caption: "The ranking",
    head: ["Item", "Rank", "Profit", "Cost", "Ratio", "Up to", "Taken"],
    rows: frame.ranking.map((row) => [
      scene.item(row.item),
      row.rank + 1,
      row.profit,
      row.cost,
      row.ratio === undefined ? "free" : rough(row.ratio),
      row.limit,
      row.rank < frame.decided ? row.amount : "not yet",
    ]),
  }),
} satisfies View<GreedyFrame>;

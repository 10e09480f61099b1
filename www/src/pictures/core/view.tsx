import type { CoreChange, CoreEvent, CoreFrame } from "@wasm";
import { counted, exact } from "../../ui/numbers";
import { met, missed, strong } from "../parts/sentence";
import type { Question, Scene, Sentence, View } from "../view";
import { CorePicture } from "./Picture";

function changeText({ item, units, equalItems }: CoreChange, scene: Scene): string {
  const amount = Math.abs(units) === 1 ? "" : `${exact(Math.abs(units))} of `;
  return `${units > 0 ? "adding" : "removing"} ${amount}${scene.item(item)}${equalItems > 1 ? " or its equals" : ""}`;
}

function sentence(frame: CoreFrame, scene: Scene): Sentence {
  const { event, states, history, recordRose, boundFell, sampled } = frame;
  const [record, bound] = [exact(history.at(-1)?.record ?? 0), exact(history.at(-1)?.bound ?? 0)];
  const news: Sentence = [
    ...(recordRose ? [met(` The record rises to ${record}.`)] : []),
    ...(boundFell ? [` The bound falls to ${bound}.`] : []),
  ];
  switch (event.kind) {
    case "start":
      return event.breakItem === undefined
        ? ["Everything that is worth taking fits, ", met(`and earns ${record}.`)]
        : [
            `Take the items by ratio until one, ${scene.item(event.breakItem)}, no longer fits. `,
            strong(`That earns ${record},`),
            ` and even with a fraction no plan passes ${bound}.`,
          ];
    case "branch":
      return [
        `Copy each state, ${changeText(event.change, scene)}. `,
        event.dominated
          ? missed(`${counted(event.dominated, "state is", "states are")} dominated:`)
          : `That makes ${exact(states)}.`,
        event.dominated ? " another earns as much for no more cost." : "",
        ...news,
      ];
    case "prune":
      return [
        sampled ? `After ${counted(frame.changes, "change")}: ` : "",
        event.hopeless
          ? missed(`${counted(event.hopeless, "state")} cannot beat the record,`)
          : "Every state could still beat the record,",
        ` ${event.hopeless ? "whatever comes next" : "lying above the dashed line"}. ${exact(states)} ${states === 1 ? "is" : "are"} left.`,
        ...news,
      ];
    case "pair":
      return ["Complete the states with items from outside the core.", ...news];
    case "tighten":
      return [
        "Count how many units a better plan could hold, and what it could add up to.",
        ...news,
      ];
    case "done":
      return event.proved
        ? [
            "Nothing that is left can beat the record. ",
            met(`${record} is the optimum,`),
            ` proved with ${counted(frame.changes, "change")}.`,
          ]
        : [strong("Stopped early."), ` The optimum lies between ${record} and ${bound}.`];
  }
}

function quiz({ event, points, history }: CoreFrame): Question[] {
  const judged = points.filter((point) => point.bound !== undefined);
  const point = judged[history.length % judged.length];
  if (event.kind !== "prune" || point?.bound === undefined) return [];
  const [bound, record] = [exact(point.bound), exact(history.at(-1)?.record ?? 0)];
  const isKept = point.fate === "kept";
  return [
    {
      prompt: `A state costs ${exact(point.cost)} and earns ${exact(point.profit)}. With further changes it could earn at most ${bound}, and the record is now ${record}. What happens to it?`,
      options: ["It is kept", "It is dropped"],
      right: isKept ? 0 : 1,
      why: isKept
        ? `${bound} would beat the record, so it is still worth changing.`
        : `No plan that it can become earns more than the record, ${record}.`,
    },
  ];
}

const STEPS: Record<CoreEvent["kind"], [line: number, label: string]> = {
  start: [0, "start"],
  branch: [3, "change"],
  prune: [4, "bound"],
  pair: [5, "complete"],
  tighten: [5, "tighten"],
  done: [6, "answer"],
};

export default {
  Picture: CorePicture,
  sentence,
  quiz,
  landmark: "Next record",
  figures: ({ history, states }) => ({
    States: states,
    Record: history.at(-1)?.record ?? 0,
    Bound: history.at(-1)?.bound ?? 0,
  }),
  pseudocode: () => [
    "take by ratio, up to the break item",
    "while a state could beat the record",
    "  widen the core by one change",
    "  copy the states; drop the dominated",
    "  drop those that cannot beat it",
    "  if many: complete them, count units",
    "answer with the record",
  ],
  line: ({ event }) => STEPS[event.kind][0],
  label: ({ event, changes }) =>
    `${STEPS[event.kind][1]}${"change" in event ? ` ${exact(changes)}` : ""}`,
  table: ({ points, states }) => ({
    caption: points.length < states ? `A sample of the ${exact(states)} states` : "The states",
    head: ["Cost", "Profit", "Could earn", "Fate"],
    rows: points.map(({ cost, profit, bound, fate }) => [cost, profit, bound ?? "", fate]),
  }),
} satisfies View<CoreFrame>;

import type { ComplementFrame } from "@wasm";
import { named } from "../../methods";
import { exact, percent } from "../../ui/numbers";
import { AIM_LINE, aimSentence, alreadyMetSentence, opensBaseline } from "../parts/aim";
import { choose } from "../parts/quiz";
import { met, missed, plainText, strong } from "../parts/sentence";
import type { Question, Scene, Sentence, View } from "../view";
import { ComplementPicture } from "./Picture";

function sentence(frame: ComplementFrame, scene: Scene): Sentence {
  const { event, aim, allProfit, allCost, spare, lost, saved, growth, packing } = frame;
  const { used = 0, capacity = 0 } = packing.gauges[0] ?? {};
  switch (event.kind) {
    case "aim":
      return aimSentence(aim, scene);
    case "alreadyMet":
      return alreadyMetSentence(aim);
    case "takeAll":
      return [
        "Start from the other end and ",
        strong("take everything."),
        ` That earns ${exact(allProfit)} and costs ${exact(allCost)}, where ${scene.resource(0)} is ${exact(capacity)}.`,
      ];
    case "mirror":
      return [
        strong(`${exact(spare)} of that profit can be spared.`),
        " What to leave out is a knapsack in the mirror: save as much cost as possible, and lose no more profit than that.",
      ];
    case "leaveOut":
      return [
        `${named(scene.planner)} solves the mirrored problem. What it leaves out `,
        strong(`saves ${exact(saved)}`),
        ` and loses ${exact(lost)} of the ${exact(spare)} to spare.`,
      ];
    case "turnBack":
      return [
        "Turn back: the plan is all that was not left out. ",
        met(`It earns ${exact(packing.profit)}`),
        ` and costs ${exact(used)}.`,
      ];
    case "done":
      return growth > 0
        ? [
            `The plan costs ${exact(used)}, so `,
            met(`${scene.resource(0)} must grow by ${exact(growth)}`),
            ` from ${exact(capacity)}.`,
          ]
        : [
            `The plan costs ${exact(used)}, which fits in ${exact(capacity)}: `,
            met("no more capacity is needed."),
          ];
    case "unreachable":
      return [
        missed("The target is out of reach."),
        ` Even everything earns only ${exact(allProfit)}, not ${exact(aim.target)}. The most that can be asked is `,
        strong(`${percent(event.highestPercent)}.`),
      ];
  }
}

function quiz(frame: ComplementFrame, _: ComplementFrame, scene: Scene): Question[] {
  const { event, aim, allProfit, spare, growth, saved, packing } = frame;
  const { used = 0, capacity = 0 } = packing.gauges[0] ?? {};
  const why = plainText(sentence(frame, scene));
  if (event.kind === "mirror") {
    const prompt = `Everything earns ${exact(allProfit)}, and the target is ${exact(aim.target)}. What is the mirrored problem’s capacity?`;
    return choose(prompt, spare, [aim.target, capacity, allProfit], exact, why);
  }
  if (event.kind === "leaveOut") {
    const options = ["A high cost for little profit", "A high profit for little cost"];
    const reason = "In the mirror, cost saved is the gain and profit lost is the weight.";
    return [{ prompt: "What makes an item good to leave out?", options, right: 0, why: reason }];
  }
  if (event.kind !== "done") return [];
  const prompt = `The plan costs ${exact(used)}, and the capacity is ${exact(capacity)}. By how much must it grow?`;
  return choose(prompt, growth, [0, used, saved], exact, why);
}

const STAGES: Record<ComplementFrame["event"]["kind"], [line: number, label: string]> = {
  aim: [0, "target"],
  alreadyMet: [0, "answer"],
  takeAll: [1, "everything"],
  unreachable: [3, "answer"],
  mirror: [2, "mirror"],
  leaveOut: [4, "left out"],
  turnBack: [6, "way back"],
  done: [7, "answer"],
};

export default {
  Picture: ComplementPicture,
  sentence,
  quiz,
  pseudocode: () => [
    AIM_LINE,
    "take everything: x ← d",
    "spare ← its profit − target",
    "if spare < 0: out of reach",
    "leave out t, saving the most cost",
    "  while the profit lost ≤ spare",
    "turn back: x ← d − t",
    "answer δ ← max(0, cost of x − b)",
  ],
  line: ({ event }) => STAGES[event.kind][0],
  label: ({ event }) => STAGES[event.kind][1],
  opens: ({ event }, scene) =>
    event.kind === "leaveOut"
      ? "Open the mirrored problem"
      : event.kind === "aim"
        ? opensBaseline(scene)
        : undefined,
  table: ({ items }, scene) => ({
    caption: "What is kept and what is left out",
    head: ["Item", "Profit", "Cost", "Up to", "Kept"],
    rows: items.map((row) => [scene.item(row.item), row.profit, row.cost, row.limit, row.kept]),
  }),
} satisfies View<ComplementFrame>;

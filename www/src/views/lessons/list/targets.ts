// The methods that change the instance to reach a target.
import type { Method, Scenario } from "@wasm";
import { instanceOf } from "../../../examples/example";
import { workshop } from "../../../examples/list/workshop";
import { percent } from "../../../ui/numbers";
import {
  asking,
  baseline,
  change,
  END,
  type Facts,
  type Lesson,
  PAPERS,
  profit,
  target,
} from "../lesson";

const more = (method: Method, extra: Partial<Scenario> = {}): Scenario =>
  asking(workshop, method, { percent: 20, ...extra });

const shelf = instanceOf("One shelf", { Space: 10 }, [
  ["Vase", 7, 3],
  ["Radio", 9, 5],
  ["Lamp", 9, 5],
]);
const crate = instanceOf("One crate", { Space: 1 }, [
  ["Drill", 10, 1],
  ["Saw", 2, 4],
  ["Tape", 1, 3],
]);

const outOfReach = ({ answer }: Facts): string | false =>
  answer.status === "unreachable" &&
  `Even the largest change earns only ${profit(answer)}. The most that can be asked is ${percent(answer.highestPercent ?? 0)}.`;

const costs: Lesson = {
  id: "cost-dichotomy",
  title: "Cost dichotomy",
  summary: "How much cheaper must things get, for 20 % more?",
  credit: PAPERS.costs,
  pages: [
    {
      title: "Turn the question round",
      scenario: more("cost-dichotomy"),
      text: ({ answer, scenario }) => [
        `Greedy earns f = ${baseline(answer)} here. The owner wants p = ${scenario.percent} % more:`,
        "= target = f + ⌊ { f · p / 100 } ⌋",
        `That is ${target(answer)}. Each cost may be cut by at most α, in the table’s last column. How much cutting is enough?`,
      ],
    },
    {
      title: "Halve the range",
      scenario: more("cost-dichotomy"),
      step: 2,
      text: ({ answer }) => [
        "No cut is too little, and the full cut is enough. So probe in the middle, for all items at once:",
        "= δ_j = ⌈ { low_j + high_j / 2 } ⌉",
        `If the target is met, the upper half goes; if not, the lower. Press Play: ${answer.goal?.probes.length} probes narrow it to a cut of ${change(answer)}.`,
      ],
      task: {
        prompt: "Raise the percentage in the question until the target is out of reach.",
        outcome: outOfReach,
      },
    },
    {
      title: "Where it fails",
      scenario: more("cost-dichotomy"),
      step: END,
      versus: { method: "least-cut" },
      text: ({ answer, rival }) => [
        `The answer is sure to meet the target, but it is far from the least. It cuts ${change(answer)} in all, where ${change(rival)} is enough.`,
        "All items are cut in step, even those that the plan never makes. The lesson on the least cut mends that.",
      ],
    },
  ],
};

const capacities: Lesson = {
  id: "capacity-dichotomy",
  title: "Capacity dichotomy",
  summary: "How much larger must the budget be?",
  credit: `The rival method in ${PAPERS.complement}`,
  pages: [
    {
      title: "The same loop, another lever",
      scenario: more("capacity-dichotomy"),
      step: 1,
      text: ({ answer }) => [
        `To get from ${baseline(answer)} to ${target(answer)}, leave the costs alone and add δ to the budget:`,
        "= Σ_j a_j x_j ≤ b + δ",
        "Adding nothing is too little, and room for everything is enough. Each probe plans in the middle, and throws half of that range away. Press Play.",
      ],
    },
    {
      title: "The planner matters",
      scenario: more("capacity-dichotomy"),
      step: END,
      text: ({ answer }) => [
        `With greedy planning each probe, the budget must grow by ${change(answer)}.`,
      ],
      task: {
        prompt: "In the question, plan with exact instead of greedy.",
        outcome: ({ scenario, answer }) =>
          scenario.inner === "exact" &&
          `The start rises to ${baseline(answer)} and the target to ${target(answer)}. The growth, ${change(answer)}, is now the least possible, since more room never lowers an optimum.`,
      },
    },
    {
      title: "Where it fails",
      scenario: asking(shelf, "capacity-dichotomy", { percent: 15 }),
      step: END,
      text: ({ answer, rival }) => [
        `To reach ${target(answer)}, the dichotomy adds ${change(answer)} to this shelf. But the best plan earns ${profit(rival)} on the shelf as it is.`,
        "A missed probe only shows that greedy found no plan. The dichotomy treats it as proof that there is none.",
      ],
    },
  ],
};

const profits: Lesson = {
  id: "profit-dichotomy",
  title: "Profit dichotomy",
  summary: "How much must prices rise?",
  credit: `The scheme of ${PAPERS.costs}, which only mentions this lever`,
  pages: [
    {
      title: "Charge more",
      scenario: more("profit-dichotomy"),
      step: 1,
      text: ({ answer }) => [
        `The third way from ${baseline(answer)} to ${target(answer)} is to raise each unit profit by some δ, up to its limit in the table:`,
        "= Σ_j ( c_j + δ_j ) x_j ≥ target",
        "Each probe tries the middle of every item’s range, and keeps the half that holds the answer. Press Play.",
      ],
    },
    {
      title: "Customers have limits",
      scenario: more("profit-dichotomy"),
      step: END,
      text: ({ answer }) => [
        `Unit profits rise by ${change(answer)} in all. So far, each may double.`,
      ],
      task: {
        prompt: "Under Edit, choose “Set for all items”, and allow raises of only 10 %.",
        outcome: outOfReach,
      },
    },
    {
      title: "Where it fails",
      scenario: more("profit-dichotomy"),
      step: END,
      text: ({ answer }) => {
        const wasted = answer.plan.filter(
          (amount, item) => !amount && answer.goal?.change[item],
        ).length;
        return [
          `All profits rise by about the same share, so the ranking hardly moves and little is learnt. Of the items that are raised, ${wasted} are not even in the plan.`,
          "Raising only the item that is made most often would need far less.",
        ];
      },
    },
  ],
};

const complement: Lesson = {
  id: "complement",
  title: "Complement",
  summary: "Choose what to leave out.",
  credit: PAPERS.complement,
  pages: [
    {
      title: "Start from everything",
      scenario: more("complement"),
      step: 1,
      text: ({ answer }) => [
        `Making everything would earn more than the target of ${target(answer)}, so some profit can be spared. Spend it on leaving out t units of each item, to save the most cost`,
        "= Σ_j a_j t_j",
        "while giving up no more than can be spared:",
        "= Σ_j c_j t_j ≤ Σ_j c_j d_j − target",
        "That is a knapsack again, mirrored. One run replaces all the probes.",
      ],
    },
    {
      title: "The way back",
      scenario: more("complement"),
      step: END,
      text: ({ answer }) => [
        `What is not left out is the plan. It overshoots the budget by ${change(answer)}, and that is the growth to ask for.`,
      ],
      task: {
        prompt: "In the question, plan with exact instead of greedy.",
        outcome: ({ scenario, answer }) =>
          scenario.inner === "exact" &&
          `For the target of ${target(answer)}, a growth of ${change(answer)} is now proved to be the least.`,
      },
    },
    {
      title: "Where it fails",
      scenario: asking(crate, "complement", { percent: 10 }),
      step: END,
      versus: { method: "capacity-dichotomy" },
      text: ({ answer, rival }) => [
        `The mirrored problem is as hard as the first, and greedy errs there too. Here complement asks for ${change(answer)} more, and the dichotomy for ${change(rival)}.`,
        "The paper finds complement ahead in most runs. Under Experiments you can run its tables again.",
      ],
    },
  ],
};

const leastCut: Lesson = {
  id: "least-cut",
  title: "Least cut",
  summary: "The same target, for the smallest cut.",
  credit: `Our own method, for the question of ${PAPERS.costs}`,
  pages: [
    {
      title: "Cut where it counts",
      scenario: more("least-cut"),
      step: 1,
      versus: { method: "cost-dichotomy" },
      text: ({ rival }) => [
        `The dichotomy cuts ${change(rival)} in all. We want the smallest total`,
        "= Σ_j δ_j",
        "with which some plan that meets the target fits:",
        "= Σ_j ( a_j − δ_j ) x_j ≤ b",
        "A cut saves once for every unit made. So give back the cuts on unused items, and move the rest to the item made most often. Step through it.",
      ],
    },
    {
      title: "Then change the plan",
      scenario: more("least-cut"),
      step: END,
      text: ({ answer }) => [
        `Another plan may need still less. A search tries them while a lower bound rises to meet it, at ${change(answer)}.`,
      ],
      task: {
        prompt: "Set the chair’s “Max cut” to 0.",
        outcome: ({ scenario, answer }) =>
          scenario.instance.items[1]?.maxCut === 0 &&
          `The cuts have moved to other items, and now come to ${change(answer)}.`,
      },
    },
    {
      title: "Where it fails",
      scenario: more("least-cut"),
      step: END,
      text: ({ answer }) => [
        `The whole cut of ${change(answer)} falls on ${answer.goal?.change.filter(Boolean).length} of the ${workshop.items.length} items. That is the least by the paper’s measure, but a supplier might sooner grant a little on everything.`,
        "It also takes only one resource and whole items, and on a very large instance it may stop short of a proof.",
      ],
    },
  ],
};

export default [costs, capacities, profits, complement, leastCut];

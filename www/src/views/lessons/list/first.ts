// The problem itself, and the methods that rank items.
import { instanceOf } from "../../../examples/example";
import { barge, festival, picnic, van } from "../../../examples/list/plans";
import { workshop } from "../../../examples/list/workshop";
import { amountText } from "../../../pictures/parts/PackingBars";
import { asking, capacity, END, type Lesson, PAPERS, profit } from "../lesson";

const trap = instanceOf("A trap for greedy", { Space: 100 }, [
  ["Pebble", 2, 1],
  ["Statue", 100, 100],
]);

const problem: Lesson = {
  id: "problem",
  title: "The knapsack problem",
  summary: "Choose what to take when not everything fits.",
  pages: [
    {
      title: "Too much to choose from",
      scenario: asking(festival, "greedy"),
      step: END,
      text: (facts) => [
        `A festival has one stage for ${capacity(facts)} minutes. Each act in the table draws a crowd, which is its profit c, and takes some minutes, which are its cost a. Not all of them fit.`,
        `A plan says which acts play. The bar under the picture shows one plan filling the stage; it earns ${profit(facts.answer)}.`,
      ],
    },
    {
      title: "In symbols",
      scenario: asking(festival, "greedy"),
      step: END,
      text: () => [
        "Let x be 1 for an item that is taken, and 0 for one that is not. We want the largest profit",
        "= Σ_j c_j x_j",
        "among the plans whose costs fit the capacity b:",
        "= Σ_j a_j x_j ≤ b",
        "With several resources there is one such rule for each. An item may also have a limit d above 1, or be divisible.",
      ],
      task: {
        prompt: "Give the stage more minutes, at the foot of the table, until the plan earns more.",
        outcome: (now, start) =>
          now.answer.profit > start.answer.profit &&
          `With ${capacity(now)} minutes it earns ${profit(now.answer)}. Profit comes in jumps, since half an act is no use.`,
      },
    },
    {
      title: "Where trying everything fails",
      scenario: asking(festival, "greedy"),
      step: END,
      text: ({ answer, rival }) => [
        `This quick plan earns ${profit(answer)}, yet the best one earns ${profit(rival)}. Why not try them all? Each item doubles their number, so a few dozen items are already too many for any computer.`,
        "So every method is a bargain. A heuristic is quick and promises nothing. An exact method proves its answer, and may take long. The lessons that follow show both kinds.",
      ],
    },
  ],
};

const greedy: Lesson = {
  id: "greedy",
  title: "Greedy",
  summary: "Best value for money first.",
  credit: "The starting point of all five papers",
  pages: [
    {
      title: "Rank, then walk",
      scenario: asking(workshop, "greedy"),
      text: () => [
        "A workshop has a budget, and can make several of each piece. Greedy asks what each earns for one unit of cost:",
        "= { c_j / a_j }",
        "It walks down that ranking and takes as many as fit. Press Next, and guess each step before you see it.",
      ],
    },
    {
      title: "The ranking decides",
      scenario: asking(workshop, "greedy"),
      step: END,
      text: ({ answer }) => [
        `The plan earns ${profit(answer)}. By the time the walk reaches the bench, the budget has gone.`,
      ],
      task: {
        prompt: "Raise the bench’s profit until greedy makes one.",
        outcome: ({ answer }) =>
          Boolean(answer.plan[3]) &&
          `The bench has climbed the ranking, and the plan earns ${profit(answer)}.`,
      },
    },
    {
      title: "Where it fails",
      scenario: asking(trap, "greedy"),
      step: END,
      text: ({ answer, rival }) => [
        `The pebble has the better ratio, so greedy takes it, and then the statue no longer fits. It earns ${profit(answer)} where ${profit(rival)} was possible.`,
        "Greedy never takes a choice back. With many small items that costs little; with a few large ones it can cost nearly everything.",
      ],
    },
  ],
};

const pairs: Lesson = {
  id: "pairs",
  title: "Pairs",
  summary: "Take two items at a time.",
  credit: PAPERS.pairs,
  pages: [
    {
      title: "Items that suit each other",
      scenario: asking(van, "pairs"),
      text: () => [
        "A van is short of both weight and space. A light, bulky sofa and a heavy, small safe each look poor alone, but load it evenly together. So score every pair:",
        "= { c_j + c_k / max_i ( a_ij + a_ik ) }",
        "Take the best pair left for as long as it fits, then finish with greedy. Step through it.",
      ],
    },
    {
      title: "Against greedy",
      scenario: asking(van, "pairs"),
      step: END,
      versus: { method: "greedy" },
      text: ({ answer, rival }) => [
        `Here pairs earn ${profit(answer)}, and greedy ${profit(rival)}.`,
      ],
      task: {
        prompt: "Change the van’s capacities until pairs lose their lead.",
        outcome: ({ answer, rival }) =>
          answer.profit <= rival.profit &&
          `Now pairs earn ${profit(answer)} and greedy ${profit(rival)}. The lead was partly luck.`,
      },
    },
    {
      title: "Where it fails",
      scenario: asking(picnic, "pairs"),
      step: END,
      versus: { method: "greedy" },
      text: ({ answer, rival }) => [
        "The paper says that pairs never do worse than greedy. In this basket the cheese drags the salt in with it, and then the pie has no room.",
        `Pairs earn ${profit(answer)}, and greedy ${profit(rival)}. One small example is enough to refute a “never”; Compare can find you others.`,
      ],
    },
  ],
};

const mixedRatio: Lesson = {
  id: "mixed-ratio",
  title: "Mixed ratio",
  summary: "Whole and divisible items together.",
  credit: PAPERS.mixed,
  pages: [
    {
      title: "Some cargo can be split",
      scenario: asking(barge, "mixed-ratio"),
      text: () => [
        "A barge takes a crane whole or not at all, but any share of the grain. Divisible items have a dotted bar. Rank all items once, by",
        "= { c_j / max_i a_ij }",
        "and take them while they fit. When a divisible one does not, a linear program (LP), which is a solver for fractions, fills what is left.",
      ],
    },
    {
      title: "The hand-over",
      scenario: asking(barge, "mixed-ratio"),
      step: END,
      text: ({ answer }) => [
        `The plan earns ${profit(answer)}. If every item were divisible, the LP would earn ${amountText(answer.bound ?? 0)}, so no plan can earn more.`,
      ],
      task: {
        prompt: "Tick “Divisible” for the turbine.",
        outcome: ({ scenario, answer }) =>
          Boolean(scenario.instance.items[6]?.divisible) &&
          `Now it earns ${profit(answer)}. Step back to see where the LP takes over.`,
      },
    },
    {
      title: "Where it fails",
      scenario: asking(barge, "mixed-ratio"),
      step: END,
      text: ({ answer, rival }) => [
        `The optimum is ${profit(rival)}, and this plan earns ${profit(answer)}. The ranking never learns that the deck is filling faster than the rest.`,
        "The plan even falls short of the paper’s lower bound, which is greedy with every item whole. That figure bounds the optimum, not this method.",
      ],
    },
  ],
};

const mixedPenalty: Lesson = {
  id: "mixed-penalty",
  title: "Mixed penalty",
  summary: "What runs short gets dearer.",
  credit: PAPERS.mixed,
  pages: [
    {
      title: "A price on scarcity",
      scenario: asking(barge, "mixed-penalty"),
      text: () => [
        "A cost matters more when little of its resource is left. So measure each cost against what is left, and rank afresh after every pick:",
        "= { c_j / penalty_j }",
        "= penalty_j = Σ_i { a_ij / b_i − used_i }",
        "Step through it, and watch the prices above the gauges reshuffle the ranking.",
      ],
    },
    {
      title: "Against ranking once",
      scenario: asking(barge, "mixed-penalty"),
      step: END,
      versus: { method: "mixed-ratio" },
      text: ({ answer, rival }) => [
        `With prices the plan earns ${profit(answer)}; ranking once earns ${profit(rival)}.`,
      ],
      task: {
        prompt: "Double the deck’s capacity, so that it is no longer scarce.",
        outcome: (now, start) =>
          capacity(now, 1) >= 2 * capacity(start, 1) &&
          `Now they earn ${profit(now.answer)} and ${profit(now.rival)}. See how low the deck’s price stays.`,
      },
    },
    {
      title: "Where it fails",
      scenario: asking(barge, "mixed-penalty"),
      step: END,
      text: ({ answer, rival }) => [
        `The optimum is ${profit(rival)}, still above this plan’s ${profit(answer)}.`,
        "Prices look back at what has been used, not ahead to what is still wanted. And once the LP takes over, every undecided whole item is given up, even one that would fit.",
      ],
    },
  ],
};

export default [problem, greedy, pairs, mixedRatio, mixedPenalty];

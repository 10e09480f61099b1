// The methods that prove their answer.
import { instanceOf } from "../../../examples/example";
import { festival, satellite } from "../../../examples/list/plans";
import { exact } from "../../../ui/numbers";
import { asking, capacity, END, type Lesson, PAPERS, profit } from "../lesson";

/** Even costs cannot fill an odd capacity, but a bound that allows fractions cannot see that. */
const evens = instanceOf(
  "Even costs, odd capacity",
  { Space: 151 },
  Array.from({ length: 16 }, (_, at) => [`Box ${at + 1}`, 2 * at + 4, 2 * at + 4]),
);

/** No common divisor and no dominance: nearly every sum is a state of its own. */
const sums = instanceOf(
  "Profit equals cost",
  { Space: 5_000_000 },
  Array.from({ length: 20 }, (_, at) => {
    const size = 100_003 + (((at + 3) ** 5 * 7919) % 899_981);
    return [`Box ${at + 1}`, size, size];
  }),
);

const romanovskii: Lesson = {
  id: "romanovskii",
  title: "Romanovskii’s search",
  summary: "Branch and bound, guided by the LP.",
  credit: PAPERS.romanovskii,
  pages: [
    {
      title: "Many rules become one",
      scenario: asking(satellite, "romanovskii"),
      text: () => [
        "A satellite is short of mass and power. First solve the easy problem in which fractions are allowed, the LP. It gives each resource a price u. Adding the rules at those prices makes one rule that every plan obeys:",
        "= γ_j = Σ_i u_i a_ij",
        "= Σ_j γ_j x_j ≤ β = Σ_i u_i b_i",
        "Press Next until the items are in order.",
      ],
    },
    {
      title: "Branch, and bound",
      scenario: asking(satellite, "romanovskii"),
      step: 5,
      text: ({ answer }) => [
        "Decide one item after another, trying “take” first. At each node, fill what is left of β with fractions. That estimate is never too low, so if it cannot beat the best plan so far, the record, the whole branch can go.",
        `Press Play. When no branch is left, the record of ${profit(answer)} is proved.`,
      ],
    },
    {
      title: "The order matters",
      scenario: asking(satellite, "romanovskii"),
      step: END,
      text: ({ steps }) => [
        `The paper decides first the items that the LP is surest of. That run has ${steps} steps.`,
      ],
      task: {
        prompt: "Switch on “Plain ratio order”, above the picture.",
        outcome: (now, start) =>
          Boolean(now.scenario.plainOrder) &&
          `The optimum is ${profit(now.answer)} again, but it takes ${now.steps} steps instead of ${start.steps}.`,
      },
    },
    {
      title: "Where it fails",
      scenario: asking(evens, "romanovskii"),
      step: END,
      text: (facts) => [
        `Here every cost is even and the capacity is ${capacity(facts)}. Fractions can always fill it, so the estimates stay above the optimum of ${profit(facts.answer)}, and almost nothing is cut.`,
        `With only ${evens.items.length} items the search takes ${exact(facts.steps)} steps. The answer is right, but the time doubles with each further item.`,
      ],
    },
  ],
};

const proof: Lesson = {
  id: "exact",
  title: "Exact",
  summary: "Prove the optimum by changing as little as possible.",
  credit:
    "Our own code, after the ideas of S. Martello, D. Pisinger and P. Toth, “Dynamic programming and strong bounds for the 0-1 knapsack problem” (1999)",
  pages: [
    {
      title: "Doubt lives in the middle",
      scenario: asking(festival, "exact"),
      text: () => [
        "Rank the items by ratio and take them until one does not fit: the break item. The best plan nearly always keeps the top of that ranking and leaves out the bottom.",
        "So try changes only around the break item. The items tried are the core, and it grows outwards one at a time.",
      ],
    },
    {
      title: "States that fall away",
      scenario: asking(festival, "exact"),
      step: 3,
      text: ({ steps }) => [
        "Each dot is a state: a plan, placed by its cost and profit. A change doubles them, but a state S falls away if another, T, dominates it,",
        "= cost_T ≤ cost_S , profit_T ≥ profit_S",
        `or if it cannot beat the record. That ends this proof in ${steps} steps.`,
      ],
      task: {
        prompt: "Change the stage’s minutes, and see the break item move.",
        outcome: (now, start) =>
          capacity(now) !== capacity(start) &&
          `The optimum is now ${profit(now.answer)}, proved in ${now.steps} steps.`,
      },
    },
    {
      title: "Where it fails",
      scenario: asking(sums, "exact"),
      step: 20,
      text: ({ answer }) => [
        `When profit equals cost and the numbers are large, no state dominates another and every bound is the same. Step on, and see them double on the way to ${profit(answer)}.`,
        "With enough such items, or many resources, any exact method runs out of time. Ours then stops, with its best plan and a true bound.",
      ],
    },
  ],
};

export default [romanovskii, proof];

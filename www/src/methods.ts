// The page's list of methods: what each is called, and how the question words it.
import type { Lever, Method } from "@wasm";
import { capitalised } from "./ui/names";

export interface MethodWords {
  /** As a sentence names it. */
  name: string;
  /** Completes "Find a plan by …" or "Raise the profit by 20 % by …". */
  phrase: string;
  reachesTarget: boolean;
  /** What it changes to reach the target. */
  lever?: Lever["kind"];
}

const plans = (name: string, phrase: string): MethodWords => ({
  name,
  phrase,
  reachesTarget: false,
});
const reaches = (name: string, lever: Lever["kind"], phrase: string): MethodWords => ({
  name,
  phrase,
  lever,
  reachesTarget: true,
});

export const METHODS: Record<Method, MethodWords> = {
  greedy: plans("greedy", "taking the best ratio first"),
  pairs: plans("pairs", "taking the best pair first"),
  "mixed-ratio": plans("mixed ratio", "ranking once, then dividing"),
  "mixed-penalty": plans("mixed penalty", "pricing what runs short, then dividing"),
  romanovskii: plans("Romanovskii", "searching a tree"),
  exact: plans("exact", "proving the optimum"),
  "cost-dichotomy": reaches("cost dichotomy", "costs", "cutting costs, halving the range"),
  "capacity-dichotomy": reaches(
    "capacity dichotomy",
    "capacities",
    "adding capacity, halving the range",
  ),
  "profit-dichotomy": reaches(
    "profit dichotomy",
    "profits",
    "raising unit profits, halving the range",
  ),
  complement: reaches("complement", "capacities", "adding capacity, choosing what to leave out"),
  "least-cut": reaches("least cut", "costs", "cutting costs as little as possible"),
};

export const ALL_METHODS = Object.keys(METHODS) as Method[];
export const PLAN_METHODS = ALL_METHODS.filter((method) => !METHODS[method].reachesTarget);
export const TARGET_METHODS = ALL_METHODS.filter((method) => METHODS[method].reachesTarget);

/** As a sentence or a heading starts with it. */
export const named = (method: Method): string => capitalised(METHODS[method].name);

/** The other methods that answer the same question. */
export const rivalsOf = (method: Method): Method[] =>
  ALL_METHODS.filter((it) => it !== method && METHODS[it].lever === METHODS[method].lever);

/** What is asked for until the person says otherwise. */
export const USUAL_PERCENT = 20;

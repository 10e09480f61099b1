import type { Answer, Scenario } from "@wasm";
import { newToolsChannel } from "../../engine";
import { Trace } from "../../engine/trace";
import type { Table } from "../../ui/DataTable";
import { stepsTable } from "./steps";

const MOST_ITEMS = 30;
const MOST_RESOURCES = 5;
const MOST_STEPS = 60;
/** Each variant has this many seeds of its own, from which it takes the first good exercise. */
const TRIES = 20;
const TIME_LIMIT_MS = 5000;

export const MOST_VARIANTS = 200;
export const LARGEST_SEED = 999_999;

export interface Variant {
  scenario: Scenario;
  answer: Answer;
  steps: Table;
}

/** A target that is out of reach, or that needs no change, leaves nothing to work out. */
const isExercise = ({ status, totalChange }: Answer): boolean =>
  status !== "unreachable" && totalChange !== 0;

/** The same scenario and seed always give the same variants. */
export async function makeVariants(
  base: Scenario,
  count: number,
  seed: number,
  stop: AbortSignal,
): Promise<Variant[]> {
  const { items, resources } = base.instance;
  if (items.length > MOST_ITEMS || resources.length > MOST_RESOURCES) {
    throw new Error(
      `A worksheet is worked by hand, so it takes at most ${MOST_ITEMS} items and ${MOST_RESOURCES} resources. This instance has ${items.length} and ${resources.length}.`,
    );
  }
  const channel = newToolsChannel();
  const solved = async (number: number, attempt: number): Promise<Trace> => {
    const instance = await channel.call("variant", [
      base.instance,
      (seed * MOST_VARIANTS + number) * TRIES + attempt,
    ]);
    const trace = await Trace.start(channel, { ...base, instance }, TIME_LIMIT_MS);
    return isExercise(trace.answer) || attempt + 1 === TRIES ? trace : solved(number, attempt + 1);
  };
  stop.addEventListener("abort", () => channel.end());
  try {
    const variants: Variant[] = [];
    while (variants.length < count && !stop.aborted) {
      const trace = await solved(variants.length, 0);
      const steps = await stepsTable({ trace }, MOST_STEPS);
      variants.push({ scenario: trace.scenario, answer: trace.answer, steps });
    }
    return variants;
  } finally {
    channel.end();
  }
}

// Keeps the run, and the yardsticks beside it, in step with the document.
import { computed, effect, signal, untracked } from "@preact/signals";
import type { Answer, Fits, Scenario } from "@wasm";
import { quick, Solver } from "../engine";
import { isLarge, opening, percentFault, scenario, typingFault } from "./document";
import { Playback, type Position } from "./playback";

const PAUSE_MS = 400;
const YARDSTICK_MS = 3000;

export const playback = new Playback();

/** Which methods take the instance. */
export const fit = signal<Fits>({ misfits: [], defaultInner: "greedy" });

/** What `exact` earns on the unchanged instance. */
export const optimum = signal<Answer | undefined>(undefined);

/** The least change that meets the same target, where it can be found. */
export const least = signal<Answer | undefined>(undefined);

/** Why the picture and the answer are out of date, if they are. */
export const trouble = computed(
  () => typingFault.value ?? percentFault.value ?? playback.fault.value?.message,
);

const instance = computed(() => scenario.value.instance);
const background = new Solver();

/** Starts solving the document, now and after every change. */
export function followDocument(): void {
  let reached: Position | undefined;
  effect(() => {
    const [wanted, at] = [scenario.value, opening.value];
    const load = async (): Promise<void> => {
      await playback.load(wanted, at === reached ? undefined : at);
      if (playback.trace.peek()?.scenario === wanted) reached = at;
    };
    return untracked(() => whenSettled(wanted, at !== reached, load));
  });
  effect(() => {
    const asked = instance.value;
    const check = async (): Promise<void> => {
      // An instance that cannot be read is reported by the run.
      const found = await quick.call("fits", [asked]).catch(() => undefined);
      if (found && instance.peek() === asked) fit.value = found;
    };
    return untracked(() => whenSettled(scenario.peek(), false, check));
  });
  effect(() => {
    const solved = playback.trace.value?.scenario;
    const job = new AbortController();
    if (solved) untracked(() => measure(solved, job.signal));
    return () => job.abort();
  });
}

function whenSettled({ instance }: Scenario, urgent: boolean, work: () => void): () => void {
  const timer = setTimeout(work, isLarge(instance) && !urgent ? PAUSE_MS : 0);
  return () => clearTimeout(timer);
}

let measured: Scenario["instance"] | undefined;

/** Runs after the first result, in another worker, so that it delays nothing. */
async function measure(solved: Scenario, stop: AbortSignal): Promise<void> {
  const options = { timeLimitMs: YARDSTICK_MS };
  least.value = undefined;
  if (measured !== solved.instance) optimum.value = undefined;
  try {
    if (solved.method !== "least-cut" && playback.trace.peek()?.answer.goal) {
      const found = await background.for(solved).call("leastChange", [solved, options], { stop });
      if (stop.aborted) return;
      least.value = found ?? undefined;
    }
    if (optimum.peek() || solved.method === "exact") return;
    const exact: Scenario = { ...solved, method: "exact" };
    const found = await background.for(solved).call("solve", [exact, options], { stop });
    if (stop.aborted) return;
    measured = solved.instance;
    optimum.value = found;
  } catch (error) {
    // The answer stands without its yardsticks.
    console.error(error);
  }
}

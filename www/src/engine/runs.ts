// The runs that the page is stepping through, as a worker holds them.
import type { Answer, CurvePoint, Run, Scenario, SolveOptions, Step } from "@wasm";

export interface RunSummary {
  id: number;
  answer: Answer;
  count: number;
  landmarks: number[];
}

export interface Runs {
  startRun(scenario: Scenario, options: SolveOptions): RunSummary;
  openRun(id: number, index: number, options: SolveOptions): RunSummary | undefined;
  stepOf(id: number, index: number): Step | undefined;
  curveOf(id: number, options: SolveOptions): CurvePoint[];
  freeRun(id: number): void;
}

export function runsOf(Started: typeof Run): Runs {
  const runs = new Map<number, Run>();
  let lastId = 0;
  const hold = (run: Run): RunSummary => {
    runs.set(++lastId, run);
    return { id: lastId, answer: run.answer(), count: run.stepCount(), landmarks: run.landmarks() };
  };
  return {
    startRun: (scenario, options) => hold(new Started(scenario, options)),
    openRun(id, index, options) {
      const inner = runs.get(id)?.open(index, options);
      return inner && hold(inner);
    },
    stepOf: (id, index) => runs.get(id)?.step(index) ?? undefined,
    curveOf: (id, options) => runs.get(id)?.curve(options) ?? [],
    freeRun(id) {
      runs.get(id)?.free();
      runs.delete(id);
    },
  };
}

// The solvers, and the runs that the page is stepping through.
import type { Answer, CurvePoint, Scenario, SolveOptions, Step } from "@wasm";
import init, * as wasm from "@wasm-core";
import { serve } from "./serve";

export interface RunSummary {
  id: number;
  answer: Answer;
  count: number;
  landmarks: number[];
}

const runs = new Map<number, wasm.Run>();
let lastId = 0;

function hold(run: wasm.Run): RunSummary {
  runs.set(++lastId, run);
  return { id: lastId, answer: run.answer(), count: run.stepCount(), landmarks: run.landmarks() };
}

const api = {
  ...wasm,
  startRun: (scenario: Scenario, options: SolveOptions): RunSummary =>
    hold(new wasm.Run(scenario, options)),
  openRun(id: number, index: number, options: SolveOptions): RunSummary | undefined {
    const inner = runs.get(id)?.open(index, options);
    return inner && hold(inner);
  },
  stepOf: (id: number, index: number): Step | undefined => runs.get(id)?.step(index) ?? undefined,
  curveOf: (id: number, options: SolveOptions): CurvePoint[] => runs.get(id)?.curve(options) ?? [],
  freeRun(id: number): void {
    runs.get(id)?.free();
    runs.delete(id);
  },
};

export type CoreApi = typeof api;

serve(api, (bytes) => init({ module_or_path: bytes }));

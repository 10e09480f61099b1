import type { Measurement, Scenario } from "@wasm";
import { useEffect, useState } from "preact/hooks";
import { Abandoned, messageOf, newToolsChannel } from "../../engine";
import { DEFAULT_TIME_LIMIT_MS } from "../../state/playback";

/** All get the first limit. Those that need more start again with the next, behind all the others. */
const LIMITS_MS = [100, 1000, DEFAULT_TIME_LIMIT_MS];
const WORKERS = Math.max(2, Math.min(4, navigator.hardwareConcurrency - 1));

export interface Result {
  measurement?: Measurement;
  problem?: string;
  isFinal: boolean;
}

/** A result for each scenario, filled in as they finish. `stop` keeps what has been found. */
export function useMeasurements(scenarios: Scenario[]): {
  results: (Result | undefined)[];
  stop?(): void;
} {
  const [state, setState] = useState<{
    of?: Scenario[];
    results: (Result | undefined)[];
    stop?(): void;
  }>({ results: [] });
  useEffect(() => {
    const results: (Result | undefined)[] = [];
    const queue = scenarios.map((scenario, index) => ({ scenario, index, round: 0 }));
    const channels = Array.from({ length: WORKERS }, newToolsChannel);
    let isCurrent = true;
    const stop = (): void => {
      queue.length = 0;
      for (const channel of channels) channel.end();
    };
    const publish = (isRunning: boolean): void => {
      if (isCurrent)
        setState({ of: scenarios, results: [...results], stop: isRunning ? stop : undefined });
    };
    const workers = channels.map(async (channel) => {
      for (let job = queue.shift(); job; job = queue.shift()) {
        const { scenario, index, round } = job;
        try {
          const measurement = await channel.call("measure", [
            scenario,
            { timeLimitMs: LIMITS_MS[round] },
          ]);
          const isFinal = measurement.answer.status !== "stopped" || round + 1 === LIMITS_MS.length;
          results[index] = { measurement, isFinal };
          if (!isFinal) queue.push({ ...job, round: round + 1 });
        } catch (error) {
          if (error instanceof Abandoned) return;
          results[index] = { problem: messageOf(error), isFinal: true };
        }
        publish(true);
      }
    });
    publish(true);
    Promise.all(workers).then(() => {
      stop();
      publish(false);
    });
    return () => {
      isCurrent = false;
      stop();
    };
  }, [scenarios]);
  return state.of === scenarios ? state : { results: [] };
}

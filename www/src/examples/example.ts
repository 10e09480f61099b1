import type { Scenario } from "@wasm";

/** A built-in scenario. Every file in `list/` exports an array of them as its default. */
export interface Example {
  /** Lessons refer to it by this. */
  id: string;
  /** What is worth seeing in it, in a few words. */
  shows: string;
  scenario: Scenario;
}

// The document's question, put to other methods.
import type { Method, Scenario } from "@wasm";
import { named, USUAL_PERCENT } from "../../methods";
import { ask, scenario } from "../../state/document";
import { fit } from "../../state/explore";
import { visit } from "../../state/route";

export type Asked = Pick<Scenario, "method" | "inner" | "percent">;

export const fitting = (methods: Method[]): Method[] =>
  methods.filter((method) => !fit.value.misfits.some((misfit) => misfit.method === method));

export const optionsOf = (methods: Method[]): [Method, string][] =>
  methods.map((method) => [method, named(method)]);

export function questionFor(asked: Asked): Scenario {
  const { percent = USUAL_PERCENT, inner } = scenario.value;
  return { ...scenario.value, percent, inner: inner && fitting([inner])[0], ...asked };
}

export function openInExplore(asked: Asked): void {
  const { instance: _, ...question } = questionFor(asked);
  ask(question);
  visit("explore");
}

// The scenario that the person is working on.
import { batch, signal } from "@preact/signals";
import type { Instance, Scenario } from "@wasm";
import { quick } from "../engine";
import { firstExample } from "../examples";
import type { Position } from "./playback";

/** It holds no step: the player keeps its own place. */
export const scenario = signal<Scenario>(firstExample.scenario);

/** Where the player should start. It is a new object each time a scenario is opened. */
export const opening = signal<Position>({});

/** What is wrong with a cell that holds no number yet. The picture is out of date meanwhile. */
export const typingFault = signal<string | undefined>(undefined);

/** The same, for the percentage in the question. */
export const percentFault = signal<string | undefined>(undefined);

export function openScenario({ step, innerStep, ...opened }: Scenario): void {
  batch(() => {
    percentFault.value = undefined;
    scenario.value = opened;
    opening.value = { step, innerStep };
  });
}

/** Asks the current question of another instance, as far as its methods fit. */
export async function openInstance(instance: Instance): Promise<void> {
  const { misfits } = await quick.call("fits", [instance]);
  const { version, method, inner, percent } = scenario.peek();
  const fits = (name?: string): boolean => !misfits.some((misfit) => misfit.method === name);
  const fallback = percent === undefined ? "exact" : "capacity-dichotomy";
  openScenario({
    version,
    instance,
    method: fits(method) ? method : fallback,
    inner: fits(inner) ? inner : undefined,
    percent,
  });
}

/** Changes the question. Another method starts from its first step. */
export function ask(change: Partial<Omit<Scenario, "instance">>): void {
  batch(() => {
    if (change.method && change.method !== scenario.peek().method) opening.value = {};
    if ("percent" in change) percentFault.value = undefined;
    scenario.value = { ...scenario.peek(), ...change };
  });
}

export function editInstance(instance: Instance): void {
  scenario.value = { ...scenario.peek(), instance };
}

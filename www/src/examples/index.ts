import type { Method } from "@wasm";
import { ALL_METHODS, METHODS } from "../methods";
import type { Example } from "./example";

export { workshopCuts as firstExample } from "./list/workshop";
export type { Example };

const lists = import.meta.glob<Example[]>("./list/*.ts", { eager: true, import: "default" });

const place = ({ scenario: { method } }: Example): number =>
  ALL_METHODS.indexOf(method) - (METHODS[method].reachesTarget ? ALL_METHODS.length : 0);

/** Targets first, then plans, each in the order of the methods. */
export const EXAMPLES: Example[] = Object.values(lists)
  .flat()
  .sort((a, b) => place(a) - place(b));

export const exampleFor = (method: Method): Example | undefined =>
  EXAMPLES.find((example) => example.scenario.method === method);

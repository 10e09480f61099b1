// The pages of a worksheet and of its answer key.
import type { JSX } from "preact";
import { METHODS } from "../../methods";
import { amountText } from "../../pictures/parts/PackingBars";
import { PlainTable, type Table } from "../../ui/DataTable";
import { itemName, listed, resourceName } from "../../ui/names";
import { exact } from "../../ui/numbers";
import type { Variant } from "./variants";

function instanceTable({ scenario: { instance, method } }: Variant): Table {
  const { items, resources } = instance;
  const { lever } = METHODS[method];
  const changed = lever === "profits" ? "maxRaise" : lever === "costs" ? "maxCut" : undefined;
  const optional: [string, (string | number | undefined)[], string | number][] = [
    ["Up to d", items.map((item) => (item.limit === 1 ? undefined : item.limit)), 1],
    ["Divisible", items.map((item) => (item.divisible ? "yes" : undefined)), "no"],
    ["Largest change α", items.map((item) => changed && item[changed]), "usual"],
  ];
  const extra = optional.filter(([, cells]) => cells.some((cell) => cell !== undefined));
  const cost = (_: unknown, index: number): string =>
    resources.length > 1 ? `Cost in ${resourceName(instance, index)}` : "Cost a";
  return {
    caption: listed(
      resources.map(
        ({ capacity }, index) => `${resourceName(instance, index)} b = ${exact(capacity ?? 0)}`,
      ),
    ),
    head: ["Item", "Profit c", ...resources.map(cost), ...extra.map(([name]) => name)],
    rows: items.map((item, index) => [
      itemName(instance, index),
      item.profit,
      ...item.costs,
      ...extra.map(([, cells, usual]) => cells[index] ?? usual),
    ]),
  };
}

function task({
  scenario: { instance, method, percent = 0, resource = 0 },
  answer,
}: Variant): string {
  const { name, phrase, lever } = METHODS[method];
  if (!answer.inner)
    return `Find a plan by ${phrase} (${name}). Write down each step, the plan and its profit.`;
  const where = instance.resources.length > 1 ? ` in ${resourceName(instance, resource)}` : "";
  const cuts = ` Unless the table says otherwise, a cost${where} may fall by at most half, rounded down.`;
  const raises = " Unless the table says otherwise, a profit may at most double.";
  const rule = lever === "costs" ? cuts : lever === "profits" ? raises : "";
  return `Raise the profit by ${exact(percent)}\u00a0% by ${phrase} (${name}), planning with ${METHODS[answer.inner].name}.${rule} Write down the target, each step, the change and the new plan.`;
}

function solution({
  scenario: { instance, method },
  answer: { plan, profit, goal, status },
}: Variant): string {
  const parts = (amounts: number[], write: (amount: string, index: number) => string): string =>
    listed(
      amounts.flatMap((amount, index) => (amount ? [write(amountText(amount), index)] : [])),
    ) || "nothing";
  const name = METHODS[method].lever === "capacities" ? resourceName : itemName;
  const taken = `Plan: ${parts(plan, (amount, item) => `${amount} × ${itemName(instance, item)}`)}. Profit: ${amountText(profit)}.`;
  if (!goal) return taken;
  const change = parts(goal.change, (amount, part) => `${name(instance, part)} by ${amount}`);
  return `Target: ${amountText(goal.target)}${status === "unreachable" ? ", out of reach" : ""}. Change: ${change}. ${taken}`;
}

export interface SheetsProps {
  variants: Variant[];
  seed: number;
  isKey: boolean;
}

export function Sheets({ variants, seed, isKey }: SheetsProps): JSX.Element {
  return (
    <div class="sheets">
      {variants.map((variant, index) => (
        <article key={index}>
          <h3>
            {isKey && "Answer key: "}
            {variant.scenario.instance.title ?? "Knapsack"}, variant {index + 1}{" "}
            <small>seed {seed}</small>
          </h3>
          {!isKey && <p class="name">Name:</p>}
          <p>{isKey ? solution(variant) : task(variant)}</p>
          <PlainTable table={isKey ? variant.steps : instanceTable(variant)} />
          {!isKey && <p class="working">Your working</p>}
        </article>
      ))}
    </div>
  );
}

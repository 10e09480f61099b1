/**
 * A scenario as its items' numbers, their names in JSON, and all the rest in JSON. Undefined for
 * anything irregular, which then takes the slow way and gets its error message there.
 * @param {unknown} scenario
 * @param {number} mostNumbers
 */
export function packScenario(scenario, mostNumbers) {
  const { items, resources } = scenario?.instance ?? {};
  if (!Array.isArray(items) || !Array.isArray(resources)) return undefined;
  const width = 5 + resources.length;
  if (items.length * width > mostNumbers) return undefined;
  const numbers = new Float64Array(items.length * width);
  const isOptional = (value) => value === undefined || Number.isFinite(value);
  let [at, isNamed] = [0, false];
  for (const item of items) {
    const { name, profit, costs, limit, divisible, maxCut, maxRaise } = item ?? {};
    const isRegular =
      Number.isFinite(profit) &&
      Array.isArray(costs) &&
      costs.length === resources.length &&
      isOptional(limit) &&
      isOptional(maxCut) &&
      isOptional(maxRaise) &&
      (divisible === undefined || typeof divisible === "boolean") &&
      (name === undefined || typeof name === "string");
    if (!isRegular) return undefined;
    isNamed ||= name !== undefined;
    // What is absent becomes NaN.
    numbers[at++] = profit;
    numbers[at++] = limit ?? Number.NaN;
    numbers[at++] = divisible === undefined ? Number.NaN : Number(divisible);
    numbers[at++] = maxCut ?? Number.NaN;
    numbers[at++] = maxRaise ?? Number.NaN;
    for (let index = 0; index < costs.length; index++) {
      if (!Number.isFinite(costs[index])) return undefined;
      numbers[at++] = costs[index];
    }
  }
  const names = JSON.stringify(isNamed ? items.map((item) => item.name) : []);
  return [
    numbers,
    names,
    JSON.stringify({ ...scenario, instance: { ...scenario.instance, items: [] } }),
  ];
}

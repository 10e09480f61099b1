import type { Instance, Method } from "@wasm";
import type { Example } from "../example";

export const workshop: Instance = {
  title: "Furniture workshop",
  resources: [{ name: "Budget", capacity: 500 }],
  items: [
    { name: "Stool", profit: 40, costs: [24], limit: 6 },
    { name: "Chair", profit: 60, costs: [34], limit: 6 },
    { name: "Shelf", profit: 95, costs: [54], limit: 3 },
    { name: "Bench", profit: 95, costs: [65], limit: 2 },
    { name: "Desk", profit: 180, costs: [83], limit: 2 },
    { name: "Wardrobe", profit: 195, costs: [92], limit: 1 },
  ],
};

const target = (method: Method, shows: string): Example => ({
  id: `workshop-${method}`,
  shows,
  scenario: { version: 1, instance: workshop, method, percent: 20 },
});

export const workshopCuts = target("cost-dichotomy", "20 % more profit from cheaper parts");

export default [
  workshopCuts,
  target("capacity-dichotomy", "20 % more profit from a larger budget"),
  target("profit-dichotomy", "20 % more profit from higher prices"),
  target("complement", "a larger budget, found by leaving things out"),
  target("least-cut", "the same target for a far smaller cut"),
  {
    id: "workshop-greedy",
    shows: "a quick plan that is not the best",
    scenario: { version: 1, instance: workshop, method: "greedy" },
  },
] satisfies Example[];

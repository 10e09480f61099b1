import type { Instance, Method } from "@wasm";
import { type Example, instanceOf } from "../example";

export const van = instanceOf("Delivery van", { Weight: 36, Space: 26 }, [
  ["Rug", 35, 4, 8],
  ["Sofa", 85, 3, 12],
  ["Clock", 55, 4, 2],
  ["Piano", 90, 8, 6],
  ["Tiles", 30, 10, 3],
  ["Safe", 65, 11, 2],
  ["Stove", 85, 9, 9],
  ["Anvil", 25, 11, 2],
]);

export const picnic = instanceOf("Picnic basket", { Space: 10 }, [
  ["Cheese", 7, 4],
  ["Salt", 1, 1],
  ["Melon", 4, 6],
  ["Pie", 9, 6],
]);

export const barge = instanceOf(
  "River barge",
  { Weight: 32, Deck: 20, Crew: 33 },
  [
    ["Tractor", 50, 2, 6, 3],
    ["Boiler", 35, 10, 2, 8],
    ["Grain", 75, 12, 7, 10],
    ["Crane", 80, 2, 6, 5],
    ["Sand", 60, 8, 5, 11],
    ["Oil", 50, 4, 5, 4],
    ["Turbine", 65, 9, 4, 8],
    ["Coal", 50, 11, 1, 11],
  ],
  ["Grain", "Sand", "Oil", "Coal"],
);

export const satellite = instanceOf("Small satellite", { Mass: 20, Power: 14 }, [
  ["Radar", 30, 1, 10],
  ["Boom", 30, 10, 4],
  ["Camera", 35, 8, 1],
  ["Clock", 20, 5, 1],
  ["Radio", 35, 8, 3],
  ["Laser", 40, 8, 9],
]);

export const festival = instanceOf("Festival stage", { Minutes: 100 }, [
  ["Folk", 50, 19],
  ["Choir", 55, 27],
  ["Jazz", 42, 16],
  ["Rock", 86, 34],
  ["Poet", 46, 12],
  ["Mime", 30, 10],
  ["Soul", 84, 30],
  ["Opera", 94, 40],
  ["Brass", 51, 21],
]);

const town = instanceOf("Town projects", { Money: 28, Staff: 32, Land: 41 }, [
  ["Clinic", 85, 3, 3, 9],
  ["Pool", 55, 11, 8, 8],
  ["Depot", 30, 6, 7, 11],
  ["Bridge", 50, 9, 7, 10],
  ["Arena", 30, 8, 11, 12],
  ["Library", 55, 3, 10, 9],
  ["School", 80, 9, 8, 10],
  ["Park", 45, 1, 5, 7],
  ["Museum", 40, 5, 11, 6],
  ["Market", 40, 8, 2, 9],
]);

const plan = (id: string, instance: Instance, method: Method, shows: string): Example => ({
  id,
  shows,
  scenario: { version: 1, instance, method },
});

export default [
  plan("van", van, "pairs", "two items that suit each other beat greedy"),
  plan("picnic", picnic, "pairs", "the paper’s promise fails"),
  plan("barge-ratio", barge, "mixed-ratio", "a result below the paper’s “lower bound”"),
  plan("barge-penalty", barge, "mixed-penalty", "rising prices reshuffle the ranking"),
  plan("satellite", satellite, "romanovskii", "a whole tree, with two better records"),
  plan("festival", festival, "exact", "a core that grows, and states that fall away"),
  plan("town", town, "exact", "each record settles more items"),
];

import { expect, test } from "vitest";
import { command, levelsOf, mean, metricsOf, seeds, tw } from "./support.js";

const evolved = tw.describe("cave").presets.filter(({ name }) => name.startsWith("Evolved"));

test("four evolved rules ship", () => expect(evolved.length).toBeGreaterThanOrEqual(4));

test.each(evolved)("$name keeps its raw floor in one region", async ({ name, params }) => {
  for (const id of ["cave", "endless-cave"]) {
    const measured = (await levelsOf(id, seeds(100, 5000), { ...params, finish: false })).map(metricsOf);
    const [largest, open] = ["largest_region", "open"].map((metric) =>
      mean(measured.map((metrics) => metrics[metric])),
    );
    console.log(`${name}, ${id}: largest region ${largest.toFixed(3)}, open ${open.toFixed(3)}`);
    expect(largest).toBeGreaterThanOrEqual(0.95);
    expect(Math.abs(open - 0.5)).toBeLessThan(0.15);
  }
});

test("evolution gives one result with any number of threads, natively and in WebAssembly", () => {
  const settings = { population: 30, maps: 4, generations: 4 };
  const args = Object.entries(settings).flatMap(([name, value]) => ["--set", `${name}=${value}`]);
  const printed = command("evolve", ...args, "--threads", "1").stdout;
  expect(command("evolve", ...args, "--threads", "7").stdout).toBe(printed);
  let last = { next: tw.caves.firstPopulation(settings) };
  for (const i of seeds(4)) last = tw.caves.breed(settings, i, last.next, tw.caves.scoreRules(settings, i, last.next));
  expect(last.leaders).toEqual(JSON.parse(printed.trim().split("\n").at(-1)).leaders);
});

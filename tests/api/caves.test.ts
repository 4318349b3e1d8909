import { readFileSync } from "node:fs";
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

const linesOf = (...args) =>
  command("evolve", ...args)
    .stdout.trim()
    .split("\n")
    .map(JSON.parse);

test("version 1 of the lab runs as release 1 did", () => {
  const released = JSON.parse(readFileSync("tests/release-1/files/evolution.json", "utf8"));
  for (const { args, generations } of released) expect(linesOf("--lab", "1", ...args)).toMatchObject(generations);
  const defaults = Object.fromEntries(tw.caves.describeLab(1).params.map((param) => [param.name, param.default]));
  expect(defaults).toMatchObject({ radius: 3, population: 200, generations: 60, maps: 20, open: 0.55 });
  expect(() => tw.caves.firstPopulation({ v: 9 })).toThrow(/versions 1 to 2, not "9"/);
});

test("the paper's experiment is the same in both versions of the lab", () => {
  const run = (lab) => linesOf("--lab", lab, "--preset", "As published", "--set", "generations=2");
  expect(run("2")).toEqual(run("1"));
});

test("the elite is kept, both searches start alike, and the unseen maps are others", () => {
  const run = linesOf("--set", "generations=12");
  expect(run.map(({ best }) => best)).toEqual(run.map(({ best }) => best).sort());
  expect(run[0].random).toBe(run[0].unseen);
  expect(run.at(-1).unseen).not.toBe(run.at(-1).best);
});

test("a favourite with fewer rings and phases acts as before when it is bred from", async () => {
  const rule = "<=0.656 <0.306";
  const [filledOut] = tw.caves.breedFavourites({}, 1, [rule]);
  const caveOf = async (text) =>
    (await tw.generate("endless-cave", { params: { rule: text, steps: 8, finish: false } })).text();
  expect([filledOut === rule, await caveOf(filledOut)]).toEqual([false, await caveOf(rule)]);
});

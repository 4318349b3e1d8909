import { expect, test } from "vitest";
import { rowsOf, straightness } from "../../bench/top-down.js";
import { levelsOf, many, mean, metricsOf, seeds, tw } from "./support.js";

test("version 1's raw dungeons are new, and measure like the quadtree's", async () => {
  const made = await levelsOf("dungeon-gan@1", seeds(200), { finish: false });
  const training = await levelsOf("quadtree", seeds(4000), { finish: false });
  const known = new Set(training.map((level) => level.text()));
  expect(new Set(made.map((level) => level.text()).filter((text) => !known.has(text))).size).toBe(200);
  const [gan, quadtree] = [made, training.slice(0, 200)].map((levels) => levels.map(metricsOf));
  const average = (levels, id) => mean(levels.map((metrics) => metrics[id]));
  expect(Math.abs(average(gan, "open") - average(quadtree, "open"))).toBeLessThan(0.05);
  expect(Math.abs(average(gan, "regions") / average(quadtree, "regions") - 1)).toBeLessThan(0.3);
});

test.each(["quadtree", "dungeon-gan"])("finished levels of %s are one region with a way out", async (id) => {
  for (const level of await levelsOf(id, seeds(many(1000)))) {
    expect([metricsOf(level).regions, tw.evaluate(level).completable], level.link).toEqual([1, true]);
  }
});

const raw = (count, params) => levelsOf("dungeon-gan", seeds(count), { finish: false, ...params });

test.each([
  ["halls", "quadtree@1", { min_leaf: 6, room: 0.75, walls: 0.75, loops: 1 }],
  ["catacombs", "quadtree@1", { split: 1, room: 0.6, walls: 1, loops: 0.6 }],
  ["caves", "cave@1", { fill: 0.465, steps: 5, smallest: 30 }],
])("raw %s are distinct, mostly one region, and as straight as their teacher's", async (style, teacher, params) => {
  const made = await raw(200, { style });
  const taught = await levelsOf(teacher, seeds(20), { ...params, width: 128, height: 96 });
  expect(new Set(made.map((level) => level.text())).size).toBe(200);
  expect(mean(made.map((level) => metricsOf(level).largest_region))).toBeGreaterThan(0.9);
  expect(Math.abs(mean(made.map(straightness)) - mean(taught.map(straightness)))).toBeLessThan(0.05);
});

test("the morph goes from one style to the other", async () => {
  const [[halls], [between], [morphed], [caves]] = await Promise.all(
    [{}, { morph: 0.5 }, { morph: 1 }, { style: "caves" }].map((params) => raw(1, params)),
  );
  expect(morphed.text()).toBe(caves.text());
  expect(new Set([halls, between, caves].map((level) => level.text())).size).toBe(3);
});

test("a painted style changes its own part of the map, and no other", async () => {
  const leftHalf = seeds(32 * 48, 0).map((i) => ({ x: i % 32, y: i >> 5 }));
  const painted = tw.addStyles("", leftHalf, 2);
  const [[halls], [mixed], [caves]] = await Promise.all(
    [{}, { painted }, { style: "caves" }].map((params) => raw(1, params)),
  );
  const columns = (level, from, to) => rowsOf(level).map((row) => row.slice(from, to));
  expect(columns(mixed, 0, 16)).toEqual(columns(caves, 0, 16));
  expect(columns(mixed, 48, 64)).toEqual(columns(halls, 48, 64));
  expect(tw.addStyles(painted, leftHalf, -1)).toBe("");
});

test("a network with no styles says that they change nothing", async () => {
  const [level] = await raw(1, { network: "dense", style: "caves" });
  expect(level.notices.join()).toContain("no styles");
});

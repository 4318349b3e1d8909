import { expect, test } from "vitest";
import { levelsOf, mean, metricsOf, seeds, tw } from "./support.js";

test("raw GAN dungeons are new, and measure like the quadtree's", async () => {
  const made = await levelsOf("dungeon-gan", seeds(200), { finish: false });
  const training = await levelsOf("quadtree", seeds(4000), { finish: false });
  const known = new Set(training.map((level) => level.text()));
  expect(new Set(made.map((level) => level.text()).filter((text) => !known.has(text))).size).toBe(200);
  const [gan, quadtree] = [made, training.slice(0, 200)].map((levels) => levels.map(metricsOf));
  const average = (levels, id) => mean(levels.map((metrics) => metrics[id]));
  expect(Math.abs(average(gan, "open") - average(quadtree, "open"))).toBeLessThan(0.05);
  expect(Math.abs(average(gan, "regions") / average(quadtree, "regions") - 1)).toBeLessThan(0.3);
});

test.each(["quadtree", "dungeon-gan"])("1,000 finished levels of %s are one region with a way out", async (id) => {
  for (const level of await levelsOf(id, seeds(1000))) {
    expect([metricsOf(level).regions, tw.evaluate(level).completable], level.link).toEqual([1, true]);
  }
});

// What the steps and the metrics show, for every generator.
import { gridOf } from "tilewright";
import { expect, test } from "vitest";
import { layOutGraph } from "../../web/src/stage/graphLayout.js";
import { metricsOf, seeds, tw } from "./support.js";

const ids = tw.generators.map(({ id }) => id);
const traceOf = (id, seed = "moss") => tw.trace(tw.link(id, { seed }));

test.each(ids)("no step of %s has a blank stage", async (id) => {
  const tiles = new Map();
  const blank = (await traceOf(id)).filter(({ tileChanges, subject, tree, images, marks, fieldStyle }) => {
    for (const change of tileChanges) tiles.set(change >>> 8, change & 255);
    if (subject !== "level") return (subject === "tree" ? tree : images).length === 0;
    return marks.length === 0 && fieldStyle === "none" && new Set(tiles.values()).size < 2;
  });
  expect(blank.map(({ sentence }) => sentence)).toEqual([]);
});

test.each(ids)("every metric of %s says what it means in a sentence", async (id) => {
  for (const { help } of tw.evaluate(await tw.generate(id)).metrics) expect(help).toMatch(/^[A-Z](\S* ){5,}\S+\.$/);
});

test.each(["dungeon-gan", "platformer-gan"])(
  "%s shows noise, layers, odds and then the likeliest tiles",
  async (id) => {
    const link = tw.link(id, { seed: "moss", params: { finish: false } });
    const [steps, level] = [(await tw.trace(link)).filter(({ title }) => title), await tw.fromLink(link)];
    expect(steps.map(({ title }) => title).join()).toMatch(/^Noise(,(Mix|Look around|Enlarge|Unfold))+,Odds,Choice$/);
    for (const { images, captions } of steps) expect(captions).toHaveLength(images.length);
    const { images, captions } = steps.at(-2);
    const namesOfTile = new Map();
    for (const [i, tile] of level.tiles.entries()) {
      const odds = images.map(({ values }) => (values[i] - 1) / 254);
      expect(Math.abs(odds.reduce((sum, share) => sum + share) - 1)).toBeLessThan(0.05);
      const best = Math.max(...odds);
      if (best > 0.51) namesOfTile.set(tile, new Set(namesOfTile.get(tile)).add(captions[odds.indexOf(best)]));
    }
    expect(new Set([...namesOfTile.values()].map(({ size }) => size))).toEqual(new Set([1]));
  },
);

test.each(["markov", "lstm", "ngram"])("%s zooms to what it draws, and marks the choice among its odds", async (id) => {
  const { width } = await tw.generate(id);
  const tiles = new Map();
  let draws = 0;
  for (const { tileChanges, bars, marks, focus, line } of await traceOf(id)) {
    for (const change of tileChanges) tiles.set(change >>> 8, change & 255);
    if (!bars[0]?.tiles || line === "strike") continue;
    const { x, y, height } = marks.find(({ shape }) => shape === "box");
    const drawn = seeds(height, y).map((row) => String.fromCharCode(tiles.get(row * width + x)));
    expect([x >= focus.x && x < focus.x + focus.width, focus.width < 16]).toEqual([true, true]);
    expect(bars.find(({ chosen }) => chosen).tiles).toBe(drawn.join(""));
    draws++;
  }
  expect(draws).toBeGreaterThan(100);
});

test("no two nodes of a mission's graph share a place, however it wraps", async () => {
  for (const seed of seeds(20)) {
    const { tree } = (await traceOf("grammar", seed)).findLast(({ subject }) => subject === "tree");
    const { places, width } = layOutGraph(tree, (layout) => -Math.abs(layout.width - seed));
    expect(new Set(places.map(({ x, y }) => `${x} ${y}`)).size).toBe(tree.length);
    expect(Math.max(...places.map(({ x }) => x))).toBeLessThan(width);
  }
});

test.each([
  [["----------", "----------", "XXXXXXXXXX"], 1],
  [["--??------", "---E------", "XXXXXXXXXX"], 1 / 1.5],
  [["----------", "---XX--XX-", "XX-------X"], 1 / 3],
])("the leniency of %j is %d", (rows, leniency) => {
  expect(metricsOf(gridOf(rows, "platformer")).leniency).toBeCloseTo(leniency);
});

test("a step of shapes speaks of lines only if it draws some, and of a best fit only if it chose", async () => {
  const steps = await traceOf("shapes", "1");
  const placed = steps.filter(({ line }) => line === "start" || line === "add");
  expect(placed.filter(({ sentence }) => sentence.includes("reaches an edge")).length).toBeGreaterThan(0);
  for (const { line, sentence, marks } of placed) {
    expect(sentence.includes("Each line"), sentence).toBe(marks.some(({ shape }) => shape === "line"));
    expect(sentence.includes("best fit"), sentence).toBe(line === "add");
  }
});

// Open ground, underground and treetops: what each platformer generator learns of them, and how they are drawn.
import { expect, test } from "vitest";
import * as side from "../../bench/side-view.js";
import { corpusOf, everySetting, platformers, rawTexts, settings } from "./side-view.js";
import { command, levelsOf, many, seeds, tw } from "./support.js";

const learners = platformers.filter((id) => tw.describe(id).capabilities.corpus);
const gridOf = (rows) => ({
  kind: "platformer",
  width: rows[0].length,
  height: rows.length,
  tiles: new TextEncoder().encode(rows.join("")),
});

test.each(everySetting)("raw %s, %s, has a whole roof or none, and does not get stuck", (id, setting) => {
  const levels = rawTexts(id, setting, many(id === "lstm" || id === "shapes" ? 200 : 1000));
  expect(levels.filter(side.hasRoofScraps).length / levels.length).toBeLessThan(0.01);
  const fits = levels.filter((rows) => tw.settingOf(gridOf(rows)) === setting);
  expect(fits.length / levels.length).toBeGreaterThan(0.97);
  expect(Math.max(...levels.map(side.longestRepeat))).toBeLessThan(28);
});

test("the measures find the faults of version 1", () => {
  const rowsAt = (link) => command("generate", "--link", link).stdout.trimEnd().split("\n");
  expect(side.longestRepeat(rowsAt("#g=ngram&seed=885&v=1"))).toBeGreaterThan(28);
  expect(side.hasRoofScraps(rowsAt("#g=shapes&seed=1&finish=false&v=1"))).toBe(true);
  expect(side.deadLedges(rowsAt("#g=ngram&seed=kept-17&v=1"))).not.toEqual([]);
  expect(side.goalPad(rowsAt("#g=platformer-gan&seed=kept-22&v=1"))).toBeLessThan(6);
  expect(side.brokenPipeShare([["<>-<-", "[]-[]", "XXXX-"]])).toBe(2 / 7);
});

test.each(settings)("the corpus's %s levels are known for what they are", (setting) => {
  expect(corpusOf(setting).map((rows) => tw.settingOf(gridOf(rows)))).toEqual(Array(12).fill(setting));
});

test.each(learners)("%s finds the settings in a user's corpus, and says which examples it used", async (id) => {
  const corpus = tw.learning.addCorpus(
    [...corpusOf("open").slice(0, 3), ...corpusOf("underground").slice(0, 2)].map(gridOf),
  );
  const made = async (params) => {
    const level = await tw.generate(id, { params: { corpus, finish: false, ...params } });
    return [tw.settingOf(level), level.notices.join(" ")];
  };
  expect(await made({})).toEqual(["open", expect.stringContaining("3 of the 5")]);
  expect(await made({ setting: "underground" })).toEqual(["underground", expect.stringContaining("2 of the 5")]);
  expect(await made({ setting: "treetops" })).toEqual(["open", expect.stringMatching(/No example is in .*treetops/)]);
  expect((await made({ mix: true }))[1]).toBe("");
});

const SCALE = 16;
function pixelsOf(level, scale, more = {}) {
  const view = { width: level.width * scale, height: level.height * scale, left: 0, top: 0, originX: 0, originY: 0 };
  return new Uint32Array(tw.paint(level, { ...view, scale, dark: false, ...more }).slice().buffer);
}

test("each setting has its own sky and its own ground", async () => {
  const [level] = await levelsOf("patterns", seeds(1), { width: 24 });
  const middleOf = (pixels, x, y) => pixels[(y * SCALE + 8) * level.width * SCALE + x * SCALE + 8];
  const aloft = gridOf(["-".repeat(24), "XXXX".padEnd(24, "-"), ...Array(12).fill("-".repeat(24))]);
  const pictures = settings.map((setting) => pixelsOf(aloft, SCALE, { setting }));
  expect(new Set(pictures.map((pixels) => middleOf(pixels, 10, 11))).size).toBe(3);
  expect(new Set(pictures.map((pixels) => middleOf(pixels, 1, 1))).size).toBe(3);
});

test.each([false, true])("underground, ground and enemies stand out from the far wall (dark: %s)", (dark) => {
  const level = gridOf([...Array(12).fill("---"), "E--", "XX-"]);
  const pixels = pixelsOf(level, SCALE, { setting: "underground", dark });
  const luminanceAt = (x, y) => {
    const pixel = pixels[(y * SCALE + 9) * level.width * SCALE + x * SCALE + 9];
    return [0.2126, 0.7152, 0.0722].reduce((sum, part, i) => sum + part * (((pixel >> (8 * i)) & 255) / 255) ** 2.2, 0);
  };
  const contrastAt = (x, y) => (luminanceAt(x, y) + 0.05) / (luminanceAt(2, y) + 0.05);
  // WCAG's least contrast for graphics.
  expect(Math.min(contrastAt(0, 12), contrastAt(1, 13))).toBeGreaterThan(3);
});

test.each([2, 16])("at %d pixels a tile, the flag stands at the goal in every setting", async (scale) => {
  const FLAG = 0xff4a39e8;
  for (const setting of settings) {
    const level = await tw.generate("ngram", { params: { setting, width: 40 } });
    const flagColumns = (more) => {
      const columns = [...pixelsOf(level, scale, more)].flatMap((pixel, i) =>
        pixel === FLAG ? [Math.floor((i % (level.width * scale)) / scale)] : [],
      );
      return [...new Set(columns)];
    };
    expect(Math.max(...flagColumns({}))).toBe(39);
    expect(Math.min(...flagColumns({}))).toBeGreaterThanOrEqual(37);
    expect(flagColumns({ goal: -1 })).toEqual([]);
  }
});

test("most short treetop levels look it, and hardly any open one does", async () => {
  const shareInTrees = async (setting) => {
    const levels = (
      await Promise.all(platformers.map((id) => levelsOf(id, seeds(many(160)), { setting, width: 32 })))
    ).flat();
    return levels.filter((level) => tw.settingOf(level) === "treetops").length / levels.length;
  };
  expect(await shareInTrees("treetops")).toBeGreaterThan(0.9);
  expect(await shareInTrees("open")).toBeLessThan(0.04);
});

import { gridOf } from "tilewright";
import { expect, test } from "vitest";
import { command, hasOutsideData, levelsOf, many, outside, seeds, tw } from "./support.js";

function windowsOf({ width, height, tiles }, across, down, step = 1) {
  const found = new Set();
  const text = new TextDecoder().decode(tiles);
  for (let y = 0; y + down <= height; y++) {
    for (let x = 0; x + across <= width; x += step)
      found.add(
        seeds(down, y)
          .map((row) => text.slice(row * width + x, row * width + x + across))
          .join(),
      );
  }
  return found;
}

const strangers = (level, examples, ...size) => {
  const known = new Set(examples.flatMap((example) => [...windowsOf(example, size[0], size[1])]));
  return [...windowsOf(level, ...size)].filter((window) => !known.has(window));
};

const samples = tw.describe("wfc").params.find(({ name }) => name === "sample").choices;

test.each(samples)("every window of wfc's output occurs in the sample %s", async (sample) => {
  for (const n of sample === "village" ? [2, 3] : [2, 3, 4]) {
    const level = await tw.generate("wfc", { params: { sample, n, finish: false } });
    expect(strangers(level, tw.learning.examples(level.link), n, n)).toEqual([]);
  }
});

test.each(samples)("at n=1, every pair of neighbours occurs in the sample %s", async (sample) => {
  const level = await tw.generate("wfc", { params: { sample, n: 1, finish: false } });
  const examples = tw.learning.examples(level.link);
  expect([...strangers(level, examples, 2, 1), ...strangers(level, examples, 1, 2)]).toEqual([]);
  expect(strangers(level, examples, 3, 3)).not.toEqual([]);
});

test("a finished level has one pair of stairs, however often the sample's were copied", async () => {
  const corpus = tw.learning.addCorpus([
    gridOf([".......", "..<....", ".......", "....>..", ".......", "..#....", "......."], "dungeon"),
  ]);
  const stairsIn = async (finish) =>
    (await tw.generate("wfc", { params: { corpus, n: 2, finish } })).text().match(/[<>]/g).length;
  expect([(await stairsIn(false)) > 10, await stairsIn(true)]).toEqual([true, 2]);
});

test.each(tw.describe("wfc").presets)("$name succeeds on at least 99% of seeds at 128×128", async ({ params }) => {
  const runs = await Promise.allSettled(
    seeds(many(100)).map((seed) =>
      tw.generate("wfc", { seed, params: { ...params, width: 128, height: 128, finish: false } }),
    ),
  );
  expect(runs.filter(({ status }) => status === "fulfilled").length).toBeGreaterThanOrEqual(0.99 * runs.length);
});

test("wfc wraps, honours pins, and says what it cannot do", async () => {
  const rows = (await tw.generate("wfc", { params: { wrap: true, pins: "5.5.1.94" } })).text().trim().split("\n");
  expect(rows[5][5]).toBe("^");
  const twice = [...rows, ...rows].map((row) => row + row);
  const level = { width: 96, height: 64, tiles: new TextEncoder().encode(twice.join("")) };
  expect(strangers(level, tw.learning.examples(tw.link("wfc")), 3, 3)).toEqual([]);
  await expect(tw.generate("wfc", { params: { pins: "5.5.1.94_6.5.1.126" } })).rejects.toThrow(
    /pin "~" at 6, 5 is impossible/,
  );
  const corpus = tw.learning.addCorpus([
    { kind: "any", width: 3, height: 3, tiles: new TextEncoder().encode("abcdefghi") },
  ]);
  await expect(tw.generate("wfc", { params: { corpus } })).rejects.toThrow(/cannot tile/);
});

test.skipIf(!hasOutsideData)("wfc and markov learn from Lode Runner", () => {
  for (const id of ["wfc", "markov"]) {
    const { status, stdout } = command("generate", id, "--corpus", `${outside}/vglc/lode-runner`);
    expect([status, /^[Bb.#GEM\n-]+$/.test(stdout), new Set(stdout).size > 4]).toEqual([0, true, true]);
  }
});

test("no section of shapes is a copy", async () => {
  const corpus = tw.learning.examples();
  const known = new Set(corpus.flatMap((example) => [...windowsOf(example, 16, 14)]));
  for (const level of await levelsOf("shapes", seeds(40), { finish: false })) {
    expect([...windowsOf(level, 16, 14, 16)].filter((section) => known.has(section))).toEqual([]);
  }
});

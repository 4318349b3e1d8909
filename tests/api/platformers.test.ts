import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { command, hasOutsideData, levelsOf, mean, metricsOf, outside, scratchFolder, seeds, tw } from "./support.js";

const platformers = tw.generators.filter(({ kind }) => kind === "platformer").map(({ id }) => id);

function replaysToAWin(level, inputs) {
  const game = tw.play.startGame(level);
  for (const input of inputs) game.step(input);
  const { outcome } = game.state();
  game.delete();
  return outcome === "won";
}

function judgeRaw(id, corpus, ...args) {
  const folder = scratchFolder();
  command("generate", id, "--set", "finish=false", "--count", "100", "--out", folder, ...args);
  return judge(folder, "--corpus", corpus);
}

const judge = (...args) => JSON.parse(execFileSync("python3", ["../shared/tools/judge.py", "platformer", ...args]));

test.each(platformers)("500 finished levels of %s replay to a win, with whole pipes and few changes", async (id) => {
  const changed = [];
  for (const level of await levelsOf(id, seeds(500))) {
    const { inputs, metrics } = tw.evaluate(level);
    const value = (name) => metrics.find((metric) => metric.id === name).value;
    expect([replaysToAWin(level, inputs), value("broken_pipes")], level.link).toEqual([true, 0]);
    changed.push(value("changed"));
  }
  expect(changed.sort((a, b) => a - b)[250]).toBeLessThan(0.02);
});

test.each([
  ["platformer-gan", 0.8],
  ["lstm", 0.97],
])("raw %s is completable at least %d of the time", async (id, share) => {
  const levels = await levelsOf(id, seeds(100), { finish: false });
  expect(mean(levels.map((level) => Number(tw.evaluate(level).completable)))).toBeGreaterThanOrEqual(share);
});

test.each([
  ["gaps", "ground", -1],
  ["enemies", "enemies", 1],
])("the GAN's %s slider moves %s", async (param, metric, sign) => {
  const at = async (value) =>
    mean((await levelsOf("platformer-gan", seeds(15), { [param]: value })).map((level) => metricsOf(level)[metric]));
  const [low, middle, high] = [await at(-sign), await at(0), await at(sign)];
  expect(low).toBeLessThan(middle * 0.9);
  expect(high).toBeGreaterThan(middle * 1.1);
});

test.each([
  ["platformer-gan", { width: 64 }, { ground: 0.35, enemies: 20, completable: true }],
  ["dungeon-gan", { width: 32, height: 24 }, { open: 0.6, path: 70, one_region: true }],
])("CMA-ES beats random search on %s at an equal budget", async (id, params, targets) => {
  const cost = async (atRandom) =>
    mean(
      await Promise.all(
        seeds(4).map(
          async (seed) => (await tw.learning.search(tw.link(id, { seed, params }), { targets, atRandom })).best,
        ),
      ),
    );
  const [guided, random] = [await cost(false), await cost(true)];
  console.log(`${id}: CMA-ES ${guided.toFixed(3)}, random ${random.toFixed(3)}`);
  expect(guided).toBeLessThan(random);
});

test.skipIf(!hasOutsideData)("the solver wins the real levels", () => {
  const verdicts = command("evaluate", `${outside}/vglc/smb`).stdout.trim().split("\n").map(JSON.parse);
  expect(verdicts.filter(({ completable }) => completable)).toHaveLength(readdirSync(`${outside}/vglc/smb`).length);
});

test.skipIf(!hasOutsideData)("markov on the real levels is as close as the reference", () => {
  const judged = judgeRaw("markov", `${outside}/vglc/smb`, "--corpus", `${outside}/vglc/smb`);
  expect(judged.kl_corpus_to_levels).toBeLessThanOrEqual(0.14);
  expect(judged.kl_levels_to_corpus).toBeLessThanOrEqual(0.36);
  expect(judged.broken_pipe_tiles).toBeLessThan(0.01);
});

test.skipIf(!hasOutsideData).each([
  ["platformer-gan", 0.05],
  ["lstm", 0.01],
])("the outside judge passes raw %s", (id, mostBroken) => {
  const corpus = judge("data/corpus-1");
  const judged = judgeRaw(id, "data/corpus-1");
  expect(judged.broken_pipe_tiles).toBeLessThanOrEqual(mostBroken);
  for (const density of ["pipes_per_100", "enemies_per_100", "gap_columns_per_100"])
    expect(Math.abs(judged[density] / corpus[density] - 1), density).toBeLessThan(0.35);
  expect(judged.distinct_screens).toBeGreaterThanOrEqual(0.95);
  expect(judged.copied_screens).toBeLessThanOrEqual(0.05);
});

test("a search says that it turned finishing off, unless that was off already", async () => {
  const search = (finish) =>
    tw.learning.search(tw.link("dungeon-gan", { params: { finish } }), { targets: { open: 0.5 }, generations: 1 });
  expect([(await search(true)).notices, (await search(false)).notices]).toEqual([
    [expect.stringMatching(/finishing turned off/)],
    [],
  ]);
  expect(command("search", "dungeon-gan", "--target", "open=0.5", "--generations", "1").stderr).toMatch(
    /finishing turned off/,
  );
});

import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import * as side from "../../bench/side-view.js";
import { rowsOf } from "../../bench/top-down.js";
import { corpusOf, everySetting, platformers, rawTexts, settings } from "./side-view.js";
import {
  command,
  hasOutsideData,
  levelsOf,
  many,
  mean,
  metricsOf,
  outside,
  scratchFolder,
  seeds,
  tw,
} from "./support.js";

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

test.each(everySetting)("finished %s, %s, replays to a win, with sure footing and few changes", async (id, setting) => {
  const changed = [];
  for (const level of await levelsOf(id, seeds(many(120)), { setting })) {
    const { inputs, metrics } = tw.evaluate(level);
    const value = (name) => metrics.find((metric) => metric.id === name).value;
    expect([replaysToAWin(level, inputs), value("broken_pipes")], level.link).toEqual([true, 0]);
    expect(side.deadLedges(rowsOf(level)), level.link).toEqual([]);
    expect(side.goalPad(rowsOf(level)), level.link).toBeGreaterThanOrEqual(6);
    changed.push(value("changed"));
  }
  expect(changed.sort((a, b) => a - b)[changed.length / 2]).toBeLessThan(0.015);
});

test.each(platformers)("%s keeps its landings and its last pad at odd widths", async (id) => {
  for (const seed of seeds(30)) {
    const level = await tw.generate(id, { seed, params: { setting: settings[seed % 3], width: 15 + seed } });
    expect([side.deadLedges(rowsOf(level)), side.goalPad(rowsOf(level)) >= 6], level.link).toEqual([[], true]);
  }
});

const networks = ["platformer-gan", "lstm"].flatMap((id) => settings.map((setting) => [id, setting]));

test.each(networks)("raw %s, %s, is sound, and like its corpus without copying it", async (id, setting) => {
  const levels = await levelsOf(id, seeds(100), { setting, finish: false });
  expect(mean(levels.map((level) => Number(tw.evaluate(level).completable === true)))).toBeGreaterThanOrEqual(0.95);
  const [texts, corpus] = [levels.map(rowsOf), corpusOf(setting)];
  expect(side.brokenPipeShare(texts)).toBeLessThanOrEqual(0.01);
  for (const [i, rate] of side.ratesOf(texts).entries())
    expect(Math.abs(rate / side.ratesOf(corpus)[i] - 1), ["pipes", "enemies", "gaps"][i]).toBeLessThan(0.25);
  expect(side.copiedShare(texts, corpus)).toBeLessThanOrEqual(id === "lstm" ? 0.01 : 0);
});

test.each(settings)("raw shapes, %s, breaks under 3%% of its pipe tiles", (setting) => {
  expect(side.brokenPipeShare(rawTexts("shapes", setting, 60))).toBeLessThan(0.03);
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
  const judged = judgeRaw("markov", `${outside}/vglc/smb`, "--corpus", `${outside}/vglc/smb`, "--set", "mix=true");
  expect(judged.kl_corpus_to_levels).toBeLessThanOrEqual(0.14);
  expect(judged.kl_levels_to_corpus).toBeLessThanOrEqual(0.36);
  expect(judged.broken_pipe_tiles).toBeLessThan(0.01);
});

test.skipIf(!hasOutsideData)("the outside judge agrees with our measures", () => {
  const judged = judgeRaw("platformer-gan@1", "data/corpus-1");
  const texts = rawTexts("platformer-gan@1", null, 100);
  const ours = [side.brokenPipeShare(texts), ...side.ratesOf(texts)].map((value) => expect.closeTo(value, 3));
  expect([judged.broken_pipe_tiles, judged.pipes_per_100, judged.enemies_per_100, judged.gap_columns_per_100]).toEqual(
    ours,
  );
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

test("enemies can be seen before they wake", async () => {
  const level = await tw.generate("lstm", { seed: "fox", params: { width: 60 } });
  const game = tw.play.startGame(level);
  expect(game.state().sleepers.length / 2).toBe(level.text().match(/E/g).length);
  game.delete();
});

// Rule sets, shared runs, and levels that adapt. The core's tests have the rules themselves.
import { writeFileSync } from "node:fs";
import { Input } from "tilewright";
import { describe, expect, test } from "vitest";
import { failureRate, meanDifficulty, PLAYERS, TRIES } from "../../web/src/play/players.js";
import { command, everyVersion, many, metricsOf, scratchFolder, seeds, tw } from "./support.js";

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

test("what release 1 made plays by the classic rules, and all else by the arcade ones", () => {
  const isOfRelease1 = ({ id, version, versions }) => version === 1 && (versions.length > 1 || id === "endless-cave");
  for (const info of everyVersion) expect(info.rules, info.id).toBe(isOfRelease1(info) ? "classic" : "arcade");
});

test.each(["bsp", "ngram"])("a verdict on %s names its rules, and its inputs win by them", async (id) => {
  const [old, level] = [await tw.generate(`${id}@1`), await tw.generate(id)];
  const bare = { ...level, link: "" };
  const rules = [old, level, bare, { ...bare, rules: "arcade" }].map((one) => tw.evaluate(one).rules);
  expect(rules).toEqual(["classic", "arcade", "classic", "arcade"]);
  expect(tw.play.judge(level, tw.evaluate(level).inputs)).toMatchObject({ won: true, deaths: 0 });
  expect(() => tw.evaluate({ ...level, rules: "modern" })).toThrow(/classic or arcade/);

  const file = `${scratchFolder()}/level.json`;
  writeFileSync(file, tw.files.export(level, "json")[0].bytes);
  const verdictOf = (...args) => JSON.parse(command("evaluate", file, "--route", ...args).stdout);
  expect(verdictOf()).toMatchObject({ rules: "arcade", inputs: [...tw.evaluate(level).inputs] });
  expect(verdictOf("--rules", "classic").rules).toBe("classic");
});

test.each(tw.generators.filter(({ capabilities }) => !capabilities.endless))(
  "each finished level of $id is won by its rules",
  async ({ id, presets }) => {
    for (const seed of seeds(many(24))) {
      const { params } = presets[seed % presets.length];
      const level = await tw.generate(id, { seed, params: { ...params, finish: true } });
      if (level.kind !== "any") expect(tw.play.judge(level, tw.evaluate(level).inputs).won, level.link).toBe(true);
    }
  },
);

test("a run's time comes from its inputs, and it wins no other level", async () => {
  const level = await tw.generate("patterns");
  const { inputs } = tw.evaluate(level);
  const run = tw.play.packRun(inputs);
  const { time } = tw.play.judge(level, tw.play.unpackRun(run));
  expect(time).toBeGreaterThan(inputs.length - 4);
  expect(tw.play.judge(level, tw.play.unpackRun(`${run}c500`)).time).toBe(time);
  expect(tw.play.judge(level, tw.play.unpackRun(run.slice(0, run.length / 2))).won).toBe(false);
  expect(tw.play.judge(await tw.fromLink(tw.play.nextLink(level.link)), inputs).won).toBe(false);
});

test("the next level has the next seed and the same settings, without the drawing", () => {
  const link = tw.link("bsp", { seed: "moss", params: { width: 30, edits: tw.addEdits("", [{ x: 3, y: 3 }], "#") } });
  expect(tw.play.nextLink(link)).toBe(tw.link("bsp", { seed: "moss-2", params: { width: 30 } }));
});

describe("endless play", () => {
  const link = tw.link("patterns");
  const deliverDue = async (run) => run.order() && run.deliver(await tw.play.makeStretch(link, run.order()));

  test.each(["patterns", "rhythm", "ngram"])("a harder stretch of %s is less lenient, and can be won", async (id) => {
    const leniencyAt = async (difficulty) => {
      const values = [];
      for (const number of seeds(6)) {
        const level = { kind: "platformer", ...(await tw.play.makeStretch(tw.link(id), { number, difficulty })).grid };
        expect(tw.evaluate({ ...level, rules: "arcade" }).completable).toBe(true);
        values.push(metricsOf(level).leniency);
      }
      return mean(values);
    };
    const [easy, middling, hard] = [await leniencyAt(0), await leniencyAt(50), await leniencyAt(100)];
    expect([easy > middling + 0.03, middling > hard + 0.03]).toEqual([true, true]);
  });

  test("deaths and votes move the difficulty and say why, and a third death brings an easier stretch", async () => {
    const run = tw.play.startEndless(link);
    await deliverDue(run);
    run.vote("too-easy");
    for (let frame = 0; frame < 20_000 && run.history().stretches.length < 2; frame++) {
      await deliverDue(run);
      run.step(Input.right);
    }
    const { turns, stretches } = run.history();
    expect(turns.map(({ reason }) => reason)).toEqual([
      "Said it is too easy: up from 30 to 50.",
      "Died: down from 50 to 40.",
      "Died: down from 40 to 30.",
      "Died: down from 30 to 20.",
    ]);
    expect(stretches.map(({ order, deaths }) => [order.difficulty, deaths.length / 2])).toEqual([
      [30, 3],
      [20, 0],
    ]);
    run.delete();
  });

  test.each(["patterns", "ngram"])("weak and strong players of %s end apart, and fail about as often", async (id) => {
    const runsOf = (shakiness, adapts) =>
      Promise.all(
        seeds(many(4)).map((seed) => tw.play.simulate(tw.link(id, { seed }), { shakiness, adapts, tries: TRIES })),
      );
    const measure = async (of, adapts) =>
      Promise.all(PLAYERS.map(async ({ shakiness }) => (await runsOf(shakiness, adapts)).map(of)));
    const both = await measure((turns) => [meanDifficulty(turns), failureRate(turns)], true);
    const [strong, weak] = both.map((runs) => [0, 1].map((i) => mean(runs.map((run) => run[i]))));
    expect(strong[0] - weak[0]).toBeGreaterThan(25);
    expect(weak[1] - strong[1]).toBeLessThan(0.15);
    const [strongFixed, weakFixed] = (await measure(failureRate, false)).map(mean);
    expect(weakFixed - strongFixed).toBeGreaterThan(0.2);
  });

  test("what cannot be endless is refused", async () => {
    const order = { number: 1, difficulty: 50 };
    await expect(tw.play.makeStretch(tw.link("bsp"), order)).rejects.toThrow(/cannot make a platformer endless/);
    await expect(tw.play.makeStretch(tw.link("wfc"), order)).rejects.toThrow(/only a platformer/);
    await expect(tw.play.makeStretch(link, { number: 1, difficulty: 101 })).rejects.toThrow(/0 to 100/);
    await expect(tw.play.simulate(link, { tries: 1e6 })).rejects.toThrow(/1 to 1000 tries/);
  });
});

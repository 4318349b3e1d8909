// Every claim of every lesson, and every challenge. docs/lessons.md describes a claim.
import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { faultsOf } from "../../web/src/state/classroom/faults.js";
import { asLesson } from "../../web/src/state/classroom/format.js";
import { isMet, keepsToTheRules } from "../../web/src/state/classroom/goals.js";
import { evolve, labMeasures, measures } from "./lesson-measures.js";
import { randomSource } from "./random-recipes.js";
import { many, metricsOf, seeds, tw } from "./support.js";
import { trained, trainingMeasures } from "./training-measures.js";

const read = (file) => JSON.parse(readFileSync(`data/lessons/${file}`, "utf8"));
const lessons = readdirSync("data/lessons")
  .filter((file) => file.endsWith(".json"))
  .map(read);
const steps = lessons.flatMap(({ steps }, i) => steps.map((step, j) => ({ ...step, name: `${i + 1}.${j + 1}` })));
const challenges = steps.filter(({ goals }) => goals);

function linkWith(link, { seed, ...changes }) {
  const recipe = tw.readLink(link).recipe;
  return tw.link(recipe.id, {
    version: recipe.version,
    seed: seed ?? recipe.seed,
    params: { ...recipe.params, ...changes },
  });
}

async function measure(step, claim, changes, seed) {
  const seeded = seed === undefined ? {} : { seed };
  if (step.page?.view === "lab")
    return labMeasures[claim.of](
      evolve({ ...Object.fromEntries(new URLSearchParams(step.page.lab)), seed: 1, ...seeded, ...changes }),
    );
  if (step.page?.view === "train") return trainingMeasures[claim.of](trained(step.page.train, seed, changes));
  const start = linkWith(claim.link ?? step.link, seeded);
  const link = linkWith(start, changes);
  return measures[claim.of] ? measures[claim.of](link, start) : metricsOf(await tw.fromLink(link))[claim.of];
}

function holds({ within, goes, ratio }, values) {
  const isIn = (value, [low, high]) => value >= low && value <= high;
  if (within) return within.length === values.length && values.every((value, i) => isIn(value, within[i]));
  if (ratio) return values.length === 2 && isIn(values[1] / values[0], ratio);
  return (
    values.length > 1 && values.slice(1).every((value, i) => ({ up: value > values[i], down: value < values[i] })[goes])
  );
}

test.each([
  [{ within: [[1, 2]] }, [3]],
  [{ within: [[1, 2]] }, [Number.NaN]],
  [{ ratio: [2, 3] }, [2, 3]],
  [{ goes: "up" }, [1, 2, 2]],
  [{ goes: "sideways" }, [1, 2]],
  [{}, [1, 2]],
])("the claim %j would fail on %j", (claim, values) => expect(holds(claim, values)).toBe(false));

test.each(lessons)("$title is a sound lesson, and each prediction has a claim", (file) => {
  expect(faultsOf(asLesson(file), tw)).toEqual([]);
  for (const { claims, goals, answer } of file.steps) expect(!!goals || (claims.length > 0 && !!answer)).toBe(true);
});

describe.each(steps.filter(({ claims }) => claims.length > 0))("lesson $name", (step) => {
  test.each(step.claims)("$says", async (claim) => {
    const at = claim.at ?? [{}];
    const valuesFor = async (seed) => Promise.all(at.map((changes) => measure(step, claim, changes, seed)));
    // A student gets to any `stop` by scrubbing.
    const unoffered = at.flatMap(Object.keys).filter((name) => name !== "stop" && !step.controls.includes(name));
    expect(claim.drawn ? [] : unoffered, "changes that a student cannot make").toEqual([]);
    const own = await valuesFor();
    expect(holds(claim, own), `on the step's own level: ${own}`).toBe(true);
    const misses = [];
    for (const seed of seeds(Math.ceil(many(claim.seeds ?? 0)))) {
      const values = await valuesFor(seed);
      if (!holds(claim, values)) misses.push(`seed ${seed}: ${values}`);
    }
    expect(misses.length, misses.join("; ")).toBeLessThanOrEqual(
      (claim.seeds ?? 0) * (1 - (claim.holds ?? 0.9)) + 1e-9,
    );
  });
});

async function meets({ goals }, link) {
  const level = await tw.fromLink(link).catch(() => null);
  const result = level && tw.evaluate(level);
  return !!result && goals.every((goal) => isMet(goal, result));
}

/** What a student might do to each kind of control without thinking. `isEnd` pushes sliders all the way. */
function randomValue({ type, min, max, choices, editor }, current, random, isEnd) {
  const pick = (list) => list[Math.floor(random() * list.length)];
  const number = isEnd ? pick([min, max, current]) : min + random() * (max - min);
  const word = () => pick(["room", "fight", "treasure", "[room treasure]"]);
  const words = () =>
    seeds(1 + Math.floor(random() * 3))
      .map(word)
      .join(" ");
  const scribble = () => Uint8Array.from(seeds(196), () => (random() < 0.9 ? "," : pick([..."~:T="])).charCodeAt(0));
  const byEditor = {
    rule: () => current.replace(/[\d.]+/g, (threshold) => (isEnd ? pick([0, 1, threshold]) : random().toFixed(2))),
    grammar: () => `Quest -> entrance ${words()} ${pick(["key", `[${words()} key]`])} ${words()} lock ${words()} exit`,
    sample: () =>
      isEnd ? current : tw.learning.addCorpus([{ kind: "any", width: 14, height: 14, tiles: scribble() }]),
    model: () => current,
    program() {
      const picture = () =>
        seeds(3)
          .map(() => pick([..."#._@o"]))
          .join("");
      return `${current}\n${pick(["one", "one 9", "one 300", "all 2"])}\n${picture()} -> ${picture()}`;
    },
  };
  if (editor) return byEditor[editor]();
  return { int: Math.round(number), float: number, bool: random() < 0.5, choice: pick(choices) }[type];
}

async function luckyShare(challenge, tries, isEnd) {
  const { id, version, params } = tw.readLink(challenge.link).recipe;
  const offered = tw.describe(id, version).params.filter(({ name }) => challenge.controls.includes(name));
  const random = randomSource(7);
  let lucky = 0;
  for (const number of seeds(tries)) {
    const changes = Object.fromEntries(
      offered.map((param) => [param.name, randomValue(param, params[param.name], random, isEnd)]),
    );
    if ("budget" in params) changes.budget = 20_000; // a random program may never end
    const seed = challenge.controls.includes("seed") ? number : undefined;
    lucky += await meets(challenge, linkWith(challenge.link, { seed, ...changes }));
  }
  return lucky / tries;
}

describe.each(challenges)("challenge $name", (challenge) => {
  test("its start fails, and its solution passes", async () => {
    expect([await meets(challenge, challenge.link), await meets(challenge, challenge.solution)]).toEqual([false, true]);
  });

  test("no other challenge's solution passes", async () => {
    const start = tw.readLink(challenge.link).recipe;
    for (const other of challenges.filter((one) => one !== challenge)) {
      const { recipe } = tw.readLink(other.solution);
      // For the same generator, the goals alone must tell them apart.
      const counts =
        recipe.id === start.id || keepsToTheRules(tw.describe(start.id), start, recipe, challenge.controls);
      expect(counts && (await meets(challenge, other.solution)), other.name).toBe(false);
    }
  });

  test("under 1 in 20 random settings pass, and under 1 in 20 with sliders at their ends", async () => {
    expect(await luckyShare(challenge, 120, false)).toBeLessThan(0.05);
    expect(await luckyShare(challenge, 60, true)).toBeLessThan(0.05);
  });
});

test.each(read("released/edition-1.json"))(
  "the first edition's $title is still solved by its solution",
  async (file) => {
    const challenge = file.steps.at(-1);
    expect(faultsOf(asLesson(file), tw)).toEqual([]);
    expect([await meets(challenge, challenge.link), await meets(challenge, challenge.solution)]).toEqual([false, true]);
  },
);

// Prints the tables of docs/figures.md that measure levels, not speed. They are the same on every machine.
import { readdirSync, statSync } from "node:fs";
import { type Grid, type Level, load, type Params } from "tilewright";
import { letsThrough, straightness } from "./top-down.js";

const tw = await load();
type Measured = Record<string, number>;

function measure(level: Grid): Measured {
  const { metrics, completable } = tw.evaluate(level);
  return { ...Object.fromEntries(metrics.map(({ id, value }) => [id, value])), won: Number(completable === true) };
}

function levelsOf(id: string, params: Params, count: number, first = 1): Promise<Level[]> {
  return Promise.all(Array.from({ length: count }, (_, i) => tw.generate(id, { seed: first + i, params })));
}

async function sample(id: string, params: Params, count: number, first = 1): Promise<Measured[]> {
  return (await levelsOf(id, params, count, first)).map(measure);
}

const mean = (all: Measured[], id: string): number => all.reduce((sum, one) => sum + (one[id] ?? 0), 0) / all.length;
const median = (all: Measured[], id: string): number =>
  all.map((one) => one[id] ?? 0).sort((a, b) => a - b)[all.length >> 1] ?? 0;
const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;
const row = (...cells: (string | number)[]): void => console.log(`| ${cells.join(" | ")} |`);
const head = (...cells: string[]): void => console.log(`\n| ${cells.join(" | ")} |\n|${"---|".repeat(cells.length)}`);

head("Top-down, 200 seeds", "Raw open", "Raw regions", "Finished open", "Finished regions", "Finished completable");
const topDown = tw.generators.filter(
  ({ id, kind }) => (kind === "dungeon" || kind === "cave") && id !== "endless-cave",
);
for (const [id, params] of [
  ...topDown.map(({ id }) => [id, {}] as const),
  ["dungeon-gan", { network: "dense" }] as const,
]) {
  const [raw, finished] = [await sample(id, { ...params, finish: false }, 200), await sample(id, params, 200)];
  row(
    [id, ...Object.values(params)].join(", "),
    percent(mean(raw, "open")),
    mean(raw, "regions").toFixed(1),
    percent(mean(finished, "open")),
    mean(finished, "regions"),
    percent(mean(finished, "won")),
  );
}

head("dungeon-gan, raw, 200 seeds", "Floor in the largest region", "Regions", "Distinct", "Straight wall");
for (const style of tw.describe("dungeon-gan").params.find(({ name }) => name === "style")?.choices ?? []) {
  const levels = await levelsOf("dungeon-gan", { style, finish: false }, 200);
  const all = levels.map((level) => ({ ...measure(level), straight: straightness(level) }));
  const distinct = new Set(levels.map((level) => level.text())).size;
  row(
    style,
    percent(mean(all, "largest_region")),
    mean(all, "regions").toFixed(1),
    distinct,
    percent(mean(all, "straight")),
  );
}

head("A body gets through, 200 seeds", "2×2, `corridor=1`", "2×2, `corridor=2`", "3×3, `corridor=3`");
for (const { id } of topDown) {
  const passing = async (corridor: number, side: number): Promise<string> =>
    percent((await levelsOf(id, { corridor }, 200)).filter((level) => letsThrough(level, side)).length / 200);
  row(id, await passing(1, 2), await passing(2, 2), await passing(3, 3));
}

head("Evolved rule, raw, 100 unseen seeds", "Floor in the largest region", "The same, endless", "Open");
for (const { name, params } of tw.describe("cave").presets.filter((preset) => preset.name.startsWith("Evolved"))) {
  const [cave, endless] = [
    await sample("cave", { ...params, finish: false }, 100, 5000),
    await sample("endless-cave", { ...params, finish: false }, 100, 5000),
  ];
  row(
    name,
    percent(mean(cave, "largest_region")),
    percent(mean(endless, "largest_region")),
    percent(mean(cave, "open")),
  );
}

head("Platformer, 100 seeds", "Raw completable", "Raw broken pipes", "Finished completable", "Median tiles changed");
for (const { id } of tw.generators.filter(({ kind }) => kind === "platformer")) {
  const [raw, finished] = [await sample(id, { finish: false }, 100), await sample(id, {}, 100)];
  row(
    id,
    percent(mean(raw, "won")),
    percent(mean(raw, "broken_pipes")),
    percent(mean(finished, "won")),
    `${(median(finished, "changed") * 100).toFixed(2)}%`,
  );
}

head("Model", "Weights", "File", "Minutes of training, one core");
for (const file of readdirSync("data/models")) {
  const name = file.replace(".safetensors", "");
  const version = name.replace(/(-dense)?-(\d+)$/, "@$2");
  const card = await tw.learning.modelCard(
    tw.link(version, { params: name.includes("dense") ? { network: "dense" } : {} }),
  );
  row(
    name,
    card.weights.toLocaleString("en"),
    `${Math.round(statSync(`data/models/${file}`).size / 1000)} KB`,
    card.training?.minutes ?? "",
  );
}

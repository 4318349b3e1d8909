// Prints the tables of docs/figures.md that measure levels, not speed. They are the same on every machine.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { type Grid, type Level, load, type Params } from "tilewright";
import { native } from "../scripts/native.js";
import * as side from "./side-view.js";
import { letsThrough, rowsOf, straightness } from "./top-down.js";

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
  const passing = async (corridor: number, body: number): Promise<string> =>
    percent((await levelsOf(id, { corridor }, 200)).filter((level) => letsThrough(level, body)).length / 200);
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

const platformers = tw.generators.filter(({ kind }) => kind === "platformer").map(({ id }) => id);
const settings = tw.describe("patterns").params.find(({ name }) => name === "setting")?.choices ?? [];
const everyPlatformer = platformers.flatMap((id) => settings.map((setting) => [id, setting] as const));

head("Raw, 1,000 seeds", "Roof scraps", "Longest repeat", "Broken pipe tiles", "Completable, first 300");
for (const [id, setting] of everyPlatformer) {
  const levels = await levelsOf(id, { setting, finish: false }, 1000);
  const texts = levels.map(rowsOf);
  row(
    `${id}, ${setting}`,
    percent(texts.filter(side.hasRoofScraps).length / texts.length),
    Math.max(...texts.map(side.longestRepeat)),
    percent(side.brokenPipeShare(texts)),
    percent(mean(levels.slice(0, 300).map(measure), "won")),
  );
}

head("Finished, 100 seeds", "Completable", "Ledges with no landing", "Shortest last pad", "Median tiles changed");
for (const [id, setting] of everyPlatformer) {
  const levels = await levelsOf(id, { setting }, 100);
  const [texts, all] = [levels.map(rowsOf), levels.map(measure)];
  row(
    `${id}, ${setting}`,
    percent(mean(all, "won")),
    texts.flatMap(side.deadLedges).length,
    Math.min(...texts.map(side.goalPad)),
    `${(median(all, "changed") * 100).toFixed(2)}%`,
  );
}

head("rhythm, raw, 100 seeds", "Rows off the line", "Beats off the shares");
for (const [name, params] of [
  ["No critic", { candidates: 1 }],
  ["The line critic", { share_critic: 0 }],
  ["The share critic", { line_critic: 0 }],
  ["Both", {}],
] as [string, Params][]) {
  const all = await sample("rhythm", { ...params, finish: false }, 100);
  row(name, mean(all, "off_line").toFixed(2), percent(mean(all, "off_shares")));
}

head("For each 100 columns, raw, 300 seeds", "Pipes", "Enemies", "Gap columns", "Screens copied");
for (const setting of settings) {
  const corpus = readdirSync("data/corpus-2")
    .filter((file) => file.startsWith(setting))
    .map((file) => readFileSync(`data/corpus-2/${file}`, "utf8").trimEnd().split("\n"));
  const rates = (levels: string[][]): string[] => side.ratesOf(levels).map((rate) => rate.toFixed(2));
  row(`The corpus, ${setting}`, ...rates(corpus), "");
  for (const id of ["platformer-gan", "lstm"]) {
    const texts = (await levelsOf(id, { setting, finish: false }, 300)).map(rowsOf);
    row(`${id}, ${setting}`, ...rates(texts), percent(side.copiedShare(texts, corpus)));
  }
}

// The defaults were chosen on other seeds.
const races = Array.from({ length: 40 }, (_, i) => {
  const lines = native("evolve", "--seed", `race ${i + 1}`)
    .trim()
    .split("\n");
  return { ...JSON.parse(lines.at(-1) ?? ""), first: JSON.parse(lines[0] ?? "").unseen } as Measured;
});
const aheadBy = (lead: number): number => races.filter(({ unseen = 0, random = 0 }) => unseen - random >= lead).length;
head("The lab's defaults, 40 seeds", "Generation 1", "Evolution", "Random search", "Ahead by 0.05", "By 0.1");
row(
  "Mean score on unseen maps",
  ...["first", "unseen", "random"].map((id) => mean(races, id).toFixed(2)),
  `${aheadBy(0.05)} seeds`,
  aheadBy(0.1),
);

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

head("Drawn as treetops, 100 seeds of each platformer", "`setting=treetops`", "`setting=open`");
for (const width of [32, 64]) {
  const shares: string[] = [];
  for (const setting of ["treetops", "open"]) {
    const levels = (await Promise.all(platformers.map((id) => levelsOf(id, { setting, width }, 100)))).flat();
    shares.push(percent(levels.filter((level) => tw.settingOf(level) === "treetops").length / levels.length));
  }
  row(`${width} columns`, ...shares);
}

// Prints the tables of docs/figures.md that measure levels, not speed. They are the same on every machine.
import { readdirSync, statSync } from "node:fs";
import { type Grid, load, type Params } from "tilewright";

const tw = await load();
type Measured = Record<string, number>;

function measure(level: Grid): Measured {
  const { metrics, completable } = tw.evaluate(level);
  return { ...Object.fromEntries(metrics.map(({ id, value }) => [id, value])), won: Number(completable === true) };
}

async function sample(id: string, params: Params, count: number, first = 1): Promise<Measured[]> {
  const all = [];
  for (let seed = first; seed < first + count; seed++) all.push(measure(await tw.generate(id, { seed, params })));
  return all;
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
  const name = file.replace("-1.safetensors", "");
  const card = await tw.learning.modelCard(
    tw.link(name.replace("-dense", ""), { params: name.endsWith("dense") ? { network: "dense" } : {} }),
  );
  row(
    name,
    card.weights.toLocaleString("en"),
    `${Math.round(statSync(`data/models/${file}`).size / 1000)} KB`,
    card.training?.minutes ?? "",
  );
}

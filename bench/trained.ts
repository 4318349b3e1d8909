// Prints the tables of docs/figures.md on what each way of training makes, or those named on the command line.
// They are the same on every machine, but for the seconds.
import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { load, type Params } from "tilewright";
import { native } from "../scripts/native.js";
import { brokenPipeShare, copiedShare, distinctShare, ratesOf } from "./side-view.js";
import { rowsOf } from "./top-down.js";

const SMB = "../shared/data/vglc/smb";
const LEVELS = 100;
const tw = await load();

type Measured = Record<string, number>;
interface Trial {
  id: string;
  params?: Params;
  corpus?: string;
  seeds?: number;
}

function examplesIn(path: string): string[][] {
  const files = path.endsWith(".txt") ? [path] : readdirSync(path).map((name) => `${path}/${name}`);
  return files.filter((name) => name.endsWith(".txt")).map((name) => readFileSync(name, "utf8").trim().split(/\s+/));
}

async function measureRun({ id, params = {}, corpus }: Trial, seed: number): Promise<Measured> {
  mkdirSync("build/trials", { recursive: true });
  const out = `build/trials/${[id, ...Object.entries(params).flat(), corpus?.split("/").at(-1), seed].join("-")}.safetensors`;
  const link = tw.training.link(id, { seed, params });
  const lines = native("train", "--link", link, "--out", out, ...(corpus ? ["--corpus", corpus] : []));
  const { variety, kl, seconds, largest_region } = JSON.parse(lines.trim().split("\n").at(-1) ?? "");
  if (id === "dungeon-gan") return { variety, kl, seconds, largest_region };

  const raw = { model: tw.learning.addModel(readFileSync(out)), finish: false, limit_repeats: false };
  const levels = await Promise.all(
    Array.from({ length: LEVELS }, (_, i) => tw.generate(id, { seed: i + 1, params: raw })),
  );
  const rows = levels.map(rowsOf);
  const examples = corpus ? examplesIn(corpus) : (await tw.training.examples(link)).levels.map(rowsOf);
  return {
    ...{ variety, kl, seconds, broken: brokenPipeShare(rows), pipes: ratesOf(rows)[0] ?? 0 },
    ...{ distinct: distinctShare(rows), copied: copiedShare(rows, examples) },
    won: levels.filter((level) => tw.evaluate(level).completable).length / LEVELS,
  };
}

const percent = (share: number): string => `${(share * 100).toFixed(1)}%`;
const columns: Record<string, [string, (value: number) => string]> = {
  variety: ["Variety", percent],
  kl: ["Pattern KL", (value) => value.toFixed(2)],
  broken: ["Broken pipe tiles", percent],
  pipes: ["Pipe tops", (value) => value.toFixed(1)],
  distinct: ["Distinct screens", percent],
  copied: ["Copied", percent],
  won: ["Completable", percent],
  largest_region: ["Largest region", percent],
  seconds: ["Seconds", (value) => value.toFixed(0)],
};

async function table(title: string, shown: string[], trials: Record<string, Trial>): Promise<void> {
  console.log(
    `\n| ${[title, ...shown.map((name) => columns[name]?.[0])].join(" | ")} |\n|${"---|".repeat(shown.length + 1)}`,
  );
  for (const [name, trial] of Object.entries(trials)) {
    const runs: Measured[] = [];
    for (let seed = 1; seed <= (trial.seeds ?? 1); seed++) runs.push(await measureRun(trial, seed));
    const cells = shown.map((key) => {
      const values = runs.map((run) => run[key] ?? Number.NaN);
      return [...new Set([Math.min(...values), Math.max(...values)].map(columns[key]?.[1] ?? String))].join(" to ");
    });
    console.log(`| ${[name, ...cells].join(" | ")} |`);
  }
}

/** Each preset but MarioGAN's, which takes hours. */
function presetsOf(id: string): Record<string, Trial> {
  const presets = tw.training.describe(id).presets.filter(({ params }) => params.network !== "mariogan");
  return Object.fromEntries(presets.map(({ name, params }) => [name, { id, params }]));
}

const id = "platformer-gan";
const tables: Record<string, () => Promise<void>> = {
  async outside() {
    if (!existsSync(SMB)) return console.log(`Skipped: there are no levels in ${SMB}`);
    await table("The defaults, raw", ["broken", "pipes", "distinct", "copied", "won"], {
      "Super Mario Bros., 15 levels, 3 runs": { id, corpus: SMB, seeds: 3 },
      "Its level 1-1 alone": { id, corpus: `${SMB}/mario-1-1.txt` },
    });
    const corpus = `${SMB}/../lode-runner`;
    await table("Lode Runner, another alphabet", ["variety", "kl", "copied"], {
      "Before training": { id, corpus, params: { stop: 0 } },
      "After it": { id, corpus },
    });
  },
  platformers: () => table(id, ["variety", "kl", "broken", "pipes", "copied", "won", "seconds"], presetsOf(id)),
  dungeons: () => table("dungeon-gan", ["variety", "kl", "largest_region", "seconds"], presetsOf("dungeon-gan")),
  async mariogan() {
    if (!process.argv.includes("mariogan")) return;
    const params = tw.training.describe(id).presets.find(({ name }) => name === "MarioGAN")?.params;
    await table("MarioGAN, 1 run", ["variety", "kl", "broken", "pipes", "distinct", "copied", "won"], {
      "Level 1-1 alone": { id, params, corpus: `${SMB}/mario-1-1.txt` },
    });
  },
  lstm() {
    const without = (...aids: string[]): Trial => ({
      id: "lstm",
      params: Object.fromEntries(aids.map((aid) => [aid, false])),
      seeds: 2,
    });
    return table("lstm, 2 runs", ["kl", "broken", "copied", "won"], {
      "All three aids": without(),
      "No snaking": without("snaking"),
      "No path": without("path"),
      "No depth": without("depth"),
      None: without("snaking", "path", "depth"),
    });
  },
};
for (const [name, print] of Object.entries(tables)) {
  if (process.argv.length < 3 || process.argv.includes(name)) await print();
}

// Prints the tables of docs/figures.md on the Markov family, from the native command.
// Usage: tsx bench/learners.ts [FOLDER...], where each folder is a corpus of text levels of one height.
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { native } from "../scripts/native.js";
import { brokenPipeShare } from "./side-view.js";

type Rows = string[];
type Params = Record<string, string | number | boolean>;
interface Verdict {
  kind: string;
  completable: boolean | null;
  gaps: number;
  enemies: number;
}

const FOLDS = 5;
const LEVELS_A_FOLD = 40;
const SEARCHES = 100;
const scratch = mkdtempSync(join(tmpdir(), "learners-"));

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;
const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;
const printRow = (cells: string[]): void => console.log(`| ${cells.join(" | ")} |`);
const filesIn = (folder: string): string[] =>
  readdirSync(folder)
    .sort()
    .map((name) => join(folder, name));
const rowsIn = (file: string): Rows => readFileSync(file, "utf8").trim().split(/\s+/);

function printHead(cells: string[]): void {
  console.log();
  printRow(cells);
  printRow(cells.map(() => "---"));
}

function verdictsOn(files: string[], ...args: string[]): Verdict[] {
  const lines = native("evaluate", ...files, ...args)
    .trim()
    .split("\n");
  return lines.map((line) => JSON.parse(line));
}

/** The files of the levels of seeds 1 to `count`. */
function generate(id: string, count: number, params: Params, ...args: string[]): string[] {
  const folder = mkdtempSync(join(scratch, "levels-"));
  const sets = Object.entries(params).flatMap(([name, value]) => ["--set", `${name}=${value}`]);
  native("generate", id, "--count", `${count}`, "--out", folder, ...args, ...sets);
  return filesIn(folder);
}

function* windowsOf(levels: Rows[], side: number): Generator<Rows> {
  for (const rows of levels) {
    for (let y = 0; y + side <= rows.length; y++) {
      const band = rows.slice(y, y + side);
      for (let x = 0; x + side <= (rows[0]?.length ?? 0); x++) yield band.map((row) => row.slice(x, x + side));
    }
  }
}

/** Sky and flat ground are in every level, and would reward an empty one. So it takes 3 different rows, one uneven. */
const isBusy = (window: Rows): boolean => new Set(window).size >= 3 && window.some((row) => !/^(.)\1*$/.test(row));

function sharesOf(windows: Iterable<Rows>, counts: (window: Rows) => boolean = () => true): Map<string, number> {
  const found = new Map<string, number>();
  let total = 0;
  for (const window of windows) {
    if (!counts(window)) continue;
    found.set(window.join(), (found.get(window.join()) ?? 0) + 1);
    total++;
  }
  return new Map([...found].map(([window, count]) => [window, count / total]));
}

/** Jensen–Shannon divergence of the two mixes of windows, in bits: 0 for the same mix, and 1 for nothing in common. */
function divergence(made: Rows[], real: Rows[], side: number): number {
  const [p, q] = [sharesOf(windowsOf(made, side)), sharesOf(windowsOf(real, side))];
  const half = (from: Map<string, number>, to: Map<string, number>): number =>
    [...from].reduce((sum, [key, share]) => sum + share * Math.log2((2 * share) / (share + (to.get(key) ?? 0))), 0) / 2;
  return half(p, q) + half(q, p);
}

/** The share of the busy windows of `made` that `real` has too. */
function foundShare(made: Rows[], real: Rows[], side: number): number {
  const known = sharesOf(windowsOf(real, side), isBusy);
  return [...sharesOf(windowsOf(made, side), isBusy)].reduce(
    (sum, [key, share]) => sum + (known.has(key) ? share : 0),
    0,
  );
}

function compareLearners(corpus: string): void {
  const files = filesIn(corpus);
  const examples = files.map(rowsIn);
  const isPlatformer = verdictsOn(files).every(({ kind }) => kind === "platformer");
  const width = Math.round(mean(examples.map((rows) => rows[0]?.length ?? 0)));
  const height = examples[0]?.length ?? 0;
  const folds = Array.from({ length: FOLDS }, (_, fold) => {
    const folder = join(mkdtempSync(join(scratch, "fold-")), "examples");
    mkdirSync(folder);
    for (const file of files.filter((_, i) => i % FOLDS !== fold)) copyFileSync(file, join(folder, basename(file)));
    return { folder, seen: filesIn(folder).map(rowsIn), heldOut: examples.filter((_, i) => i % FOLDS === fold) };
  });
  const measure = (name: string, filesOfFold: string[][], isReal = false): void => {
    const levels = filesOfFold.map((own) => own.map(rowsIn));
    const over = (score: (made: Rows[], heldOut: Rows[], seen: Rows[]) => number): number =>
      mean(folds.map(({ heldOut, seen }, fold) => score(levels[fold] ?? [], heldOut, seen)));
    const verdicts = isPlatformer ? verdictsOn(isReal ? files : filesOfFold.flat(), "--kind", "platformer") : [];
    const wins = verdicts.map(({ completable }) => Number(completable === true));
    printRow([
      name,
      ...[2, 4].map((side) => over((made, heldOut) => divergence(made, heldOut, side)).toFixed(3)),
      percent(over((made, heldOut) => foundShare(made, heldOut, 6))),
      // Real levels repeat each other too: for them, it is the held-out ones that are looked for.
      percent(over((made, heldOut, seen) => foundShare(isReal ? heldOut : made, seen, 10))),
      ...(isPlatformer ? [percent(brokenPipeShare(levels.flat())), percent(mean(wins))] : []),
    ]);
  };
  const title = `${basename(corpus)}, raw, ${width}×${height}`;
  printHead([
    title,
    "2×2",
    "4×4",
    "6×6 found",
    "10×10 copied",
    ...(isPlatformer ? ["Broken pipes", "Completable"] : []),
  ]);
  measure(
    "The examples",
    folds.map(({ folder }) => filesIn(folder)),
    true,
  );
  const learners: [string, string, Params][] = [
    ["markov", "markov", {}],
    ["hierarchical", "hierarchical", {}],
    ["hierarchical, `block=7 clusters=64`", "hierarchical", { block: 7, clusters: 64 }],
    ["mrf", "mrf", { height }],
    ["mrf, `sweeps=1000`", "mrf", { height, sweeps: 1000 }],
  ];
  if (isPlatformer) learners.push(["mrf, `per_row=false`", "mrf", { per_row: false }]);
  for (const [name, id, own] of learners) {
    const params = { finish: false, mix: true, width, ...own };
    measure(
      name,
      folds.map(({ folder }) => generate(id, LEVELS_A_FOLD, params, "--corpus", folder)),
    );
  }
}

function compareSearches(): void {
  printHead(["Wanted gaps, enemies, coins", "One sample", "Best sample", "Tree search", "Tree search, finished"]);
  const cases = [
    ["open", 10, 12, 20],
    ["open", 3, 30, 0],
    ["open", 18, 5, 5],
    ["open", 10, 0, 60],
    ["underground", 10, 12, 20],
    ["treetops", 1, 12, 20],
  ] as const;
  for (const [setting, gaps, enemies, coins] of cases) {
    const ways: Params[] = [{ search: false }, { tree: false }, {}, { finish: true }];
    const cells = ways.map((way) => {
      const files = generate("ngram", SEARCHES, { setting, gaps, enemies, coins, search: true, finish: false, ...way });
      const scores = files.map((file) => {
        const [verdict] = verdictsOn([file], "--kind", "platformer");
        const ownCoins = readFileSync(file, "utf8").split("o").length - 1;
        const errors = [(verdict?.gaps ?? NaN) - gaps, (verdict?.enemies ?? NaN) - enemies, ownCoins - coins];
        return { miss: errors.reduce((sum, error) => sum + Math.abs(error), 0), wins: Number(verdict?.completable) };
      });
      return `${mean(scores.map(({ miss }) => miss)).toFixed(1)}; ${(100 * mean(scores.map(({ wins }) => wins))).toFixed(0)}%`;
    });
    printRow([`${gaps}, ${enemies}, ${coins}, ${setting}`, ...cells]);
  }
}

try {
  for (const corpus of process.argv.slice(2)) compareLearners(corpus);
  compareSearches();
} finally {
  rmSync(scratch, { recursive: true });
}

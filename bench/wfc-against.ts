// Times wave function collapse against a build of release 1, natively and in WebAssembly, and checks that both
// make the same tiles. Usage: tsx bench/wfc-against.ts BUILT_CHECKOUT [FOLDER], where the folder is a large sample.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import type { Params, Tilewright } from "tilewright";

const [other = "", large] = process.argv.slice(2);
const roots = [resolve(other), resolve(".")];
const engines: Tilewright[] = [];
for (const root of roots)
  engines.push(await (await import(pathToFileURL(`${root}/build/package/index.js`).href)).load());
const scratch = mkdtempSync(join(tmpdir(), "wfc-"));
const TURNS = 3;

/** The two take turns, and each has its best, so that a busy moment counts against neither. */
async function ratioOf(job: (side: number) => Promise<string>): Promise<string> {
  const best = [Infinity, Infinity];
  const made = new Set<string>();
  for (let turn = 0; turn < 2 * TURNS; turn++) {
    const start = performance.now();
    made.add(await job(turn % 2));
    best[turn % 2] = Math.min(best[turn % 2] as number, performance.now() - start);
  }
  if (made.size > 1) throw new Error("the two builds made different tiles");
  return ((best[0] as number) / (best[1] as number)).toFixed(1);
}

async function compare(name: string, params: Params, count: number, files: string[] = []): Promise<void> {
  const named = files.map((file) => ({ name: file, bytes: readFileSync(file) }));
  const links = engines.map((tw) => {
    const levels = named.length > 0 ? tw.files.read(named).levels.map(({ level }) => level) : [];
    const corpus = levels.length > 0 ? tw.learning.addCorpus(levels) : "";
    return (seed: number) => tw.link("wfc", { version: 1, seed, params: { ...params, corpus, finish: false } });
  });
  const inWasm = await ratioOf(async (side) => {
    let text = "";
    for (let seed = 1; seed <= count; seed++)
      text += (await engines[side]?.fromLink(links[side]?.(seed) ?? ""))?.text();
    return text;
  });
  const settings = Object.entries({ ...params, finish: false }).flatMap((pair) => ["--set", pair.join("=")]);
  const natively = await ratioOf(async (side) => {
    const args = [
      "generate",
      side === 1 ? "wfc@1" : "wfc",
      "--count",
      `${count}`,
      "--out",
      scratch,
      ...settings,
      ...files.flatMap((file) => ["--corpus", file]),
    ];
    execFileSync(`${roots[side]}/build/native/tilewright`, side === 1 ? [...args, "--threads", "1"] : args, {
      stdio: "ignore",
    });
    return readFileSync(join(scratch, `${count}.txt`), "utf8");
  });
  const patterns = (await engines[1]?.fromLink(links[1]?.(1) ?? ""))?.stats[0]?.value;
  console.log(`| ${name} | ${patterns} | ${natively} | ${inWasm} |`);
}

console.log("| Times as fast, 48×32 | Patterns | Native | WebAssembly |\n|---|---|---|---|");
await compare("Halls", { sample: "halls", symmetry: "8" }, 80);
await compare("Islands", {}, 40);
await compare("Village", { sample: "village", symmetry: "8" }, 40);
for (const levels of large ? [2, 8] : []) {
  const files = readdirSync(large as string)
    .sort()
    .slice(0, levels);
  await compare(
    `${levels} levels of Lode Runner`,
    {},
    24 / levels,
    files.map((file) => join(large as string, file)),
  );
}
rmSync(scratch, { recursive: true });

// A few characters of a link can describe examples millions of rows tall, and so a level of billions of tiles.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { hashOf } from "../../scripts/golden.js";
import { nativeCommand } from "../../scripts/native.js";
import { scratchFolder, tw } from "./support.js";

const column = (rows, kind = "any", run = "Ab") => `${kind}_1.${rows}.${run}${rows}`;
const linkTo = (id, settings) => `#g=${id}&seed=1&${settings}&v=1`;

/** With too little memory to get far, so only a refusal that comes first can name the limit. */
const cramped = (...args) =>
  spawnSync("sh", ["-c", 'ulimit -v 700000; exec "$0" "$@"', nativeCommand, ...args], { encoding: "utf8" });

test.each([
  linkTo("ngram", `width=2000&corpus=${column(2147484)}`),
  linkTo("ngram", `width=2000&corpus=${column(1000000)}`),
  linkTo("markov", `width=2000&corpus=${column(2147484)}`),
  linkTo("markov", `width=16&corpus=${column(8000000)}`),
  linkTo("markov", `per_row=false&width=200&corpus=${column(1000000)}&pins=1.1.1.34`),
  linkTo("shapes", `width=2000&corpus=${column(2147484, "platformer", "Cd")}`),
  linkTo("wfc", "corpus=any_65536.65536.Ab"),
  linkTo("ngram", `corpus=${column(4000)}_4000.1.Ab4000`),
])("%s is refused as too large, by the command and the module", async (link) => {
  const { status, stderr } = cramped("generate", "--link", link);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/limit|at most/)]);
  await expect(tw.fromLink(link)).rejects.toMatchObject({ code: "too-large" });
  expect((await tw.generate("ngram")).width).toBe(196);
});

test("a project is refused as its link would be", () => {
  const file = `${scratchFolder()}/project.json`;
  const corpus = `any_1.2147484.${"AbAc".repeat(1000)}Ad2145484`;
  const project = { format: "tilewright-project", version: 1, link: "", corpus, model: "" };
  const bytes = new TextEncoder().encode(JSON.stringify(project));
  const name = tw.learning.addCorpus(tw.files.read([{ name: "p.json", bytes }]).project.corpus);
  writeFileSync(file, JSON.stringify({ ...project, link: linkTo("ngram", `width=2000&corpus=${name}`) }));
  expect(cramped("generate", "--project", file)).toMatchObject({ status: 2, stderr: expect.stringContaining("limit") });
});

test("running out of memory within the limits is a refusal too", () => {
  const { status, stderr } = cramped("generate", "--link", linkTo("ngram", `width=2000&corpus=${column(250000)}`));
  expect([status, stderr]).toEqual([2, expect.stringContaining("not enough memory")]);
});

// The hashes are release 1's.
test.each([
  [linkTo("ngram", `width=16&corpus=${column(2147484)}`), "ade3b618b633d878"],
  [linkTo("markov", `width=300&corpus=${column(20000)}`), "a5972e346f65ffe7"],
])("%s keeps its level, though no file could hold it", async (link, hash) => {
  const level = await tw.fromLink(link);
  expect(hashOf(level.text())).toBe(hash);
});

test("what cannot be done with such a level is refused by name", async () => {
  const link = linkTo("ngram", `width=16&corpus=${column(1100000, "platformer", "Cd")}&finish=false`);
  const level = await tw.fromLink(link);
  await expect(tw.trace(link)).rejects.toMatchObject({ code: "too-large" });
  expect(() => tw.play.startGame(level)).toThrow(/tiles a side/);
  expect(tw.evaluate(level)).toMatchObject({ completable: null, reason: "The level is too large to play." });
  const huge = { kind: "any", width: 2000, height: 100_000, tiles: new Uint8Array(200_000_000).fill(48) };
  for (const format of ["png", "tmx"]) expect(() => tw.files.export(huge, format)).toThrow(/limit of 2 GB/);
});

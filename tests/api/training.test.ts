// Training through the command and the library. tests/package/everywhere.test.ts checks that platforms agree.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { text } from "node:stream/consumers";
import { gridOf, load } from "tilewright";
import { expect, test } from "vitest";
import { rowsOf } from "../../bench/top-down.js";
import { hashOf } from "../../scripts/golden.js";
import { nativeCommand } from "../../scripts/native.js";
import { command, levelsOf, mean, scratchFolder, seeds, tw } from "./support.js";
import { goldenRuns } from "./training-runs.js";

const QUICK = ["--set", "channels=16", "--set", "batch=4"];
const linesOf = ({ stdout }) => stdout.trim().split("\n").map(JSON.parse);

test("every trainer's version and method has a golden run", () => {
  const recipes = goldenRuns.map(({ link }) => tw.training.readLink(link).recipe);
  for (const { id, versions, params } of tw.training.trainers()) {
    const own = recipes.filter((recipe) => recipe.id === id);
    expect([...new Set(own.map(({ version }) => version))]).toEqual(versions);
    for (const method of params.find(({ name }) => name === "method")?.choices ?? [])
      expect(own.map(({ params }) => params.method)).toContain(method);
  }
});

test.each(goldenRuns)("$link keeps its weights, natively and in WebAssembly", async ({ hash, link }) => {
  const out = `${scratchFolder()}/model.safetensors`;
  expect(command("train", "--link", link, "--out", out).stderr).toBe("");
  const model = await tw.training.train(link);
  expect([hashOf(readFileSync(out, "hex")), hashOf(Buffer.from(model.file).toString("hex"))]).toEqual([hash, hash]);
  const level = await tw.fromLink(model.link);
  expect(command("generate", "--link", model.link, "--train").stdout).toBe(level.text());
});

test("reading a link never trains, and a recipe has a version and a limit", async () => {
  const model = await tw.training.train(tw.training.link("platformer-gan", { params: { steps: 3, channels: 8 } }));
  const other = await load();
  await expect(other.fromLink(model.link)).rejects.toMatchObject({ code: "needs-training", param: "model" });
  expect(command("generate", "--link", model.link).stderr).toMatch(/trained first; add --train/);
  await other.training.trainModelOf(model.link);
  expect((await other.fromLink(model.link)).text()).toBe((await tw.fromLink(model.link)).text());

  const withRecipe = (run) => tw.link("platformer-gan", { params: { model: `recipe:g=platformer-gan&${run}` } });
  expect(() => tw.training.runOfLevel(withRecipe("steps=100001&v=1"))).toThrow(/steps.*100000/);
  expect(() => tw.training.runOfLevel(withRecipe("v=9"))).toThrow(/version/);
});

test("a project file holds a trained model whole", async () => {
  const model = await tw.training.train(tw.training.link("lstm", { params: { steps: 2, channels: 8, path: false } }));
  const project = `${scratchFolder()}/project.json`;
  command("generate", "--link", model.link, "--train", "--format", "project", "--out", project);
  expect(command("generate", "--project", project).stdout).toBe((await tw.fromLink(model.link)).text());
});

test("the command learns from any files that --corpus takes, and prints a JSON line for each report", () => {
  const folder = scratchFolder();
  for (const [seed, format] of ["tmj", "csv", "txt"].entries())
    command("generate", "bsp", "--seed", String(seed), "--out", `${folder}/level.${format}`);
  const out = `${scratchFolder()}/mine.safetensors`;
  const lines = linesOf(
    command("train", "dungeon-gan", "--corpus", folder, "--out", out, ...QUICK, "--set", "steps=30"),
  );
  expect([lines[0].step, lines.at(-1).step]).toEqual([0, 30]);
  expect(Object.keys(lines.at(-1).losses).sort()).toEqual(["copying", "critic", "generator", "latent"]);
  expect(command("generate", "dungeon-gan", "--model", out).stdout).toMatch(/^#+\n.*</s);
  expect(command("generate", "platformer-gan", "--model", out).stderr).toMatch(/is for "dungeon-gan"/);
});

test("on a terminal it shows a bar", () => {
  const line = `${nativeCommand} train lstm --set steps=3 --set path=false --out ${scratchFolder()}/m`;
  expect(spawnSync("script", ["-qec", line, "/dev/null"], { encoding: "utf8" }).stdout).toMatch(/\[#{20}\] 3\/3/);
});

test.each(["SIGINT", "SIGTERM"])("%s leaves a usable model, and nothing else", async (signal) => {
  const folder = scratchFolder();
  const child = spawn(nativeCommand, ["train", "platformer-gan", "--set", "steps=100000", "--out", `${folder}/m`]);
  const said = text(child.stderr);
  await once(child.stdout, "data");
  child.kill(signal);
  expect((await once(child, "exit"))[1]).toBe(signal);
  expect(await said).toMatch(/stopped after step \d+ of 100000/);
  expect(readdirSync(folder)).toEqual(["m"]);
  expect(command("generate", "platformer-gan", "--model", `${folder}/m`).status).toBe(0);
});

test("a refusal comes before any training, and leaves an earlier model as it was", () => {
  const folder = scratchFolder();
  writeFileSync(`${folder}/tiny.txt`, "------\n--<>--\n--[]--\nXXXXXX\n");
  writeFileSync(`${folder}/old`, "precious");
  const refusals = [
    [["lstm", "--corpus", `${folder}/tiny.txt`, "--out", `${folder}/old`], /at least 16 tiles wide.*6×4/],
    [["lstm", "--corpus", `${folder}/tiny.txt`, "--out", `${folder}/tiny.txt`], /would overwrite the examples/],
    [["cave", "--out", `${folder}/old`], /cannot be trained; these can: platformer-gan/],
    [["lstm", "--set", "method=plain", "--out", `${folder}/old`], /method/],
    [["lstm", "--out", folder], /must name an ordinary file/],
    [["lstm", "--out", `${folder}/old/inside`], /cannot write/],
  ];
  for (const [args, message] of refusals)
    expect(command("train", ...args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  expect(readFileSync(`${folder}/old`, "utf8")).toBe("precious");
});

test("a run that diverges exits 2, and its file holds the last good weights", () => {
  const out = `${scratchFolder()}/m`;
  const result = command("train", "platformer-gan", "--set", "changes=70:1000:1000", "--out", out);
  expect([result.status, linesOf(result).at(-1).diverged]).toEqual([2, true]);
  expect(result.stderr).toMatch(/diverged at step \d+.*weights of step 40/);
  expect(existsSync(out) && command("generate", "platformer-gan", "--model", out).status).toBe(0);
});

test.each(["platformer-gan", "lstm"])("%s learns another alphabet and height from one level", async (id) => {
  const rows = ["........", "..%%%...", "...H....", "...H..@.", "========"].map((row) => row.repeat(8));
  const corpus = tw.learning.addCorpus([gridOf(rows, "any")]);
  const model = await tw.training.train(
    tw.training.link(id, { params: { corpus, steps: id === "lstm" ? 300 : 1200, channels: 32 } }),
  );
  expect(model.notices.join()).toMatch(/not platformers/);
  const level = await tw.fromLink(model.link);
  expect([level.kind, level.height]).toEqual(["any", 5]);
  expect(level.text()).toMatch(/%%%.*H.*\n={20}/s);
});

test("a trained model's sliders each move their own feature", async () => {
  const out = `${scratchFolder()}/m`;
  command("train", "platformer-gan", "--set", "steps=1200", "--out", out);
  const model = tw.learning.addModel(readFileSync(out));
  const countWith = async (params, count) =>
    mean((await levelsOf("platformer-gan", seeds(20), { model, finish: false, ...params })).map(rowsOf).map(count));
  const counts = {
    gaps: (rows) => rows.at(-1).split("-").length,
    enemies: (rows) => rows.join("").split("E").length,
    elevation: (rows) => rows.slice(0, -1).join("").split("X").length,
  };
  for (const [name, count] of Object.entries(counts))
    expect(await countWith({ [name]: 1 }, count), name).toBeGreaterThan(2 * (await countWith({ [name]: -1 }, count)));
});

test("the defaults learn ground and sky in their first 100 steps", async () => {
  const run = await tw.training.start(tw.training.link("platformer-gan"));
  const shareOf = (row, tile) => [...row].filter((one) => one === tile).length / row.length;
  const look = async () => {
    const model = tw.learning.addTrainedModel(run.model());
    const levels = await levelsOf("platformer-gan", seeds(4), { model, finish: false });
    const rowOf = (y) => levels.map((level) => level.text().split("\n")[y]).join("");
    return Math.min(shareOf(rowOf(2), "-"), shareOf(rowOf(13), "X"));
  };
  expect(await look()).toBeLessThan(0.5);
  run.advance(100);
  expect(await look()).toBeGreaterThan(0.7);
  run.delete();
});

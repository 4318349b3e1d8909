// What people stored or scripted with release 1. See tests/release-1/README.md.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { load, textOf } from "tilewright";
import { describe, expect, test } from "vitest";
import { native, nativeCommand } from "../../scripts/native.js";
import { scratchFolder, tw } from "./support.js";

const pathOf = (name) => `tests/release-1/files/${name}`;
const textIn = (name) => readFileSync(pathOf(name), "utf8");
const read = (engine, name) => engine.files.read([{ name, bytes: readFileSync(pathOf(name)) }]);

describe.each(["dungeon", "platformer"])("release 1's %s", (kind) => {
  test.each(["txt", "json", "csv", "png", "tmj", "tmx"])("opens whole from %s", async (format) => {
    const rows = textIn(`${kind}.txt`);
    const expected = format === "csv" && kind === "dungeon" ? rows.replace(/[^#\n]/g, ".") : rows;
    const { level } = read(tw, `${kind}.${format}`).levels[0];
    expect([level.kind, textOf(level)]).toEqual([kind, expected]);
    expect(native("convert", pathOf(`${kind}.${format}`))).toBe(expected);
    if (format !== "txt" && format !== "csv") expect((await tw.fromLink(level.link)).text()).toBe(rows);
  });
});

test.each(["corpus", "model"])("release 1's project with a %s gives its level", async (part) => {
  const expected = textIn(`${part}-project.txt`);
  expect(native("generate", "--project", pathOf(`${part}-project.json`))).toBe(expected);
  const fresh = await load();
  const { project } = read(fresh, `${part}-project.json`);
  const name = project.model ? fresh.learning.addModel(project.model) : fresh.learning.addCorpus(project.corpus);
  expect(project.link).toContain(`${part}=${name}`);
  expect((await fresh.fromLink(project.link)).text()).toBe(expected);
});

// Each of these files is read otherwise today.
test.each(JSON.parse(textIn("examples.json")))(
  "release 1's link to $file keeps its level",
  async ({ file, link, kind, sha256 }) => {
    const hashOf = (text) => createHash("sha256").update(text).digest("hex");
    const files = [{ name: file, bytes: readFileSync(pathOf(`examples/${file}`)) }];
    expect(hashOf(native("generate", "--link", link, "--corpus", pathOf(`examples/${file}`)))).toBe(sha256);
    const fresh = await load();
    const today = fresh.learning.addCorpus(fresh.files.read(files, kind).levels.map(({ level }) => level));
    expect(link).not.toContain(today);
    expect(hashOf((await fresh.fromLink(link)).text())).toBe(sha256);
  },
);

test.each([
  ["dungeon-gan", pathOf("model.safetensors")],
  ["dungeon-gan", "data/models/dungeon-gan-dense-1.safetensors"],
  ["platformer-gan", "data/models/platformer-gan-1.safetensors"],
  ["lstm", "data/models/lstm-1.safetensors"],
])("the newest %s runs the model file %s", async (id, file) => {
  const level = await tw.generate(id, { params: { model: tw.learning.addModel(readFileSync(file)), width: 40 } });
  expect(level.text()).toBe(native("generate", id, "--model", file, "--set", "width=40"));
});

test.each(JSON.parse(textIn("runs.json")))("recorded inputs still win $link", async ({ link, inputs, ...end }) => {
  const game = tw.play.startGame(await tw.fromLink(link));
  for (const digit of inputs) game.step(Number.parseInt(digit, 16));
  expect(game.state()).toMatchObject({ ...end, outcome: "won" });
  game.delete();
});

test.each(JSON.parse(textIn("declarations.json")))("$id@1 keeps its parameters and presets", (released) => {
  const { kind, params, presets } = tw.describe(released.id, 1);
  expect(kind).toBe(released.kind);
  // Links list parameters in this order.
  expect(params.filter(({ name }) => released.params.some((old) => old.name === name))).toMatchObject(
    released.params.map(({ name, type, default: value }) => ({ name, type, default: value })),
  );
  for (const { name, min, max, choices } of released.params) {
    for (const value of [min, max, ...choices].filter((allowed) => allowed !== null)) {
      const link = tw.link(released.id, { params: { [name]: value }, version: 1 });
      expect(tw.readLink(link).recipe.params[name]).toBe(value);
    }
  }
  expect(presets).toEqual(expect.arrayContaining(released.presets));
});

test("a script written for release 1's command prints what it did", () => {
  const printed = execFileSync("tests/release-1/commands.sh", [nativeCommand, scratchFolder()], { stdio: "pipe" });
  expect(String(printed)).toBe(readFileSync("tests/release-1/commands.out", "utf8"));
});

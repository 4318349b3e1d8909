import { existsSync, readdirSync, readFileSync } from "node:fs";
import { InputError } from "tilewright";
import { expect, test } from "vitest";
import { command, scratchFolder, tw } from "./support.js";

const read = (name, text) => tw.files.read([{ name, bytes: new TextEncoder().encode(text) }]);
const make = (id, params) => () => tw.generate(id, { params });
const flat = { kind: "platformer", width: 2, height: 1, tiles: Uint8Array.of(88, 88) };

const cases = [
  ["bad-input", () => tw.sprite("dragon"), {}],
  ["bad-link", () => tw.fromLink("#g=bsp&seed=1"), {}],
  ["unknown-generator", make("nope"), {}],
  ["unknown-version", make("bsp@99"), {}],
  ["unknown-version", () => tw.describe("bsp", 99), {}],
  ["unknown-version", () => tw.fromLink("#g=bsp&seed=1&v=99"), { param: "v" }],
  ["unknown-parameter", make("bsp", { wdth: 9 }), { param: "wdth" }],
  ["unknown-format", () => tw.files.export(flat, "bmp"), {}],
  ["bad-value", make("bsp", { width: 1 }), { param: "width" }],
  ["bad-value", make("grammar", { rules: "A -> entrance B\nB -> fihgt exit" }), { param: "rules", line: 2 }],
  ["no-level", make("quadtree", { min_leaf: 9 }), { param: "min_leaf" }],
  ["no-level", make("cave", { fill: 1 }), {}],
  ["impossible-pin", make("wfc", { pins: "5.5.1.94_6.5.1.126" }), { param: "pins", cell: { x: 6, y: 5 } }],
  ["needs-corpus", make("ngram", { corpus: "file:0" }), { param: "corpus" }],
  ["needs-model", make("lstm", { model: "file:0" }), { param: "model" }],
  ["bad-model", () => tw.learning.addModel(new Uint8Array(20)), {}],
  ["bad-file", () => read("a.txt", "----\n---\n----\nXXXX"), { file: "a.txt", line: 2 }],
  ["newer-file", () => read("a.json", '{"format": "tilewright-level", "version": 9}'), { file: "a.json" }],
  ["too-large", () => read("a.csv", "99999, 99999\nTile X,Tile Y,Tile Type\n0,0,0"), { file: "a.csv" }],
];

test.each(cases)("an error has the code %s, and says where (%#)", async (code, act, place) => {
  const error = await (async () => act())().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect({ ...error, message: undefined }).toEqual({ name: "InputError", code, ...place });
});

test("the core, the types and the docs have the same codes", () => {
  const codesIn = (file, pattern) =>
    readFileSync(file, "utf8")
      .match(pattern)[0]
      .match(/(?<=["`])[a-z]+-[a-z]+(?=["`])/g);
  const codes = codesIn("core/base/error.cpp", /kNames\{[^}]+/);
  expect(codesIn("wasm/types.ts", /type ErrorCode[^;]+/)).toEqual(codes);
  expect(codesIn("docs/api.md", /\| Code.+?\n\n/s)).toEqual(codes);
});

test("a link's problems come with their codes", () => {
  const { problems, faults } = tw.readLink("#g=bsp&width=2&v=1");
  expect(faults).toMatchObject([{ code: "bad-value", param: "width" }, { code: "bad-link" }]);
  expect(faults.map(({ message }) => message)).toEqual(problems);
});

test.each([
  ["x.jpg", "generate", "bsp", "--out"],
  ["x.JPEG", "generate", "bsp", "--seed", "2", "--out"],
  ["x.pdf", "convert", "tests/release-1/files/dungeon.txt", "--out"],
  ["x.ldtk", "footage", "tests/release-1/files/platformer.png", "--out"],
  ["x.svg", "generate", "cave", "--out"],
])("%s is refused by %s, which lists our formats and writes nothing", (name, ...args) => {
  const folder = scratchFolder();
  const { status, stderr } = command(...args, `${folder}/${name}`);
  expect([status, readdirSync(folder)]).toEqual([2, []]);
  expect(stderr).toMatch(/cannot write \.\w+ files.*txt, json, csv, png, tmj, tmx, or .*--format/);
});

test("footage's picture of tiles cannot pass for another format, and a folder may have any name", () => {
  const folder = scratchFolder();
  expect(command("footage", "tests/release-1/files/platformer.png", "--tiles", `${folder}/t.gif`).status).toBe(2);
  command("generate", "bsp", "--count", "1", "--out", `${folder}/set.jpg`);
  expect([existsSync(`${folder}/t.gif`), existsSync(`${folder}/set.jpg/1.txt`)]).toEqual([false, true]);
});

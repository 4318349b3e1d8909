import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { gzipSync, zipSync, zlibSync } from "fflate";
import { textOf } from "tilewright";
import { describe, expect, test } from "vitest";
import { command, hasOutsideData, outside, scratchFolder, tw } from "./support.js";

const encode = (text) => new TextEncoder().encode(text);
const decode = (bytes) => new TextDecoder().decode(bytes);
const fixture = (name) => readFileSync(`tests/fixtures/levels/${name}`, "utf8");
const read = (name, content, kind) =>
  tw.files.read([{ name, bytes: typeof content === "string" ? encode(content) : content }], kind);
const textIn = (name, content) => textOf(read(name, content).levels[0].level);
const exported = (level, format) => decode(tw.files.export(level, format)[0].bytes);

const DUNGEON = "###.\n#...\n#.##\n";
const PLATFORMER = fixture("platformer.txt");
const small = read("a.txt", PLATFORMER).levels[0].level;

describe.each(["grammar", "cave", "patterns", "wfc"])("exports of %s", (id) => {
  test.each(["txt", "json", "csv", "matrix", "png", "tmj", "tmx"])(
    "%s reads back tile for tile, as the command writes it",
    async (format) => {
      const level = await tw.generate(id, { seed: '<"&>洞', params: { width: 40 } });
      const files = tw.files.export(level, format, "a&b");
      const back = tw.files.read(files).levels[0].level;
      const wallsOnly = format === "csv" && (id === "grammar" || id === "cave");
      expect(textOf(back)).toBe(wallsOnly ? level.text().replace(/[^#\n]/g, ".") : level.text());
      if (!["txt", "csv", "matrix"].includes(format)) expect([back.link, back.kind]).toEqual([level.link, level.kind]);
      const folder = scratchFolder();
      command("generate", "--link", level.link, "--format", format, "--out", `${folder}/${files[0].name}`);
      for (const { name, bytes } of files) expect(readFileSync(`${folder}/${name}`).equals(bytes), name).toBe(true);
    },
  );
});

const samples = {
  "a.txt": [PLATFORMER, PLATFORMER],
  "a.csv": [fixture("dungeon.csv"), DUNGEON],
  "matrix.csv": [fixture("matrix.csv"), DUNGEON],
  "screens.json": [fixture("screens.json"), "----\n-Q<>\nE-[]\nX-XX\n"],
  "a.json": [exported(small, "json"), PLATFORMER],
  "a.tmj": [exported(small, "tmj"), PLATFORMER],
  "a.tmx": [exported(small, "tmx"), PLATFORMER],
};
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const everyFile = {
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "a BOM": (text) => `\ufeff${text}`,
  "UTF-16": utf16,
  "UTF-16 big-endian": (text) => utf16(text).swap16(),
  "a code fence": (text) => `\`\`\`text\n${text}\`\`\`\n`,
  "no last newline": (text) => text.trimEnd(),
  "blank lines": (text) => `\n${text.replace("\n", "\n\n")}\n\n`,
  "trailing spaces": (text) => text.replaceAll("\n", " \t\n"),
};
const everyTable = {
  semicolons: (text) => text.replaceAll(",", ";"),
  tabs: (text) => text.replaceAll(",", "\t"),
  "quoted cells": (text) => text.replace(/[^,\n]+/g, '"$&"'),
  "header case": (text) => text.toUpperCase(),
  "a title line": (text) => `My dungeon, second try\n${text}`,
  "trailing separators": (text) => text.replaceAll("\n", ",,\n"),
};

describe.each(Object.entries(samples))("%s as people save it", (name, [clean, expected]) => {
  test.each(Object.entries({ ...everyFile, ...(name.endsWith("csv") ? everyTable : {}) }))("%s", (_, change) => {
    expect(textIn(name, change(clean))).toBe(expected);
  });
  test("any extension", () =>
    expect([textIn(name.toUpperCase(), clean), textIn("pasted", clean)]).toEqual([expected, expected]));
});

test("a title above a text level, and dataset rows in another order", () => {
  expect(textIn("a.txt", `Level one\n${PLATFORMER}`)).toBe(PLATFORMER);
  const lines = fixture("dungeon.csv").trim().split("\n");
  expect(textIn("a.csv", [...lines.slice(0, 2), ...lines.slice(2).reverse()].join("\n"))).toBe(DUNGEON);
});

test.each([
  ["a.txt", "----\n---\n----\nXXXX", /"a.txt": line 2 has 3 tiles/],
  ["a.csv", "0,1\n0,1,1\n0,0", /line 2 has 3 cells/],
  ["a.csv", "#DIV/0!,1,0\n0,1,1\n0,0,1", /line 1, cell 1/],
  ["a.csv", fixture("dungeon.csv").replace("1,1,1\n", ""), /cell 1,1 is missing; it belongs after line 6/],
  ["a.csv", `${fixture("dungeon.csv")}1,1,0`, /line 15 repeats the cell 1,1 of line 7/],
  ["a.csv", "99999, 99999\nTile X,Tile Y,Tile Type\n0,0,0", /at most 4194304 tiles/],
  ["a.json", "[".repeat(100_000), /nested more than 64/],
  ["a.json", exported(small, "json").replace('"version": 1', '"version": 2'), /newer Tilewright/],
  ["a.tmx", `<map>${"<group>".repeat(100_000)}`, /nested more than 64/],
  ["a.tmx", exported(small, "tmx").slice(0, 600), /cut off/],
  ["a.zip", zipSync({ "big.txt": new Uint8Array(65 << 20) }, { level: 1 }), /passes the limit/],
  ["a.zip", zipSync({ "a.txt": encode(PLATFORMER) }).slice(0, 60), /cut off/],
  ["a.txt", "", /empty/],
])("a bad %s is refused by name (%#)", (name, content, message) => expect(() => read(name, content)).toThrow(message));

test("a zip is read, and its clutter skipped with a notice", () => {
  const files = {
    "levels/1.txt": encode(PLATFORMER),
    "levels/README.txt": encode("Some words"),
    ".DS_Store": Uint8Array.of(0, 0, 1),
  };
  const { levels, notices } = read("a.zip", zipSync(files));
  expect(levels.map(({ level }) => textOf(level))).toEqual([PLATFORMER]);
  expect(notices.join()).toMatch(/README.txt.*DS_Store/);
});

test("unknown symbols are kept and listed, a legend translates, and the kind can be corrected", () => {
  const odd = read("a.txt", `${PLATFORMER.replace("o", "Z")}`);
  expect([odd.levels[0].level.kind, textOf(odd.levels[0].level).includes("Z"), odd.notices[0].endsWith(": Z")]).toEqual(
    ["platformer", true, true],
  );
  expect(read("a.txt", PLATFORMER, "any").levels[0].level.kind).toBe("any");
  const { level } = tw.files.read([
    { name: "a.txt", bytes: encode("__z_\nWW_W") },
    { name: "legend.json", bytes: encode(fixture("legend.json")) },
  ]).levels[0];
  expect([level.kind, textOf(level)]).toEqual(["platformer", "--E-\nXX-X\n"]);
});

test.each([
  ["", (bytes) => bytes],
  ["zlib", zlibSync],
  ["gzip", gzipSync],
])("a Tiled layer in base64 %s, with flipped tiles", (compression, pack) => {
  const map = JSON.parse(exported(small, "tmj"));
  const ids = Uint32Array.from(map.layers[0].data, (id) => (id + 6) | 0xa0000000);
  map.tilesets[0].firstgid = 7;
  Object.assign(map.layers[0], {
    encoding: "base64",
    compression,
    data: Buffer.from(pack(new Uint8Array(ids.buffer))).toString("base64"),
  });
  expect(textIn("a.tmj", JSON.stringify(map))).toBe(PLATFORMER);
});

test.each(["tmj", "tmx"])("Tiled draws our %s, and we read it as Tiled saves it again", async (format) => {
  const folder = scratchFolder();
  const level = await tw.generate("grammar", { params: { width: 40, height: 24 } });
  for (const { name, bytes } of tw.files.export(level, format)) writeFileSync(`${folder}/${name}`, bytes);
  const run = (program, ...args) =>
    execFileSync(program, args, {
      cwd: folder,
      env: { ...process.env, QT_QPA_PLATFORM: "offscreen", HOME: folder },
      stdio: "pipe",
    });
  run("tmxrasterizer", "--hide-layer", "objects", `level.${format}`, "drawn.png");
  const pixelsOf = (file) =>
    run(
      "ffmpeg",
      "-v",
      "error",
      "-i",
      file,
      "-vf",
      "scale=iw/16:ih/16:flags=neighbor",
      "-f",
      "rawvideo",
      "-pix_fmt",
      "rgba",
      "-",
    );
  const [drawn, set] = [pixelsOf("drawn.png"), pixelsOf("level-tiles.png")];
  const symbols = "#.<>$mM+abcdefghABCDEFGH";
  expect(
    [...level.tiles].every(
      (tile, i) => drawn.readUInt32LE(4 * i) === set.readUInt32LE(4 * symbols.indexOf(String.fromCharCode(tile))),
    ),
  ).toBe(true);
  for (const [kind, saved] of [
    ["json", "again.tmj"],
    ["tmx", "again.tmx"],
  ]) {
    run("tiled", "--export-map", kind, `level.${format}`, saved);
    const back = read(saved, readFileSync(`${folder}/${saved}`)).levels[0].level;
    expect([textOf(back), back.link]).toEqual([level.text(), level.link]);
  }
});

test("a project file carries a large corpus, and its bare link asks for it", () => {
  const folder = scratchFolder();
  const own = ["generate", "ngram", "--corpus", "data/corpus-1"];
  const link = command(...own, "--print-link").stdout.trim();
  expect(command("generate", "--link", link).stderr).toMatch(/needs the example levels "file:/);
  command(...own, "--format", "project", "--out", `${folder}/p.json`);
  expect(command("generate", "--project", `${folder}/p.json`).stdout).toBe(command(...own).stdout);
});

test.skipIf(!hasOutsideData)("the outside data is taken for what it is", () => {
  const verdicts = (...paths) =>
    command("evaluate", ...paths.map((path) => `${outside}/${path}`))
      .stdout.trim()
      .split("\n")
      .map(JSON.parse);
  const kinds = (...paths) => [...new Set(verdicts(...paths).map(({ format, kind }) => `${format}: ${kind}`))];
  expect(kinds("mario-ai")).toEqual(["Mario AI Framework text: platformer"]);
  expect(kinds("mariogan/screens.json")).toEqual(["JSON screens: platformer"]);
  expect(kinds("vglc/smb", "vglc/smb.json")).toEqual(["text: platformer"]);
  expect([kinds("vglc/lode-runner"), kinds("vglc/lode-runner", "vglc/lode-runner.json")].flat()).toEqual([
    "text: any",
    "text: any",
  ]);
  expect(verdicts("mario-ai/original-1.txt")[0]).toMatchObject({ completable: true, broken_pipes: 0 });
  const mixed = command("generate", "markov", "--corpus", `${outside}/mario-ai`, "--corpus", `${outside}/vglc/smb`);
  expect(tw.evaluate(read("a.txt", mixed.stdout).levels[0].level).completable).toBe(true);
});

// What makes things quick must change no result. bench/ has the times.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { nativeCommand } from "../../scripts/native.js";
import { roomsMap, withArt, writeAll } from "./own-files.js";
import { command, scratchFolder, tw } from "./support.js";

const filesIn = (folder) => readdirSync(folder).map((name) => [name, readFileSync(`${folder}/${name}`, "latin1")]);

test.each([
  "bsp --count 150 --format tmx",
  "markov --count 12 --format json",
  "cave --count 40 --set width=8 --set height=8 --set fill=0.9",
  "bsp --count 6 --require path>=140",
  "bsp --count 60 --require path>=150 --tries 5",
])("generate %s gives the same files, words and status on any number of threads", (line) => {
  const [one, many] = ["1", "5"].map((threads) => {
    const folder = scratchFolder();
    const { status, stderr } = command("generate", ...line.split(" "), "--out", folder, "--threads", threads);
    return { status, stderr, files: filesIn(folder) };
  });
  expect(one.files.length + one.stderr.length).toBeGreaterThan(0);
  expect(many).toEqual(one);
});

test("evaluate prints the same lines in the same order on any number of threads", () => {
  const folder = scratchFolder();
  command("generate", "ngram", "--count", "24", "--set", "width=40", "--out", folder);
  const printed = (threads) => command("evaluate", folder, "--summary", "--threads", threads).stdout;
  expect(printed("1").trim().split("\n")).toHaveLength(25);
  expect(printed("5")).toBe(printed("1"));
});

test("a large folder of mixed files reads as it does one by one, as in WebAssembly", () => {
  const folder = scratchFolder();
  command("generate", "bsp", "--count", "300", "--set", "width=20", "--set", "height=12", "--out", folder);
  writeAll(folder, withArt(roomsMap));
  writeFileSync(`${folder}/150.txt`, "Dear diary,\nthis is no level at all.\n");
  writeFileSync(`${folder}/200.txt`, Buffer.from(`\ufeff${roomsMap}`, "utf16le"));
  const { stdout, stderr } = command("evaluate", folder, "--threads", "3");
  const files = readdirSync(folder).map((name) => ({ name, bytes: readFileSync(`${folder}/${name}`) }));
  const read = tw.files.read(files);
  const printed = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(printed.map(({ file, format, completable }) => [file.split("/").at(-1), format, completable]).sort()).toEqual(
    read.levels.map(({ file, format, level }) => [file, format, tw.evaluate(level).completable]).sort(),
  );
  expect(printed).toHaveLength(300);
  expect(printed.filter(({ format }) => format === "Tiled map")).toHaveLength(2);
  expect(stderr).toMatch(/skipped "150.txt"/);
  expect(stderr).not.toMatch(/sheet\.png/);
});

test("--print-link says that it writes no files", () => {
  const { stdout, stderr } = command("generate", "bsp", "--count", "3", "--out", scratchFolder(), "--print-link");
  expect([stdout, stderr]).toEqual([`${tw.link("bsp")}\n`, expect.stringContaining("--count and --out do nothing")]);
});

test("a long job shows a bar on a terminal, and only there", () => {
  const args = ["generate", "lstm", "--count", "60", "--threads", "1", "--out", scratchFolder()];
  const inTerminal = "import pty, sys; pty.spawn(sys.argv[1:])";
  const { stdout } = spawnSync("python3", ["-c", inTerminal, nativeCommand, ...args], { encoding: "utf8" });
  expect(stdout).toMatch(/\[#*\.*\] \d+ of 60/);
  expect(stdout.endsWith("\r\x1b[K")).toBe(true);
  expect(command(...args).stderr).toBe("");
});

test("an LSTM's glimpses are as wide as its level, after a wider or a narrower one", async () => {
  for (const width of [400, 40, 900]) {
    const link = tw.link("lstm", { seed: "again", params: { width, finish: false } });
    const widths = new Set();
    widths.add((await tw.fromLink(link, { onGlimpse: (grid) => widths.add(grid.width) })).width);
    expect([...widths]).toEqual([width]);
  }
});

test.each([
  ["lstm", { width: 600 }],
  ["wfc", { width: 160, height: 160 }],
  ["mrf", { sweeps: 1000, width: 96 }],
])("a slow %s can be watched, and is the same level", async (id, params) => {
  const link = tw.link(id, { params: { ...params, finish: false } });
  const glimpses = [];
  const level = await tw.fromLink(link, { onGlimpse: (grid) => glimpses.push(grid) });
  expect(glimpses[0]).toMatchObject({ kind: level.kind, width: level.width, height: level.height });
  expect(String(glimpses[0].tiles)).not.toBe(String(level.tiles));
  expect(level.text()).toBe((await tw.fromLink(link)).text());
});

import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { levelOfFootage, textOf } from "tilewright";
import { expect, test } from "vitest";
import { recordPlay, shareRight, wrongCells } from "./recording.js";
import { command, hasOutsideData, outside, scratchFolder, tw } from "./support.js";

test.each([
  ["patterns", { setting: "open" }, "a", 0],
  ["ngram", { setting: "underground" }, "b", 1],
  ["markov", { setting: "treetops" }, "c", 4],
  ["ngram", { width: 40 }, "1", 0], // nearly bare: two pipes, four columns apart, and two bricks
])("a lossy, rescaled recording of %s, %o, is read back", async (id, params, seed, coinsTaken) => {
  const folder = scratchFolder();
  const level = await tw.generate(id, { seed, params });
  recordPlay(tw, level, `${folder}/play.mp4`, ["-c:v", "libx264", "-preset", "veryfast", "-crf", "30"]);
  mkdirSync(`${folder}/frames`);
  execFileSync("ffmpeg", [
    "-v",
    "error",
    "-i",
    `${folder}/play.mp4`,
    "-r",
    "10",
    "-compression_level",
    "1",
    `${folder}/frames/%d.png`,
  ]);
  const { stdout, stderr } = command(
    "footage",
    `${folder}/frames`,
    "--sheet",
    "tilewright",
    "--sections",
    `${folder}/busy`,
  );
  const rows = stdout.split("\n");
  console.log(`${id}: ${shareRight(level, rows)} of all cells right; ${stderr.split("\n")[0]}`);
  expect(stderr).toContain("tiles are 22 pixels");
  // A coin that the hero takes is gone from most frames.
  const wrong = wrongCells(level, rows);
  expect(wrong.filter(({ tile, read }) => tile !== "o" || read !== "-")).toEqual([]);
  expect(wrong.length).toBeLessThanOrEqual(coinsTaken);
  expect(readdirSync(`${folder}/busy`).length).toBeGreaterThan(0);
  expect(command("generate", "shapes", "--corpus", `${folder}/busy`).status).toBe(0);
});

function pictureOf(width, height, colourAt) {
  const data = new Uint8Array(width * height * 4);
  for (let i = 0; i < width * height; i++) data.set([...colourAt(i % width, Math.floor(i / width)), 255], i * 4);
  return { width, height, data };
}

test("a whole-level screenshot in another game's art is read with no sheet", async () => {
  const level = await tw.generate("patterns", { seed: "other", params: { width: 90 } });
  const [size, margin] = [12, 5];
  const art = {
    "-": () => [20, 10, 40],
    X: (u, v) => (u === 0 || v === 0 ? [240, 200, 170] : (u + v) % 5 ? [190, 80, 20] : [60, 20, 0]),
    other: (u, v, code) =>
      u < 1 || v < 1 ? [255, 255, 255] : [(code * 67) % 256, (code * 151 + v * 9) % 256, (code * 29 + u * 9) % 256],
  };
  tw.footage.addFrame(
    pictureOf(level.width * size + margin, level.height * size, (x, y) => {
      const code = x < margin ? 45 : level.tiles[Math.floor(y / size) * level.width + Math.floor((x - margin) / size)];
      return (art[String.fromCharCode(code)] ?? art.other)((x - margin) % size, y % size, code);
    }),
  );
  const reading = tw.footage.finish(1);
  expect([reading.width, reading.height, Math.round(reading.tileSize)]).toEqual([90, 14, size]);
  expect(reading.tiles[0].symbol).toBe("-");
  // The user names each recurring tile once.
  for (const [i, tile] of reading.tiles.entries())
    tile.symbol = String.fromCharCode(level.tiles[reading.cells.indexOf(i)]);
  expect(textOf(levelOfFootage(reading))).toBe(level.text());
});

test.each([
  ["noise", (x, y) => [0, 1, 2].map((c) => Math.abs(Math.sin(x * 12.9898 + y * 78.233 + c * x * y) * 43758) % 256)],
  ["a sunset", (x, y) => [255 - y, Math.hypot(x - 200, y - 100) % 256, y]],
  ["a blank", () => [9, 9, 9]],
])("%s has no tile grid", (_, colourAt) => {
  tw.footage.addFrame(pictureOf(400, 240, colourAt));
  expect(() => tw.footage.finish(1)).toThrow(/no tile grid/);
});

const SHOT = [
  "-".repeat(24),
  "---SXS--------SS--------",
  "-".repeat(24),
  "--------X--------X------",
  "XXXXXXXXXXX--XXXXXXXXXXX",
];
const spriteColour = (symbol, u, v) =>
  symbol === "-" ? [90, 150, 250] : [(symbol.charCodeAt(0) * 50 + u * u) % 256, v * 15, u && v ? 40 : 250];
const shot = pictureOf(24 * 16, 5 * 16, (x, y) => spriteColour(SHOT[y >> 4][x >> 4], x % 16, y % 16));

test("a stated grid is used as it is", () => {
  tw.footage.addFrame(shot);
  expect(tw.footage.finish(1, undefined, { grid: 8 })).toMatchObject({ tileSize: 8, width: 48, height: 10 });
  tw.footage.addFrame(shot);
  expect(() => tw.footage.finish(1, undefined, { grid: 0 })).toThrow(expect.objectContaining({ code: "bad-value" }));
});

test("a sheet's margin and spacing are found, or stated", () => {
  const [margin, spacing, step] = [3, 2, 18];
  const image = pictureOf(2 * margin + 3 * step - spacing, 2 * margin + 16, (x, y) => {
    const [u, v] = [(x - margin) % step, y - margin];
    const symbol = "-XS"[Math.floor((x - margin) / step)];
    return symbol && u < 16 && v >= 0 && v < 16 ? spriteColour(symbol, u, v) : [255, 0, 255];
  });
  for (const stated of [{}, { margin, spacing }]) {
    tw.footage.addFrame(shot);
    const reading = tw.footage.finish(1, { image, tileSize: 16, symbols: "-XS", ...stated });
    expect(textOf(levelOfFootage(reading))).toBe(`${SHOT.join("\n")}\n`);
    expect(reading.guessedLayout).toEqual("margin" in stated ? undefined : { margin, spacing });
  }
});

test("the command takes a grid, and names the flag when it refuses one", () => {
  const read = (...flags) => command("footage", "tests/release-1/files/platformer.png", ...flags);
  expect(read("--grid", "21.5").stderr).toContain("tiles are 21.5 pixels");
  expect(read("--grid", "0")).toMatchObject({ status: 2, stderr: expect.stringContaining("(--grid)") });
  expect(read("--margin", "1")).toMatchObject({ status: 2, stderr: expect.stringContaining("--sheet FILE") });
});

test.skipIf(!hasOutsideData).each([
  ["1-1", 202, 4],
  ["1-2", 160, 33],
  ["3-1", 197, 38],
  ["5-1", 198, 2],
])("the picture of Super Mario Bros. %s is cut into its text's cells", (name, width, mostWrong) => {
  const picture = `${outside}/vglc/pictures/mario-${name}.png`;
  // The text has one more row of sky than the picture, and that of 1-2 stops two columns short.
  const truth = readFileSync(`${outside}/vglc/smb/mario-${name}.txt`, "utf8").trim().split(/\s+/).slice(1);
  const height = truth.length;
  const data = execFileSync("ffmpeg", ["-v", "error", "-i", picture, "-f", "rawvideo", "-pix_fmt", "rgba", "-"], {
    maxBuffer: 1 << 24,
  });
  tw.footage.addFrame({ width: width * 16, height: height * 16, data });
  const reading = tw.footage.finish(1);
  expect(reading).toMatchObject({ tileSize: 16, width, height });
  // Each recurring tile is named by the symbol that the text most often has for it.
  const cells = truth.flatMap((row, y) =>
    [...row].map((symbol, x) => ({ symbol, index: reading.cells[y * width + x] })),
  );
  for (const [index, tile] of reading.tiles.entries()) {
    const own = cells.filter((cell) => cell.index === index).map(({ symbol }) => symbol);
    const countOf = (symbol) => own.filter((other) => other === symbol).length;
    tile.symbol = [...new Set(own)].sort((a, b) => countOf(b) - countOf(a))[0];
  }
  const wrong = cells.filter(({ symbol, index }) => reading.tiles[index].symbol !== symbol).length;
  console.log(`${name}: ${wrong} of ${cells.length} cells wrong`);
  expect(wrong).toBeLessThanOrEqual(mostWrong);
});

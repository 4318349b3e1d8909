import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync } from "node:fs";
import { levelOfFootage, textOf } from "tilewright";
import { expect, test } from "vitest";
import { recordPlay, shareRight } from "./recording.js";
import { command, scratchFolder, tw } from "./support.js";

test.each([
  ["patterns", "open", "a"],
  ["ngram", "underground", "b"],
  ["markov", "treetops", "c"],
])("a lossy, rescaled recording of %s, %s, is read back", async (id, setting, seed) => {
  const folder = scratchFolder();
  const level = await tw.generate(id, { seed, params: { setting } });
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
  const share = shareRight(level, stdout.split("\n"));
  console.log(`${id}: ${share} right; ${stderr.split("\n")[0]}`);
  expect(share).toBeGreaterThanOrEqual(0.98);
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

import { readdirSync } from "node:fs";
import { InputError } from "tilewright";
import { expect, test } from "vitest";
import { command, scratchFolder, tw } from "./support.js";

test("a level has its size, tiles, text and link", async () => {
  const level = await tw.generate("quadtree", { seed: "moss", params: { width: 96 } });
  expect([level.width, level.height, level.tiles.length]).toEqual([96, 48, 96 * 48]);
  expect(level.text().split("\n")[0]).toBe("#".repeat(96));
  expect(level.link).toBe("#g=quadtree&seed=moss&width=96&v=2");
});

test("tiles outlive a growth of the heap", async () => {
  const small = await tw.generate("quadtree");
  const before = small.text();
  await tw.generate("quadtree", { params: { width: 2048, height: 2048 } });
  expect(small.text()).toBe(before);
});

test("bad input is an InputError that names the cause", async () => {
  await expect(tw.generate("nope")).rejects.toThrow(InputError);
  await expect(tw.generate("quadtree", { params: { width: Number.NaN } })).rejects.toThrow(
    /width must be .* 8 to 2048/,
  );
  await expect(tw.fromLink("#g=quadtree&seed=1&width=12")).rejects.toThrow(/cut off/);
});

test.each([
  [["generate", "nope"], /unknown generator "nope".*quadtree/],
  [["generate", "quadtree@99"], /unknown version "quadtree@99".*quadtree@1/],
  [["list", "quadtree@"], /unknown version/],
  [["generate", "quadtree", "--set", "width=3"], /width must be a whole number from 8 to 2048/],
  [["generate", "quadtree", "--set", "width"], /NAME=VALUE/],
  [["generate", "quadtree", "--format", "bmp"], /unknown format "bmp".*txt/],
  [["generate", "quadtree", "--count", "2"], /--out/],
  [["dance"], /the commands are list, generate/],
])("the command %j exits 2 with one line", (args, message) => {
  const { status, stdout, stderr } = command(...args);
  expect([status, stdout, stderr.trim().split("\n").length]).toEqual([2, "", 1]);
  expect(stderr).toMatch(message);
});

test("--count writes numbered seeds", () => {
  const folder = scratchFolder();
  command("generate", "quadtree", "--count", "3", "--out", folder);
  expect(readdirSync(folder)).toEqual(["1.txt", "2.txt", "3.txt"]);
});

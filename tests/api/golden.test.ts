import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { goldenFaults, goldenLinks, hashOf, releasedFile } from "../../scripts/golden.js";
import { native } from "../../scripts/native.js";
import { everyVersion, tw } from "./support.js";

const moreFile = "tests/release-1/more-links.txt";
const [links, released] = [goldenLinks(), goldenLinks(releasedFile)];
const versions = everyVersion.map(({ id, version }) => `${id}@${version}`);

test.each([...links, ...goldenLinks(moreFile)].map(({ link, hash }) => [link, hash]))(
  "%s is the same natively and in WebAssembly",
  async (link, hash) => {
    expect(hashOf(native("generate", "--link", link))).toBe(hash);
    expect(hashOf((await tw.fromLink(link)).text())).toBe(hash);
  },
);

test("every preset of every version has a golden link", () => {
  for (const { id, version, presets } of everyVersion) {
    for (const { params } of presets)
      expect(links.map(({ link }) => link)).toContain(tw.link(id, { seed: "golden", params, version }));
  }
});

test("no released line is changed or gone, and every version has a line", () => {
  expect(goldenFaults(links, released, versions)).toEqual([]);
});

test("the pinned copies of release 1's lines are untouched", () => {
  const hashes = [releasedFile, moreFile].map((file) => hashOf(readFileSync(file, "utf8").replaceAll("\r", "")));
  expect(hashes).toEqual(["eaa0bf6dbfee29e7", "e8aed85b35e65689"]);
});

test("the check of golden lines can fail", () => {
  const [first, ...rest] = released;
  const lost = [`the released line of ${first.link} is changed or gone`];
  expect(goldenFaults(rest, released, [])).toEqual(lost);
  expect(goldenFaults([{ ...first, hash: "0".repeat(16) }, ...rest], released, [])).toEqual(lost);
  expect(goldenFaults(released, released, ["bsp@1", "bsp@11"])).toEqual(["bsp@11 has no line; run ./run record"]);
});

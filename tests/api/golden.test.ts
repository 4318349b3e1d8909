import { expect, test } from "vitest";
import { goldenLinks, hashOf } from "../../scripts/golden.js";
import { native } from "../../scripts/native.js";
import { tw } from "./support.js";

test.each(goldenLinks())("$link is the same natively and in WebAssembly", async ({ hash, link }) => {
  expect(hashOf(native("generate", "--link", link))).toBe(hash);
  expect(hashOf((await tw.fromLink(link)).text())).toBe(hash);
});

test("every preset has a golden link", () => {
  const links = goldenLinks().map(({ link }) => link);
  for (const { id, presets } of tw.generators) {
    for (const { params } of presets) expect(links).toContain(tw.link(id, { seed: "golden", params }));
  }
});

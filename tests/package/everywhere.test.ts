// The golden links and some random recipes give the same tiles with g++, clang, Node, Chromium, Firefox and WebKit.
// The golden runs give the same weights in each browser.
import { execFileSync } from "node:child_process";
import { expect, onTestFinished, test } from "vitest";
import { serveLocally } from "../../scripts/browsers.js";
import { goldenLinks, hashOf } from "../../scripts/golden.js";
import { randomLinks } from "../api/random-recipes.js";
import { command, many, tw } from "../api/support.js";
import { goldenRuns } from "../api/training-runs.js";
import { drivers } from "./drivers.js";

// The other parts check every golden link with g++, clang and Node.
const golden = goldenLinks().filter((_, i) => process.env.TILEWRIGHT_THOROUGH || i % 3 === 0);
const links = [...golden.map(({ link }) => link), ...randomLinks(tw, many(200), 1)];
const expected = links.map((link) => [link, hashOf(command("generate", "--link", link).stdout)]);
const hashed = (texts) => texts.map((text, i) => [links[i], hashOf(text)]);

test("most of the recipes make a level", () => {
  expect(expected.filter(([, hash]) => hash !== hashOf("")).length).toBeGreaterThan(links.length * 0.85);
});

test("clang", () => {
  const printed = execFileSync("build/sanitized/print_levels", {
    input: links.join("\n"),
    encoding: "utf8",
    maxBuffer: 1 << 28,
  });
  expect(hashed(printed.split("\f").slice(0, -1))).toEqual(expected);
});

test("WebAssembly in Node", async () => {
  expect(
    hashed(
      await Promise.all(
        links.map((link) =>
          tw.fromLink(link).then(
            (level) => level.text(),
            () => "",
          ),
        ),
      ),
    ),
  ).toEqual(expected);
});

test.each(Object.keys(drivers))("%s, and the page runs in it", async (name) => {
  const server = await serveLocally("build");
  const browser = await drivers[name]();
  onTestFinished(async () => {
    await browser.close();
    server.close();
  });
  await browser.goto(`${server.url}site/#g=platformer-gan&seed=moss&v=1`);
  await expect.poll(() => browser.run('!!document.querySelector(".verdict.good")'), { timeout: 30_000 }).toBe(true);
  const texts = await browser.run(`import("${server.url}package/index.js").then(async ({ load }) => {
    const tw = await load();
    return Promise.all(${JSON.stringify(links)}.map((link) => tw.fromLink(link).then((level) => level.text(), () => "")));
  })`);
  expect(hashed(texts)).toEqual(expected);
  const files = await browser.run(`import("${server.url}package/index.js").then(async ({ load }) => {
    const { training } = await load();
    const files = [];
    for (const { link } of ${JSON.stringify(goldenRuns)}) files.push((await training.train(link)).file);
    return files.map((file) => Array.from(file, (byte) => byte.toString(16).padStart(2, "0")).join(""));
  })`);
  expect(files.map(hashOf)).toEqual(goldenRuns.map(({ hash }) => hash));
});

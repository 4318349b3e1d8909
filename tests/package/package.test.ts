import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { native } from "../../scripts/native.js";
import { scratchFolder } from "../api/support.js";
import { drivers } from "./drivers.js";
import { buildAgainstInstalled, runIn } from "./support.js";

const folder = scratchFolder(afterAll);
const run = runIn(folder);

beforeAll(() => {
  run("npm", "pack", "--ignore-scripts", resolve("."));
  run("npm", "init", "--yes");
  const tarball = readdirSync(folder).find((name) => name.endsWith(".tgz"));
  run("npm", "install", "--no-audit", "--prefer-offline", "--ignore-scripts", `./${tarball}`, "vite@7");
}, 200_000);

test("the tarball, installed in an empty folder, serves the page and makes a GAN level", async () => {
  const program =
    'import { load } from "tilewright"; process.stdout.write((await (await load()).generate("dungeon-gan", { seed: "moss" })).text())';
  expect(run("node", "--input-type=module", "--eval", program)).toBe(
    native("generate", "dungeon-gan", "--seed", "moss"),
  );

  const server = spawn("node_modules/.bin/tilewright", ["--port", "0"], { cwd: folder });
  onTestFinished(() => server.kill());
  const [url] = String(await once(server.stdout, "data")).match(/http:\S+/);
  const script = (await (await fetch(url)).text()).match(/src="(.+?\.js)"/)[1];
  expect((await fetch(new URL(script, url))).headers.get("content-type")).toMatch(/javascript/);
});

test("under Vite 7's dev server, the error names the line that the docs give, and that line is enough", async () => {
  const line = 'optimizeDeps: { exclude: ["tilewright"] }';
  expect(readFileSync("docs/api.md", "utf8")).toContain(line);
  writeFileSync(`${folder}/index.html`, '<script type="module" src="./game.js"></script>');
  writeFileSync(
    `${folder}/game.js`,
    `import { load } from "tilewright";
    window.outcome = load().then((tw) => tw.generate("dungeon-gan", { seed: "moss" })).then((level) => level.text(), String);`,
  );
  const browser = await drivers.Chromium();
  onTestFinished(() => browser.close());
  async function outcomeWith(config) {
    writeFileSync(`${folder}/vite.config.mjs`, `export default { ${config} };`);
    const vite = spawn("node_modules/.bin/vite", ["--host", "127.0.0.1", "--port", "0"], {
      cwd: folder,
      env: { PATH: process.env.PATH, NO_COLOR: "1" },
    });
    onTestFinished(() => vite.kill());
    let printed = "";
    vite.stdout.on("data", (text) => {
      printed += text;
    });
    await browser.goto(await vi.waitUntil(() => printed.match(/http:\S+/)?.[0], 30_000));
    return vi.waitUntil(() => browser.run("window.outcome").catch(() => ""), 30_000);
  }
  expect(await outcomeWith("")).toContain(line);
  expect(await outcomeWith(line)).toBe(native("generate", "dungeon-gan", "--seed", "moss"));
});

test("the core installs with CMake, and tests/consumer works through the front door", () => {
  const { built, prefix } = buildAgainstInstalled("tests/consumer");
  const recipe = ["generate", "dungeon-gan", "--seed", "moss", "--set", "width=48"];
  const file = `${built}/level.txt`;
  native(...recipe, "--out", file);
  expect(runIn(".")(`${built}/consumer`)).toBe(
    [
      native(...recipe, "--print-link"),
      native(...recipe),
      `path ${JSON.parse(native("evaluate", file)).path}\n`,
      native("generate", "ngram", "--corpus", file, "--set", "width=20"),
      "bad-value fill\n",
    ].join(""),
  );

  const installed = readdirSync(`${prefix}/include/tilewright`, { recursive: true }).filter((name) =>
    name.includes("."),
  );
  const released = readFileSync("tests/release-1/cpp/headers.txt", "utf8").trim().split("\n");
  expect(installed.sort()).toEqual([...released, "tilewright.hpp"].sort());
});

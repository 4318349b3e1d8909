import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { native } from "../../scripts/native.js";
import { scratchFolder } from "../api/support.js";
import { buildAgainstInstalled, runIn } from "./support.js";

test("the tarball, installed in an empty folder, serves the page and makes a GAN level", async () => {
  const folder = scratchFolder();
  const run = runIn(folder);
  run("npm", "pack", "--ignore-scripts", resolve("."));
  run("npm", "init", "--yes");
  run("npm", "install", "--no-audit", "--prefer-offline", `./${run("sh", "-c", "ls *.tgz").trim()}`);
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

import { spawn } from "node:child_process";
import { once } from "node:events";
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

test("the core installs with CMake and works through find_package", () => {
  const { built } = buildAgainstInstalled("tests/consumer");
  expect(runIn(".")(`${built}/consumer`)).toBe(native("generate", "dungeon-gan", "--seed", "moss"));
});

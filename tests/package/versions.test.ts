// The two versions of tests/trial, through the command and the JavaScript library. The page's turn is in tests/browser.
import { readdirSync, readFileSync } from "node:fs";
import { load } from "tilewright";
import { expect, test } from "vitest";
import { runCommand, trialCommand } from "../../scripts/native.js";
import { scratchFolder } from "../api/support.js";

const trial = (...args) => runCommand(trialCommand, ...args);
const start = async (file = "tilewright.wasm") =>
  load({ module: await WebAssembly.compile(readFileSync(`build/trial/generated/${file}`)) });
const linkTo = (version) => `#g=trial&seed=1&v=${version}`;

test("the command takes the newest version, or the one named", () => {
  const links = ["trial", "trial@2", "trial@1"].map((id) => trial("generate", id, "--print-link").trim());
  expect(links).toEqual([linkTo(2), linkTo(2), linkTo(1)]);
  expect(trial("generate", "trial@1")).toBe(trial("generate", "--link", linkTo(1)));
  // A guard for each level of the version's corpus, and doorways only where that stage is listed.
  expect(trial("generate", "trial@1")).toMatch(/^m{24}[^m][^+]*$/);
  expect(trial("generate", "trial")).toMatch(/^M{5}[^M][^.]*$/);
  expect(() => trial("generate", "trial@1", "--set", "guard=boss")).toThrow(/always "monster" in trial@1/);
});

test("list shows the versions, each with its own stages and assets", () => {
  expect(trial("list").match(/^trial.*/gm)).toEqual(["trial (dungeon, version 2), also trial@1"]);
  expect(trial("list", "trial@1")).toContain("stages: method, guards\n    assets: dungeon-gan-dense-1, corpus-1\n");
  expect(trial("list", "trial")).toContain("stages: method, guards, doorways\n    assets: dungeon-gan-1, samples-1\n");
  expect(trial("list", "trial@1")).not.toMatch(/guard:|Lesser/);
  const listed = (...args) => JSON.parse(trial("list", "--json", ...args)).filter(({ id }) => id === "trial");
  expect(listed()).toMatchObject([{ version: 2, versions: [1, 2], module: "trial" }]);
  expect(listed("--all")).toMatchObject([{ version: 2 }, { version: 1, module: "whole" }]);
});

test("exports, projects and the corpus command keep the version", () => {
  const folder = scratchFolder();
  trial("generate", "trial@1", "--format", "project", "--out", `${folder}/p.json`);
  expect(trial("generate", "--project", `${folder}/p.json`)).toBe(trial("generate", "trial@1"));
  expect(JSON.parse(trial("generate", "trial@1", "--format", "json")).link).toBe(linkTo(1));
  for (const version of [1, 2]) trial("corpus", `trial@${version}`, "--out", `${folder}/${version}`);
  expect([1, 2].map((version) => readdirSync(`${folder}/${version}`).length)).toEqual([24, 5]);
});

test("one instance goes back and forth between the versions, and its caches keep them apart", async () => {
  const tw = await start();
  expect(tw.generators.filter(({ id }) => id === "trial")).toEqual([tw.describe("trial@2")]);
  for (const version of [1, 2, 1, 2]) {
    const expected = trial("generate", `trial@${version}`);
    expect((await tw.generate("trial", { version })).text()).toBe(expected);
    expect((await tw.generate(`trial@${version}`)).link).toBe(linkTo(version));
    expect((await tw.learning.modelCard(linkTo(version))).name).toBe(tw.describe("trial", version).assets.weights[0]);
  }
});

test("a starter holds the newest version alone", async () => {
  const starter = await start("starter-trial.wasm");
  expect(starter.generators).toMatchObject([{ id: "trial", versions: [2] }]);
  expect(readFileSync("build/trial/generated/starter-trial.wasm").includes("dungeon-gan-dense-1")).toBe(false);
  expect((await starter.fromLink(linkTo(2))).text()).toBe(trial("generate", "trial"));
});

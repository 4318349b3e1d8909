// Rewrite rules and generate-and-test, through the command and the JavaScript API. The core's tests have the details.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import * as edits from "../../web/src/program/edits.js";
import { command, metricsOf, scratchFolder, tw } from "./support.js";

const manual = readFileSync("docs/rules.md", "utf8");
const maze = manual.split("```")[1];

test("the manual's maze comes from a file as Windows saves it, as from a link", async () => {
  const path = `${scratchFolder()}/maze.txt`;
  writeFileSync(path, `\ufeff${maze.replaceAll("\n", "\r\n")}`, "utf16le");
  const level = await tw.generate("rules", { params: { program: maze } });
  expect(command("generate", "rules", "--program", path).stdout).toBe(level.text());
  expect(metricsOf(level)).toMatchObject({ regions: 1, rewrites: 2 * (24 * 15 - 1) + 1 });
  expect(command("generate", "rules", "--program", "/dev/null").stderr).toContain("it is empty");
  expect(command("generate", "bsp", "--program", path).stderr).toContain("takes no --program");
  expect([manual.includes("nine programs"), tw.describe("rules").presets.length]).toEqual([true, 9]);
});

test("a mistake's error has its parameter and its line", async () => {
  await expect(tw.generate("rules", { params: { program: "one\n\n## -> ." } })).rejects.toMatchObject({
    code: "bad-value",
    param: "program",
    line: 3,
  });
});

test("painting a rule changes its pictures, and nothing else on its line or any other", () => {
  for (const { params } of tw.describe("rules").presets.filter((preset) => preset.params.program)) {
    for (const rule of tw.describeProgram(params.program).rules)
      expect(edits.withRule(params.program, rule)).toBe(params.program);
  }
  const text = "# -> . // first\n  or ->->>- fixed 5% // second";
  const [, rule] = tw.describeProgram(text).rules;
  const changed = edits.painted(edits.resized(rule, { x: 3, y: 2 }), "after", { x: 2, y: 1 }, "$");
  expect(edits.withRule(text, changed)).toBe("# -> . // first\n  or ->_/___ -> >-_/__$ fixed 5% // second");
});

test("the command and the library find the same seed, and its link needs no requirement", async () => {
  const found = await tw.generateAndTest("bsp", { seed: "moss", require: ["path>=130", "open<=46%"] });
  const { path, open } = metricsOf(found.level);
  expect([found.met, found.seed, path >= 130 && open <= 0.46]).toEqual([true, `moss-${found.tries}`, true]);
  const asked = ["generate", "bsp", "--seed", "moss", "--require", "path>=130", "--require", "open<=0.46"];
  const { stdout, stderr } = command(...asked, "--print-link");
  expect([stdout.trim(), stderr]).toEqual([
    tw.link("bsp", { seed: found.seed }),
    expect.stringContaining(`it took ${found.tries} tries`),
  ]);
  expect(command(...asked).stdout).toBe(found.level.text());
});

test("--count keeps the first seeds that pass, and a spent budget names the nearest miss", async () => {
  const folder = scratchFolder();
  command("generate", "bsp", "--require", "path>=110", "--count", "3", "--out", folder);
  const passing = [];
  for (let seed = 1; passing.length < 3; seed++) {
    if (metricsOf(await tw.generate("bsp", { seed })).path >= 110) passing.push(seed);
  }
  expect(
    readdirSync(folder)
      .map((name) => Number(name.match(/\d+/)))
      .sort((a, b) => a - b),
  ).toEqual(passing);
  expect(command("generate", "bsp", "--require", "path>=9999", "--tries", "4")).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(/in 4 tries.*nearest was seed [1-4], with path/),
  });
});

test.each(tw.generators)("$id can be searched, and has its line for the picker", async ({ id, use }) => {
  const [{ id: metric, value }] = tw.evaluate(await tw.generate(id)).metrics;
  const found = await tw.generateAndTest(id, { require: `${metric}>=${value - 0.001}`, tries: 1 });
  expect([found.met, found.tries]).toEqual([true, 1]);
  expect(use).toMatch(/^[A-Z].{15,62}\.$/);
});

test("the table for choosing has each generator, with its line", () => {
  const rows = readFileSync("docs/choosing.md", "utf8").toLowerCase().replace(/ +/g, " ");
  for (const { id, idea, use } of tw.generators)
    expect(rows).toContain(`| ${idea} | \`${id}\` | ${use.toLowerCase()} |`);
});

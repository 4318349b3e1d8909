// What can be checked here of other systems and older browsers. docs/building.md says what cannot.
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { oldestBrowsers, oldestBrowsersInWords } from "../../scripts/oldest-browsers.js";
import { findProgram } from "../../scripts/programs.js";
import { scratchFolder } from "./support.js";

/** What bash gained after 3.2. */
const newerBash = [
  /\b(declare|local|typeset) -\w*[Agnlu]/,
  /\b(mapfile|readarray|coproc|globstar)\b|wait -n|\[\[ -v /,
  /\$\{\w+(\^|,|@[A-Za-z]|\[-\d)/,
  /\|&|&>>|;;&|;&/,
];
const needsNewerBash = (line) => newerBash.some((pattern) => pattern.test(line));

test("the shell scripts keep to bash 3.2", () => {
  const scripts = readdirSync("scripts").filter((name) => name.endsWith(".sh"));
  const files = ["run", ".ci/run", ...scripts.map((name) => `scripts/${name}`)];
  expect(files.flatMap((file) => readFileSync(file, "utf8").split("\n")).filter(needsNewerBash)).toEqual([]);
  expect(["declare -A checks=(", "mapfile -t all", "make |& tee log"].every(needsNewerBash)).toBe(true);
});

/** Runs `need` on a system with nothing installed, whose apt offers these packages, or which has none. */
function need(packages, offered) {
  const folder = scratchFolder();
  const programs = offered && {
    id: "echo 0",
    env: 'shift; "$@"',
    "apt-get": `[ "$1" = update ] || echo "$*" >&2`,
    "apt-cache": `case " ${offered} " in *" $2 "*) echo "Candidate: 1.0";; *) echo "Candidate: (none)";; esac`,
  };
  for (const [name, body] of Object.entries(programs ?? {}))
    writeFileSync(`${folder}/${name}`, `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  const script = `set -euo pipefail; source scripts/setup.sh; need ${packages}`;
  const { status, stderr } = spawnSync(findProgram("bash"), ["--norc", "-c", script], { env: { PATH: folder } });
  return [status, String(stderr)];
}

test("a missing package is installed under the name that this apt has, or else asked for", () => {
  const wanted = "cmake firefox-esr chromium";
  expect(need(wanted, "cmake firefox-esr chromium")).toEqual([
    0,
    expect.stringMatching(/cmake firefox-esr chromium$/m),
  ]);
  expect(need(wanted, "cmake firefox chromium-browser")).toEqual([
    0,
    expect.stringMatching(/cmake firefox chromium-browser$/m),
  ]);
  expect(need(wanted, "cmake firefox")).toEqual([1, expect.stringContaining("Debian's): chromium.")]);
  expect(need(wanted)).toEqual([1, expect.stringContaining(wanted)]);
});

const compatibility = createRequire(import.meta.url)("@mdn/browser-compat-data");
function firstVersionWith(feature, browser) {
  const { support } = feature.split(".").reduce((node, name) => node[name], compatibility).__compat;
  return [support[browser]].flat()[0].version_added;
}

/** The newest things that the page relies on, by their names in MDN's data. */
const features = [
  ...oldestBrowsers.map(({ lastGained }) => lastGained),
  "webassembly.exception-handling",
  "api.DecompressionStream",
  "api.HTMLDialogElement",
  "api.HTMLElement.inert",
  "api.Worker.Worker.ecmascript_modules",
  "css.types.length.lh",
  "css.types.length.viewport_percentage_units_dynamic",
  "css.at-rules.media.range_syntax",
  "javascript.builtins.Array.findLast",
  "javascript.regular_expressions.lookbehind_assertion",
];

test.each(oldestBrowsers)("$name $version is the first with all that the page needs", ({ id, version }) => {
  expect(Math.max(...features.map((feature) => Number(firstVersionWith(feature, id))))).toBe(Number(version));
});

test("the docs name the oldest browsers once", () => {
  const pages = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter((name) => /md$/.test(name));
  const text = pages.map((name) => readFileSync(name, "utf8")).join("");
  expect(text.match(/Chrome or Edge \d.*?Safari [\d.]*\d/g)).toEqual([oldestBrowsersInWords]);
});

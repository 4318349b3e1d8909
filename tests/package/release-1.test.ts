// Programs written against release 1's libraries. See tests/release-1/README.md.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { buildAgainstInstalled, runIn } from "./support.js";

const run = runIn(".");
const pinned = (name) => readFileSync(`tests/release-1/${name}`, "utf8");

test("a TypeScript program for release 1 type-checks against the built package, and prints what it did", () => {
  run("node_modules/.bin/tsc", "--project", "tests/release-1");
  expect(run("node", "build/release-1/program.js")).toBe(pinned("program.out"));
});

test("a C++ program for release 1 compiles against the installed headers, and prints what it did", () => {
  const { built } = buildAgainstInstalled("tests/release-1/cpp");
  expect(run(`${built}/program`)).toBe(pinned("cpp/program.out"));
});

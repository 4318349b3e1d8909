// Dependencies point one way. docs/architecture.md draws them.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";

/** Each folder of the core may include only those before it. */
const order =
  "base analysis nn recipe art play finish automata mission markov patterns shapes wfc search footage formats generators".split(
    " ",
  );

const importsOf = (pathspec, pattern) =>
  execFileSync("git", ["ls-files", pathspec], { encoding: "utf8" })
    .trim()
    .split("\n")
    .flatMap((file) => [...readFileSync(file, "utf8").matchAll(pattern)].map((match) => ({ file, target: match[1] })));

test("the core's folders use only lower ones, and generators never use each other", () => {
  const includes = importsOf("core", /#include "(.+)"/g);
  const rank = (path) => order.indexOf(path.split("/")[0]);
  expect(includes.length).toBeGreaterThan(300);
  expect(
    includes.filter(
      ({ file, target }) => rank(target) < 0 || rank(target) > rank(file.slice(5)) || /^generators\/.+\//.test(target),
    ),
  ).toEqual([]);
});

test("the core does no I/O, knows no Emscripten, and has no randomness but its own", () => {
  expect(importsOf("core", /#include <(iostream|fstream|cstdio|filesystem|random|chrono|emscripten.*)>/g)).toEqual([]);
});

test("the page reaches the core only through the package's API", () => {
  expect(importsOf("web/src", /from "(.*\/wasm\/.*)"/g)).toEqual([]);
});

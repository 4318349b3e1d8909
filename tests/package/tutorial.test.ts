// Follows docs/adding-a-generator.md with its own code.
import { readFileSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { scratchFolder } from "../api/support.js";
import { runIn } from "./support.js";

const page = readFileSync("docs/adding-a-generator.md", "utf8");
const [first, diff, released] = [...page.matchAll(/```(?:cpp|diff)\n(.+?)```/gs)].map((match) => match[1]);

function patched(source) {
  return diff.split(" …\n").reduce((text, hunk) => {
    const side = (other) => hunk.replace(new RegExp(`^\\${other}.*\\n`, "gm"), "").replace(/^./gm, "");
    expect(text).toContain(side("+"));
    return text.replace(side("+"), side("-"));
  }, source);
}

/** Builds the sources with the core, checks the declarations, and prints each version's level. */
function levelsOf(sources, declarations) {
  const folder = scratchFolder();
  const main = `#include <iostream>
    #include "generators/registry.hpp"
    int main() {
      const std::vector<tw::Generator> all{${declarations.map((name) => `tw::${name}()`)}};
      tw::checkDeclarations(all);
      tw::Library library;
      for (const auto& one : all) std::cout << toText(generate(tw::Recipe(one), library).tiles) << "\\f";
    }`;
  writeFileSync(`${folder}/walk.cpp`, [...sources, main].join("\n"));
  const flags = "-std=c++20 -Wall -Wextra -Wno-missing-field-initializers -Werror -Icore".split(" ");
  runIn(".")("c++", ...flags, `${folder}/walk.cpp`, "build/native/libtilewright.a", "-o", `${folder}/walk`);
  return runIn(".")(`${folder}/walk`).split("\f");
}

test("the tutorial's generator is sound, and its second version leaves the first one's level alone", () => {
  const [before] = levelsOf([first], ["walkGenerator"]);
  const [newest, old] = levelsOf([patched(first), released], ["walkGenerator", "walkVersion1"]);
  expect(before).toMatch(/<.*>|>.*</s);
  expect(old).toBe(before);
  expect(newest).not.toBe(before);
});

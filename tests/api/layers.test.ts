// Dependencies point one way. docs/architecture.md draws them.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

/** Each folder of the core may include only those before it. */
const order =
  "base analysis nn backprop recipe art play adapt finish automata mission rewriting markov patterns rhythm terrain shapes wfc search footage formats generators training tilewright".split(
    " ",
  );

const importsOf = (pathspec, pattern) =>
  execFileSync("git", ["ls-files", "-co", "--exclude-standard", pathspec], { encoding: "utf8" })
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

test("no two of the core's headers define one name, which the linker would silently take for one class", () => {
  const inner = importsOf("core/*.hpp", /^(?:class|struct) (\w+)(?: :.*)? \{/gm).filter(
    ({ file }) => !file.startsWith("core/tilewright/"),
  );
  expect(inner.length).toBeGreaterThan(100);
  expect(inner.filter(({ target }, i) => inner.findIndex((other) => other.target === target) < i)).toEqual([]);
});

test("the core does no I/O, knows no Emscripten, and has no randomness but its own", () => {
  expect(importsOf("core", /#include <(iostream|fstream|cstdio|filesystem|random|chrono|emscripten.*)>/g)).toEqual([]);
});

test("the page reaches the core only through the package's API", () => {
  expect(importsOf("web/src", /from "(.*\/wasm\/.*)"/g)).toEqual([]);
});

/** A folder of the page may import only itself and lower layers. Any other folder is a feature, and the top is "". */
const pageLayers = { styles: 0, engine: 0, state: 1, ui: 2, canvas: 2, "": 4 };
const FEATURE = 3;

function breaksPageLayers({ file, target }) {
  const folderOf = (path) => path.match(/^web\/src\/([^/]+)\//)?.[1] ?? "";
  const path = join(dirname(file), target);
  const [from, to] = [folderOf(file), folderOf(path)];
  return path.startsWith("web/src/") && from !== to && (pageLayers[to] ?? FEATURE) >= (pageLayers[from] ?? FEATURE);
}

test("the page's folders import only lower layers, and features never import each other", () => {
  const imports = importsOf("web/src", /(?:from |import ?\(?)"(\..*)"/g);
  expect(imports.length).toBeGreaterThan(300);
  expect(imports.filter(breaksPageLayers)).toEqual([]);
});

test.each([
  ["engine/lane.ts", "../state/problem.js"],
  ["state/timeline.ts", "../canvas/draw.js"],
  ["ui/form/Field.tsx", "../../canvas/draw.js"],
  ["controls/Sidebar.tsx", "../lessons/LessonPanel.js"],
  ["play/Walk.tsx", "../App.js"],
])("the check of the page's layers would catch %s importing %s", (file, target) => {
  expect(breaksPageLayers({ file: `web/src/${file}`, target })).toBe(true);
});

test("the page names no generator, and picks no parameter out by its name", () => {
  // A new id may be any word, so only release 1's are looked for bare. Two of those are also a kind and an editor.
  const released = JSON.parse(readFileSync("tests/release-1/files/declarations.json", "utf8"));
  const ids = released.map(({ id }) => id).filter((id) => id !== "cave" && id !== "grammar");
  const inCode = (pattern) => importsOf("web/src/*.ts*", pattern);
  expect(inCode(new RegExp(`["'\`=](${ids.join("|")})["'\`&@]`, "g"))).toEqual([]);
  expect(
    inCode(/((?:\bid [!=]== |link\(|describe\()"\w.*)/g).filter(({ target }) => !target.includes('"path"')),
  ).toEqual([]);
  const arrayMethod = /^(map|flatMap|filter|find|some)$/;
  expect(inCode(/\bparams\.(\w+)/g).filter(({ target }) => !arrayMethod.test(target))).toEqual([]);
  expect(inCode(/("\w+" in [\w.]*(?:params|values))/g)).toEqual([]);
});

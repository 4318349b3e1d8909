// Adds a golden link for every preset that has none, and for each link given. It never changes an existing line.
import { appendFileSync } from "node:fs";
import { goldenFile, goldenLinks, hashOf } from "./golden.js";
import { declarations, native } from "./native.js";

const presetLinks = declarations().flatMap(({ id, presets }) =>
  presets.map(({ name }) => native("generate", id, "--seed", "golden", "--preset", name, "--print-link").trim()),
);
const known = new Set(goldenLinks().map(({ link }) => link));
for (const link of new Set([...presetLinks, ...process.argv.slice(2)])) {
  if (!known.has(link)) appendFileSync(goldenFile, `${hashOf(native("generate", "--link", link))} ${link}\n`);
}

// Gives every preset of every version a golden link, and each link given. It brings the hashes of versions that are not
// released up to date, and never touches a released line.
import { writeFileSync } from "node:fs";
import { goldenFile, goldenLinks, hashOf, releasedFile, versionOf } from "./golden.js";
import { declarations, native } from "./native.js";

const presetLinks = declarations().flatMap(({ id, version, presets }) =>
  presets.map(({ name }) =>
    native("generate", `${id}@${version}`, "--seed", "golden", "--preset", name, "--print-link").trim(),
  ),
);
const given = process.argv.slice(2).map((link) => native("generate", "--link", link, "--print-link").trim());
const released = new Set(goldenLinks(releasedFile).map(({ link }) => versionOf(link)));
const hashes = new Map(goldenLinks().map(({ link, hash }) => [link, hash]));
for (const link of [...hashes.keys(), ...presetLinks, ...given]) {
  const isFrozen = hashes.has(link) && released.has(versionOf(link));
  const hash = hashOf(native("generate", "--link", link));
  if (isFrozen && hash !== hashes.get(link)) {
    console.error(`${link} is released, and no longer gives its level. Nothing was recorded.`);
    process.exit(1);
  }
  hashes.set(link, hash);
}
writeFileSync(goldenFile, [...hashes].map(([link, hash]) => `${hash} ${link}\n`).join(""));

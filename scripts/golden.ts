import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

export const goldenFile = "tests/golden/links.txt";

export function hashOf(levelText: string): string {
  return createHash("sha256").update(levelText).digest("hex").slice(0, 16);
}

export function goldenLinks(): { hash: string; link: string }[] {
  const lines = readFileSync(goldenFile, "utf8").split("\n").filter(Boolean);
  return lines.map((line) => ({ hash: line.slice(0, 16), link: line.slice(17) }));
}

import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

export const goldenFile = "tests/golden/links.txt";
/** The lines of `goldenFile` that have been released, and so can never change. */
export const releasedFile = "tests/release-1/links.txt";

export interface GoldenLink {
  hash: string;
  link: string;
}

export function hashOf(levelText: string): string {
  return createHash("sha256").update(levelText).digest("hex").slice(0, 16);
}

export function goldenLinks(file = goldenFile): GoldenLink[] {
  const lines = readFileSync(file, "utf8").split(/\r?\n/).filter(Boolean);
  return lines.map((line) => ({ hash: line.slice(0, 16), link: line.slice(17) }));
}

/** "cave@1", for a link as Tilewright writes it. */
export function versionOf(link: string): string {
  return link.replace(/^#g=([^&]+).*&v=(\d+)$/, "$1@$2");
}

/** What is wrong with a list of golden links, given the released ones and the name of every version. */
export function goldenFaults(links: GoldenLink[], released: GoldenLink[], versions: string[]): string[] {
  const isKept = (old: GoldenLink): boolean => links.some(({ hash, link }) => hash === old.hash && link === old.link);
  const hasLine = (version: string): boolean => links.some(({ link }) => versionOf(link) === version);
  return [
    ...released.filter((old) => !isKept(old)).map(({ link }) => `the released line of ${link} is changed or gone`),
    ...versions.filter((version) => !hasLine(version)).map((version) => `${version} has no line; run ./run record`),
  ];
}

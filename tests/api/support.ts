import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { load } from "tilewright";
import { onTestFinished } from "vitest";
import { nativeCommand } from "../../scripts/native.js";

export const tw = await load();
export const everyVersion = tw.generators.flatMap(({ id, versions }) =>
  versions.map((version) => tw.describe(id, version)),
);
export const outside = "../shared/data";
export const hasOutsideData = existsSync(outside);

export const command = (...args) => spawnSync(nativeCommand, args, { encoding: "utf8", maxBuffer: 1 << 28 });
export const seeds = (count, first = 1) => Array.from({ length: count }, (_, i) => first + i);
/** A quarter of a long run of seeds, unless TILEWRIGHT_THOROUGH is set. */
export const many = (count) => (process.env.TILEWRIGHT_THOROUGH ? count : count / 4);
export const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
export const metricsOf = (level) => Object.fromEntries(tw.evaluate(level).metrics.map(({ id, value }) => [id, value]));
export const levelsOf = (id, list, params = {}) => Promise.all(list.map((seed) => tw.generate(id, { seed, params })));
export const levelOf = (files, options) => tw.files.read(files, options).levels[0].level;

/** Removed after the test, or when `after` says: `afterAll` suits one that several tests share. */
export function scratchFolder(after = onTestFinished) {
  const folder = mkdtempSync(join(tmpdir(), "tilewright-"));
  after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

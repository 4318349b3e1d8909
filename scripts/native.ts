import { spawnSync } from "node:child_process";
import type { GeneratorInfo } from "../wasm/types.js";

export const nativeCommand = "build/native/tilewright";
/** The same, with the generator of tests/trial. */
export const trialCommand = "build/native/trial";

export function runCommand(command: string, ...args: string[]): string {
  const { status, stdout, stderr, error } = spawnSync(command, args, { encoding: "utf8", maxBuffer: 1 << 28 });
  if (status !== 0) throw error ?? new Error(stderr.trim());
  return stdout;
}

/** Runs the native command and returns what it printed. */
export function native(...args: string[]): string {
  return runCommand(nativeCommand, ...args);
}

/** Every version of every generator, in the registry's order. */
export function declarations(command = nativeCommand): GeneratorInfo[] {
  return JSON.parse(runCommand(command, "list", "--all", "--json"));
}

export function isNewest({ version, versions }: GeneratorInfo): boolean {
  return version === versions.at(-1);
}

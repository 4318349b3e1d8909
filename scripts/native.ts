import { execFileSync } from "node:child_process";
import type { GeneratorInfo } from "../wasm/types.js";

export const nativeCommand = "build/native/tilewright";

/** Runs the native command and returns what it printed. */
export function native(...args: string[]): string {
  return execFileSync(nativeCommand, args, { encoding: "utf8", maxBuffer: 1 << 28, stdio: "pipe" });
}

export function declarations(): GeneratorInfo[] {
  return JSON.parse(native("list", "--json"));
}

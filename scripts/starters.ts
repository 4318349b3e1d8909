import type { GeneratorInfo } from "../wasm/types.js";

export interface Starter {
  name: string;
  held: GeneratorInfo[];
}

/** The starter modules that these declarations ask for. */
export function startersOf(all: GeneratorInfo[]): Starter[] {
  const names = new Set(all.map(({ module }) => module).filter((name) => name !== "whole"));
  return [...names].map((name) => ({ name, held: all.filter(({ module }) => module === name) }));
}

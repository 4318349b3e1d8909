import { compile } from "./assets.js";
import { instantiate } from "./bindings.js";
import { Tilewright } from "./tilewright.js";

export { compile, DownloadError } from "./assets.js";
export { InputError } from "./bindings.js";
export { levelOfFootage } from "./footage.js";
export type { GeneratorParams } from "./generated/params.js";
export type { SearchOptions } from "./learning.js";
export { gridOf, Level, textOf } from "./level.js";
export { type Game, Input } from "./play.js";
export type { RecipeOptions, Tilewright } from "./tilewright.js";
export type * from "./types.js";

/** Starts the generators. Models are read when a level first needs them. */
export async function load(options: { module?: WebAssembly.Module } = {}): Promise<Tilewright> {
  return new Tilewright(await instantiate(options.module ?? (await compile())));
}

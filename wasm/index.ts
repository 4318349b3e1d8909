import { compile, type Download } from "./assets.js";
import { instantiate } from "./bindings.js";
import { Tilewright } from "./tilewright.js";

export { type CompileOptions, compile, type Download, firstLink, moduleFor, peekLink, readAsset } from "./assets.js";
export { DownloadError, InputError } from "./errors.js";
export { levelOfFootage } from "./footage.js";
export type { GeneratorParams } from "./generated/params.js";
export type { SearchOptions } from "./learning.js";
export { entryOfTile, gridOf, Level, textOf, tileOfEntry } from "./level.js";
export { type Attempt, type Crawl, type EndlessRun, type Game, Input, Turn } from "./play.js";
export type * from "./play-types.js";
export type { RecipeOptions, Tilewright } from "./tilewright.js";
export type { TrainingOutcome, TrainingRun, Watcher } from "./training.js";
export type * from "./training-types.js";
export type * from "./types.js";

export interface LoadOptions {
  module?: WebAssembly.Module;
  /** Gets models in place of `readAsset`, so that several workers can share one download. */
  download?: Download;
}

/** Starts the generators. Models are read when a level first needs them. */
export async function load({ module, download }: LoadOptions = {}): Promise<Tilewright> {
  return new Tilewright(await instantiate(module ?? (await compile())), download);
}

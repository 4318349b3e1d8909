import type { Bindings, Handle } from "./bindings.js";
import { InputError } from "./errors.js";
import type * as T from "./types.js";

/** The level that a reading shows, by its tiles' symbols. Change those first to correct it. */
export function levelOfFootage({ width, height, cells, tiles }: T.FootageReading): T.Grid {
  return {
    kind: "platformer",
    width,
    height,
    tiles: Uint8Array.from(cells, (index) => tiles[index]?.symbol.charCodeAt(0) ?? 0),
  };
}

/** Reads a platformer from the frames of a recording: add each frame in order, then finish. */
export class Footage {
  readonly #core: Bindings;
  #frames?: Handle;

  constructor(core: Bindings) {
    this.#core = core;
  }

  addFrame(frame: T.Picture): void {
    this.#frames ??= this.#core.startFootage();
    this.#core.addFrame(this.#frames, frame);
  }

  /** Also lets go of the frames. `grid` states the pixels to a tile, whole or not, which are otherwise found. */
  finish(framesPerSecond: number, sheet?: T.SpriteSheet, { grid }: { grid?: number } = {}): T.FootageReading {
    if (!this.#frames) throw new InputError("the footage has no frames");
    try {
      return this.#core.readFootage(this.#frames, framesPerSecond, sheet, grid);
    } finally {
      this.discard();
    }
  }

  discard(): void {
    this.#frames?.delete();
    this.#frames = undefined;
  }
}

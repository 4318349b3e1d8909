import type { Bindings } from "./bindings.js";
import type * as T from "./types.js";

/** The rules of play. */
export class Play {
  readonly #core: Bindings;

  constructor(core: Bindings) {
    this.#core = core;
  }

  /** A player at the start of a top-down level. */
  startWalker(level: T.Grid): T.Walker {
    return this.#core.startWalker(level);
  }

  /** `direction` is 0 to 3 for right, down, left and up. `ahead` is the tile that lies that way. */
  moveWalker(walker: T.Walker, direction: number, ahead: number): T.Move {
    return this.#core.moveWalker(walker, direction, ahead);
  }

  /** 1 for each cell that can be seen from `eye`. */
  fieldOfView(level: T.Grid, eye: T.Point, radius: number): T.Field {
    return this.#core.fieldOfView(level, eye.x, eye.y, radius);
  }
}

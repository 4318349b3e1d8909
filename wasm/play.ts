import type { Bindings, Handle } from "./bindings.js";
import type * as T from "./types.js";

/** Add these up for a frame's input. */
export const Input = { left: 1, right: 2, jump: 4, walk: 8 } as const;

/** A platformer being played, at 60 frames a second. Call `delete` when done with it. */
export class Game {
  readonly #core: Bindings;
  readonly #handle: Handle;

  constructor(core: Bindings, level: T.Grid) {
    this.#core = core;
    this.#handle = core.startGame(level);
  }

  step(input: number): void {
    this.#core.stepGame(this.#handle, input);
  }

  /** Adds columns at the right, for endless play. */
  extend(columns: T.Grid): void {
    this.#core.extendGame(this.#handle, columns);
  }

  state(): T.GameState {
    return this.#core.gameState(this.#handle);
  }

  /** Some columns as they are now, without the actors. */
  scenery(left: number, width: number): T.Grid {
    return { kind: "platformer", ...this.#core.gameScenery(this.#handle, left, width) };
  }

  delete(): void {
    this.#handle.delete();
  }
}

/** The rules of play. */
export class Play {
  readonly #core: Bindings;

  constructor(core: Bindings) {
    this.#core = core;
  }

  startGame(level: T.Grid): Game {
    return new Game(this.#core, level);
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

import type { Bindings, Handle } from "./bindings.js";
import type { Learning } from "./learning.js";
import type * as P from "./play-types.js";
import type * as T from "./types.js";

/** Add these up for a frame's input. */
export const Input = { left: 1, right: 2, jump: 4, walk: 8 } as const;

/** A dungeon's inputs. A direction steps or strikes, and `wait` rests if no monster is awake. */
export const Turn = { right: 0, down: 1, left: 2, up: 3, wait: 4 } as const;

/** Something that the core holds. Call `delete` when done with it. */
class Held {
  constructor(
    protected readonly core: Bindings,
    protected readonly handle: Handle,
  ) {}

  delete(): void {
    this.handle.delete();
  }
}

/** The bare simulation of a platformer, at 60 frames a second. It ends at the first death. */
export class Game extends Held {
  step(input: number): void {
    this.core.stepGame(this.handle, input);
  }

  /** Adds columns at the right, for endless play. */
  extend(columns: T.Grid): void {
    this.core.extendGame(this.handle, columns);
  }

  state(): P.GameState {
    return this.core.gameState(this.handle);
  }

  /** Some columns as they are now, without the actors. */
  scenery(left: number, width: number): T.Grid {
    return { kind: "platformer", ...this.core.gameScenery(this.handle, left, width) };
  }
}

/** One go at a platformer, with its deaths and checkpoints. */
export class Attempt extends Held {
  /** False once it is won, when no more time passes. */
  step(input: number): boolean {
    return this.core.stepAttempt(this.handle, input);
  }

  state(): P.AttemptState {
    return this.core.attemptState(this.handle);
  }

  scenery(left: number, width: number): T.Grid {
    return { kind: "platformer", ...this.core.attemptScenery(this.handle, left, width) };
  }
}

/** A platformer with no end. Whenever `order` asks for a stretch, make it with `play.makeStretch`, and deliver it. */
export class EndlessRun extends Held {
  order(): P.StretchOrder | null {
    return this.core.endlessOrder(this.handle);
  }

  deliver(stretch: P.Stretch): void {
    this.core.deliverStretch(this.handle, stretch);
  }

  step(input: number): void {
    this.core.stepEndless(this.handle, input);
  }

  vote(sign: "too-easy" | "too-hard"): void {
    this.core.voteEndless(this.handle, sign === "too-hard");
  }

  /** null before the first stretch. */
  state(): P.EndlessState | null {
    return this.core.endlessState(this.handle);
  }

  scenery(left: number, width: number): T.Grid {
    return { kind: "platformer", ...this.core.endlessScenery(this.handle, left, width) };
  }

  history(): P.EndlessHistory {
    return this.core.endlessHistory(this.handle);
  }
}

/** A dungeon or a cave being played, turn by turn. */
export class Crawl extends Held {
  /** Takes one of `Turn`. False if no turn passed, as when walking into a wall. */
  take(input: number): boolean {
    return this.core.takeTurn(this.handle, input);
  }

  /** In an endless world: replaces the part that is known. */
  see(grid: T.Grid, origin: T.Point): void {
    this.core.showCrawl(this.handle, grid, origin.x, origin.y);
  }

  state(): P.CrawlState {
    return this.core.crawlState(this.handle);
  }

  /** The tiles as they are now, without the monsters that are awake. */
  scenery({ x, y, width, height }: T.Rect): Omit<T.Grid, "kind"> {
    return this.core.crawlScenery(this.handle, x, y, width, height);
  }
}

/** The rules of play. */
export class Play {
  readonly #core: Bindings;
  readonly #learning: Learning;

  constructor(core: Bindings, learning: Learning) {
    this.#core = core;
    this.#learning = learning;
  }

  startGame(level: T.Grid): Game {
    return new Game(this.#core, this.#core.startGame(level));
  }

  startAttempt(level: T.Grid): Attempt {
    return new Attempt(this.#core, this.#core.startAttempt(level));
  }

  /** `origin` is where the level lies in an endless world. */
  startCrawl(level: T.Grid, origin: T.Point = { x: 0, y: 0 }): Crawl {
    return new Crawl(this.#core, this.#core.startCrawl(level, origin.x, origin.y));
  }

  startEndless(link: string, { adapts = true } = {}): EndlessRun {
    return new EndlessRun(this.#core, this.#core.startEndless(link, adapts));
  }

  async makeStretch(link: string, order: P.StretchOrder): Promise<P.Stretch> {
    await this.#learning.prepare(link);
    return this.#core.makeStretch(link, order);
  }

  /** Lets a bot play endlessly. `shakiness` is the standard deviation of its timing, in frames. */
  async simulate(link: string, { shakiness = 3, adapts = true, tries = 60 } = {}): Promise<P.DirectorTurn[]> {
    await this.#learning.prepare(link);
    return this.#core.simulateEndless(link, shakiness, adapts, tries);
  }

  /** Inputs as text for a link, and back. */
  packRun(inputs: ArrayLike<number>): string {
    return this.#core.packRun(Uint8Array.from(inputs));
  }

  unpackRun(text: string): Uint8Array {
    return this.#core.unpackRun(text);
  }

  /** Plays the inputs from the start, and says how that went. */
  judge(level: T.Grid, inputs: ArrayLike<number>): P.RunResult {
    return this.#core.judgeRun(level, Uint8Array.from(inputs));
  }

  /** The next seed, without what was drawn on this level. */
  nextLink(link: string): string {
    return this.#core.nextLink(link);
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

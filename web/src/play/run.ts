import { type Game, type GameState, Input, type LevelData, type Recipe } from "tilewright";
import { core } from "../engine/core.js";
import { inPool } from "../engine/pool.js";
import { changing, declarationOf, linkOf, paramsFor } from "../state/declared.js";
import { inArtOf } from "../state/paste.js";
import { problem, report } from "../state/problem.js";
import type { Figure, Scene } from "../state/scene.js";
import type { Control } from "./input.js";

const FRAME_MS = 1000 / 60;
const STRETCH_COLUMNS = 64;
/** Columns painted beyond the screen, so that a tree at its edge keeps its trunk in place. */
const MARGIN = 9;
const COLUMNS_AHEAD = 120;

const inputOfControl: Record<Control, number> = {
  left: Input.left,
  right: Input.right,
  up: Input.jump,
  jump: Input.jump,
  walk: Input.walk,
  down: 0,
};

export function inputOf(controls: Iterable<Control>): number {
  return [...controls].reduce((input, control) => input | inputOfControl[control], 0);
}

/** One attempt at a platformer. With a recipe, it never ends: finished stretches are made ahead of the player. */
export class Run {
  state: GameState;
  #previous: GameState;
  #owedMs = 0;
  #facesLeft = false;
  #stretches = 0;
  #isExtending = false;
  readonly #game: Game;
  readonly #ended = new AbortController();

  constructor(
    readonly level: LevelData,
    readonly endless: Recipe | null,
  ) {
    this.#game = core.play.startGame(level);
    this.state = this.#previous = this.#game.state();
  }

  /** Runs the frames that are due. `inputAt` may return undefined to stop. */
  advance(elapsed: number, inputAt: (frame: number) => number | undefined): void {
    const mustWait = this.endless && this.state.x > this.state.width - 8;
    for (this.#owedMs += mustWait ? 0 : elapsed; this.#owedMs >= FRAME_MS; this.#owedMs -= FRAME_MS) {
      this.#previous = this.state;
      const input = inputAt(this.state.frame);
      if (input === undefined) continue;
      this.#game.step(input);
      this.state = this.#game.state();
    }
    if (this.state.speed !== 0) this.#facesLeft = this.state.speed < 0;
    if (this.endless && this.state.x + COLUMNS_AHEAD > this.state.width) this.#extend(this.endless);
  }

  /** Between two frames of the simulation, for screens that are not 60 Hz. */
  get hero(): Figure {
    const share = this.#owedMs / FRAME_MS;
    const between = (axis: "x" | "y"): number =>
      this.#previous[axis] + (this.state[axis] - this.#previous[axis]) * share;
    const strides = this.state.isAirborne || (this.state.speed !== 0 && this.state.frame % 12 < 6);
    return {
      sprite: strides ? "hero-stride" : "hero",
      x: between("x") - 0.5,
      y: between("y") - 1,
      mirrored: this.#facesLeft,
    };
  }

  scene(firstColumn: number, columns: number): Scene {
    const { actors, sleepers, width } = this.state;
    const left = Math.max(0, firstColumn - MARGIN);
    const end = Math.min(width, firstColumn + columns + MARGIN);
    const { height } = this.level;
    const figures: Figure[] = [
      ...actors.map(({ x, y, heading, isShot }) => ({
        sprite: isShot ? "shot" : "beetle",
        x: x - 0.5,
        y: y - 1,
        mirrored: heading > 0,
      })),
      ...Array.from({ length: sleepers.length / 2 }, (_, i) => ({
        sprite: "beetle",
        x: sleepers[2 * i] as number,
        y: sleepers[2 * i + 1] as number,
      })),
      this.hero,
    ];
    return {
      grid: inArtOf(this.level, this.#game.scenery(left, end - left), { x: left, y: 0 }),
      partOf: this.level,
      goal: this.endless ? -1 : (this.level.finish?.x ?? width - 1) - left,
      origin: { x: left, y: 0 },
      world: { width, height },
      isPlayed: true,
      figures: figures.map((figure) => ({ ...figure, x: figure.x - left })),
    };
  }

  end(): void {
    this.#ended.abort();
    this.#game.delete();
  }

  #extend(recipe: Recipe): void {
    if (this.#isExtending) return;
    this.#isExtending = true;
    const info = declarationOf(recipe);
    const ofThisLevelOnly = paramsFor(info, "edits", "pins", "latent", "rerolls").map((name) => [name, ""]);
    const changes = {
      ...Object.fromEntries(ofThisLevelOnly),
      ...changing(info, "length", STRETCH_COLUMNS),
      ...changing(info, "finish", true),
    };
    this.#append(linkOf(recipe, changes, `${++this.#stretches}/${recipe.seed.slice(0, 100)}`));
  }

  #append(link: string): void {
    const again = (): void => {
      problem.value = null;
      this.#append(link);
    };
    inPool((engine) => engine.fromLink(link), this.#ended.signal).then(
      (stretch) => {
        this.#game.extend(stretch);
        this.state = this.#game.state();
        this.#isExtending = false;
      },
      (error) => report("The next stretch could not be made", error, { label: "Try again", run: again }),
    );
  }
}

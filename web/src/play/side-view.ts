// Shows a platformer in play: its clock, the camera, and the figures. It is told each frame of the simulation.
import { type Actor, type AttemptState, type Grid, Input, type Point } from "tilewright";
import { visibleArea } from "../canvas/endless.js";
import { viewer } from "../canvas/mainViewer.js";
import { prefersStillness } from "../state/device.js";
import { inArtOf } from "../state/paste.js";
import { toolScene } from "../state/tools.js";
import { Effects } from "./effects.js";
import { cellsOf, drawFigure, type Figure, GHOST_OPACITY, standingIn } from "./figures.js";
import type { Control } from "./input.js";

export const FRAMES_A_SECOND = 60;
const FRAME_MS = 1000 / FRAMES_A_SECOND;
const VIEW = { fewestColumns: 17, mostRows: 16 };
/** Columns painted beyond the screen, so that a tree at its edge keeps its trunk in place. */
const MARGIN = 9;
/** The camera leads the hero by a share of the view at a run, and eases there. */
const LEAD = { share: 0.2, easeMs: 450, runSpeed: 0.17 };
const SQUASH = { jump: -0.22, land: 0.28, easeMs: 90 };
const GROWN_SIZE = 1.3;
/** A move of more tiles than this in one frame is a restart, and is not smoothed. */
const LONGEST_STEP = 2;

const inputOfControl: Partial<Record<Control, number>> = {
  left: Input.left,
  right: Input.right,
  up: Input.jump,
  jump: Input.jump,
  walk: Input.walk,
};

export function inputOf(controls: Iterable<Control>): number {
  return [...controls].reduce((input, control) => input | (inputOfControl[control] ?? 0), 0);
}

const eased = (value: number, target: number, elapsed: number, ms: number): number =>
  target + (value - target) * Math.exp(-elapsed / ms);

/** A hero's last two states, so that it can be drawn between them on a screen that is not 60 Hz. */
class Runner {
  #previous: AttemptState;
  #facesLeft = false;

  constructor(public state: AttemptState) {
    this.#previous = state;
  }

  update(state: AttemptState): void {
    const hasRestarted = Math.hypot(state.x - this.state.x, state.y - this.state.y) > LONGEST_STEP;
    this.#previous = hasRestarted ? state : this.state;
    this.state = state;
    if (state.speed !== 0) this.#facesLeft = state.speed < 0;
  }

  figure(share: number): Figure {
    const { outcome, isAirborne, speed, frame, isGrown, isShielded } = this.state;
    const between = (axis: "x" | "y"): number =>
      this.#previous[axis] + (this.state[axis] - this.#previous[axis]) * share;
    const strides = speed !== 0 && frame % 12 < 6;
    const isDown = outcome === "hurt" || outcome === "fell";
    const pose = isDown ? "-down" : isAirborne || outcome === "won" ? "-jump" : strides ? "-stride" : "";
    const size = isGrown ? GROWN_SIZE : 1;
    return {
      sprite: `${isGrown ? "grown-" : ""}hero${pose}`,
      x: between("x"),
      y: between("y"),
      mirrored: this.#facesLeft,
      width: size,
      height: size,
      opacity: isShielded ? 0.6 : 1,
    };
  }
}

export interface Backdrop {
  /** Whose art and look it has. */
  level: Grid;
  scenery(left: number, width: number): Grid;
  /** The flag's column, or -1. */
  goal: number;
  deaths: Point[];
}

export class SideView {
  readonly #effects = new Effects();
  #hero?: Runner;
  #ghost?: Runner;
  #owedMs = 0;
  #lead?: number;
  #squash = 0;

  /** Calls `step` for each frame that is due. It returns the new state. */
  advance(elapsed: number, step: () => AttemptState | null): void {
    for (this.#owedMs += elapsed; this.#owedMs >= FRAME_MS; this.#owedMs -= FRAME_MS) this.update(step());
    this.#effects.advance(elapsed);
    this.#squash = eased(this.#squash, 0, elapsed, SQUASH.easeMs);
    const pace = (this.#hero?.state.speed ?? 0) / LEAD.runSpeed;
    // At rest it keeps its place, so that the view does not sway at each stop.
    if (pace !== 0) this.#lead = eased(this.#lead ?? 0.5, pace, elapsed * Math.abs(pace), LEAD.easeMs);
  }

  update(state: AttemptState | null): void {
    if (!state) return;
    this.#hero ??= new Runner(state);
    this.#hero.update(state);
    for (const event of state.events) {
      this.#effects.add(event);
      if (event.type === "jump" || event.type === "land") this.#squash = SQUASH[event.type];
    }
  }

  updateGhost(state: AttemptState): void {
    this.#ghost ??= new Runner(state);
    this.#ghost.update(state);
  }

  show({ level, scenery, goal, deaths }: Backdrop): void {
    if (!this.#hero) return;
    const { state } = this.#hero;
    const share = this.#owedMs / FRAME_MS;
    const hero = this.#squashed(this.#hero.figure(share));
    this.#aimCamera(hero, state.width, level.height);
    const view = visibleArea(MARGIN);
    const left = Math.max(0, view.x);
    const figures = [
      ...cellsOf(state.emptied).map((cell) => standingIn(cell, "empty-block")),
      ...cellsOf(state.checkpoints).map((cell) => standingIn(cell, "pennant")),
      ...deaths.map((cell) => ({ ...standingIn(cell, "cross"), opacity: GHOST_OPACITY })),
      ...cellsOf(state.sleepers).map((cell) => standingIn(cell, "beetle")),
      ...state.actors.map((actor) => figureOfEnemy(actor, state.frame)),
      ...(state.powerUp ? [{ ...state.powerUp, sprite: "power-up" }] : []),
      ...(this.#ghost ? [{ ...this.#ghost.figure(share), opacity: GHOST_OPACITY }] : []),
      hero,
    ];
    toolScene.value = {
      grid: inArtOf(level, scenery(left, Math.min(state.width, view.x + view.width) - left), { x: left, y: 0 }),
      partOf: level,
      goal: goal < 0 ? goal : goal - left,
      origin: { x: left, y: 0 },
      world: { width: state.width, height: level.height },
      isPlayed: true,
      paintOver: (context, scale) => {
        for (const figure of figures) drawFigure(context, figure, scale);
        this.#effects.draw(context, scale);
      },
    };
    viewer.draw();
  }

  #squashed({ width = 1, height = 1, ...figure }: Figure): Figure {
    const squash = prefersStillness.peek() ? 0 : this.#squash;
    return { ...figure, width: width * (1 + squash), height: height * (1 - squash) };
  }

  #aimCamera(hero: Point, width: number, height: number): void {
    const { camera } = viewer;
    const { canvas } = camera;
    camera.wraps = camera.isFitted = false;
    camera.world = { width, height };
    camera.scale = Math.min(canvas.height / Math.min(height, VIEW.mostRows), canvas.width / VIEW.fewestColumns);
    const lead = prefersStillness.peek() ? 0.5 : (this.#lead ?? 0.5);
    camera.centre = {
      x: hero.x + (lead * LEAD.share * canvas.width) / camera.scale,
      y: height > VIEW.mostRows ? hero.y : height / 2,
    };
    camera.keepInside();
  }
}

function figureOfEnemy({ x, y, heading, isShot }: Actor, frame: number): Figure {
  const waddles = !isShot && frame % 20 < 10 && !prefersStillness.peek();
  return { sprite: isShot ? "shot" : "beetle", x, y, mirrored: heading > 0, height: waddles ? 0.9 : 1 };
}

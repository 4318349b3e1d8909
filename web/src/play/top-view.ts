// Shows a dungeon in play. The rules move by whole cells, and the figures glide after them.
import type { CrawlState, Grid, LevelData, Monster, Point, Rect } from "tilewright";
import { chunks, visibleArea } from "../canvas/endless.js";
import { viewer } from "../canvas/mainViewer.js";
import { prefersStillness } from "../state/device.js";
import { inArtOf } from "../state/paste.js";
import { UNDECIDED } from "../state/scene.js";
import { toolScene } from "../state/tools.js";
import { Effects } from "./effects.js";
import { cellsOf, drawFigure, type Figure, GHOST_OPACITY, standingIn } from "./figures.js";
import { Fog } from "./fog.js";

const TILE_PIXELS = 32;
const GLIDE = { ms: 45, nearEnough: 0.02, longest: 3 };
/** How far a figure leans into a blow, in tiles. */
const LUNGE = 0.45;
const BOSS_SIZE = 1.3;
const SLEEPERS = [..."mM"].map((symbol) => symbol.charCodeAt(0));

function drawSnore(context: CanvasRenderingContext2D, { x, y }: Point, scale: number): void {
  context.font = `800 ${scale * 0.45}px system-ui, sans-serif`;
  context.lineWidth = scale / 10;
  context.strokeStyle = "#1e1b2e";
  context.fillStyle = "#fff";
  for (const draw of ["strokeText", "fillText"] as const) context[draw]("z", (x + 0.75) * scale, (y + 0.25) * scale);
}

function drawHealth(context: CanvasRenderingContext2D, { x, y }: Point, health: number, scale: number): void {
  const pitch = Math.round(scale / 5);
  const left = Math.round((x + 0.5) * scale - (health * pitch) / 2);
  context.fillStyle = "#1e1b2e";
  context.fillRect(left - 1, (y + 1) * scale - 1, health * pitch + 1, pitch * 0.7 + 2);
  context.fillStyle = "#f2545b";
  for (let i = 0; i < health; i++) context.fillRect(left + i * pitch, (y + 1) * scale, pitch - 1, pitch * 0.7);
}

export interface Sight {
  state: CrawlState;
  ghost: Point | undefined;
  hasFog: boolean;
  /** The solver's, which is shown with the whole level in view. */
  route: Int32Array | undefined;
}

export class TopView {
  readonly #effects = new Effects();
  readonly #fog = new Fog();
  /** Where each figure is drawn. */
  #places = new Map<number | string, Point>();
  #facesLeft = false;
  #drawn: unknown[] = [];
  #isMoving = true;

  /** `read` gives the tiles as they are now. */
  constructor(
    readonly level: LevelData,
    readonly isEndless: boolean,
    readonly read: (area: Rect) => Grid,
  ) {}

  /** After each turn. */
  update(state: CrawlState): void {
    this.#fog.look(state, this.read);
    const hero = this.#places.get("hero");
    if (hero && Math.abs(state.x - hero.x) > 0.5) this.#facesLeft = state.x < hero.x;
    for (const event of state.events) {
      this.#effects.add(event);
      if (!hero || (event.type !== "strike" && event.type !== "defeat")) continue;
      this.#places.set("hero", { x: state.x + (event.x - state.x) * LUNGE, y: state.y + (event.y - state.y) * LUNGE });
      if (event.x !== state.x) this.#facesLeft = event.x < state.x;
    }
  }

  /** Paints only if something has changed. */
  show(elapsed: number, sight: Sight): void {
    const { state, hasFog, route } = sight;
    const inputs = [state, sight.ghost, hasFog, route, chunks.arrivals.value, viewer.moves.value];
    if (!this.#isMoving && inputs.every((input, i) => input === this.#drawn[i])) return;
    const { camera } = viewer;
    if (this.#drawn.length === 0 && !route) camera.scale = Math.max(camera.scale, TILE_PIXELS * devicePixelRatio);
    this.#drawn = inputs;
    this.#isMoving = this.#effects.isBusy;
    this.#effects.advance(elapsed);
    this.#glide(elapsed, sight);

    const hero = this.#places.get("hero") as Point;
    camera.isFitted &&= !!route;
    camera.centre = { x: hero.x + 0.5, y: hero.y + 0.5 };
    if (route) camera.keepInside(); // a player stays in the middle, clear of the start card
    const view = visibleArea(2);
    const grid = this.#dressed(view);
    toolScene.value = {
      grid,
      origin: view,
      world: this.isEndless ? undefined : { width: this.level.width, height: this.level.height },
      isPlayed: true,
      tint: hasFog ? { style: "fog", field: this.#fog.over(view) } : undefined,
      route: route?.map((value, i) => value - (i % 2 ? view.y : view.x)),
      paintOver: (context, scale) => this.#paintFigures(context, scale, sight, grid, view),
    };
    viewer.draw();
  }

  #glide(elapsed: number, { state, ghost }: Sight): void {
    const targets = new Map<number | string, Point>(state.monsters.map((monster) => [monster.id, monster]));
    targets.set("hero", state);
    if (ghost) targets.set("ghost", ghost);
    const glided = [...targets].map(([id, { x, y }]): [number | string, Point] => {
      const from = this.#places.get(id) ?? { x, y };
      const distance = Math.hypot(x - from.x, y - from.y);
      if (prefersStillness.peek() || distance < GLIDE.nearEnough || distance > GLIDE.longest) return [id, { x, y }];
      this.#isMoving = true;
      const left = Math.exp(-elapsed / GLIDE.ms);
      return [id, { x: x + (from.x - x) * left, y: y + (from.y - y) * left }];
    });
    this.#places = new Map(glided);
  }

  #paintFigures(context: CanvasRenderingContext2D, scale: number, sight: Sight, grid: Grid, view: Rect): void {
    const { state, hasFog } = sight;
    const isShown = (cell: Point): boolean => !hasFog || this.#fog.sees(cell);
    const draw = (figure: Figure): void => drawFigure(context, figure, scale);
    for (const cell of cellsOf(state.deaths)) draw({ ...standingIn(cell, "cross"), opacity: GHOST_OPACITY });
    if (state.guard && isShown(state.guard)) {
      draw(standingIn(state.guard, "boss"));
      drawSnore(context, state.guard, scale);
    }
    for (let i = 0; state.rules === "arcade" && i < grid.tiles.length; i++) {
      if (!SLEEPERS.includes(grid.tiles[i] as number)) continue;
      const cell = { x: view.x + (i % view.width), y: view.y + Math.floor(i / view.width) };
      if (isShown(cell)) drawSnore(context, cell, scale);
    }
    const ghost = this.#places.get("ghost");
    if (ghost) draw({ ...standingIn(ghost, "hero"), opacity: GHOST_OPACITY });
    const hero = standingIn(this.#places.get("hero") as Point, state.strength > 1 ? "grown-hero" : "hero");
    draw({ ...hero, mirrored: this.#facesLeft });
    for (const monster of state.monsters.filter(isShown)) this.#paintMonster(context, scale, monster);
    this.#effects.draw(context, scale);
  }

  #paintMonster(context: CanvasRenderingContext2D, scale: number, { id, isBoss, isRaised, health }: Monster): void {
    const place = this.#places.get(id) as Point;
    const size = isBoss ? BOSS_SIZE : 1;
    const figure = {
      ...standingIn(place, isBoss ? "boss" : "monster"),
      width: size,
      height: size * (isRaised ? 1.3 : 1),
    };
    drawFigure(context, figure, scale);
    drawHealth(context, place, health, scale);
    if (isRaised) drawFigure(context, { sprite: "alarm", x: figure.x + 0.45, y: figure.y - 0.7 }, scale);
  }

  /** The rules take all beyond the level for wall. The user's art may have none, so there it is left blank. */
  #dressed(area: Rect): Grid {
    const grid = this.read(area);
    if (!this.level.palette) return grid;
    const { width, height } = this.level;
    const isInside = (i: number): boolean => {
      const [x, y] = [area.x + (i % area.width), area.y + Math.floor(i / area.width)];
      return x >= 0 && y >= 0 && x < width && y < height;
    };
    return inArtOf(this.level, { ...grid, tiles: grid.tiles.map((tile, i) => (isInside(i) ? tile : UNDECIDED)) }, area);
  }
}

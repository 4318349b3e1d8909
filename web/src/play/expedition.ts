import { signal } from "@preact/signals";
import type { Grid, LevelData, Point, Recipe, Rect, Walker } from "tilewright";
import { chunks, windowOf } from "../canvas/endless.js";
import { core } from "../engine/core.js";
import { inArtOf, paste } from "../state/paste.js";
import { type Scene, UNDECIDED } from "../state/scene.js";

/** In the core's order. */
export const directions: Point[] = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
];

const [WALL, FLOOR] = [35, 46];
const SIGHT = 8;
const FOG = { remembered: 150, unknown: 255 };
const MOST_REMEMBERED = 200_000;

function around({ x, y }: Point, radius: number): Rect {
  return { x: x - radius, y: y - radius, width: 2 * radius + 1, height: 2 * radius + 1 };
}

function forEachCell(area: Rect, visit: (key: string, index: number) => void): void {
  for (let i = 0; i < area.width * area.height; i++)
    visit(`${area.x + (i % area.width)},${area.y + Math.floor(i / area.width)}`, i);
}

/** One walk through a top-down level, finite or endless: what has been taken, and what has been seen. */
export class Expedition {
  readonly walker;
  readonly message = signal("");
  readonly #cleared = new Map<string, Point>();
  readonly #seen = new Set<string>();
  #inSight = new Set<string>();

  constructor(
    readonly level: LevelData,
    readonly endless: Recipe | null,
  ) {
    const start = core.play.startWalker(level);
    const corner = endless ? windowOf(endless) : { x: 0, y: 0 };
    this.walker = signal<Walker>({ ...start, x: start.x + corner.x, y: start.y + corner.y });
    this.#look();
  }

  move(direction: number): void {
    const ahead = directions[direction] as Point;
    const tile = this.#read(around(this.walker.value, 1)).tiles[4 + ahead.x + 3 * ahead.y] ?? WALL;
    const { walker, clearsTile, message } = core.play.moveWalker(this.walker.value, direction, tile);
    if (clearsTile) this.#cleared.set(`${walker.x},${walker.y}`, walker);
    if (message) this.message.value = message;
    this.walker.value = walker;
    this.#look();
  }

  /** `hero` is where the figure is drawn, which glides behind the walker. */
  scene(view: Rect, hero: Point & { mirrored: boolean }, hasFog: boolean): Scene {
    const { width, height } = this.level;
    const scene: Scene = {
      grid: this.#shown(view),
      origin: view,
      world: this.endless ? undefined : { width, height },
      isPlayed: true,
      figures: [{ ...hero, sprite: "hero", x: hero.x - view.x, y: hero.y - view.y }],
    };
    if (!hasFog) return scene;
    const values = new Uint8Array(view.width * view.height);
    forEachCell(view, (key, i) => {
      values[i] = this.#inSight.has(key) ? 0 : this.#seen.has(key) ? FOG.remembered : FOG.unknown;
    });
    return { ...scene, tint: { style: "fog", field: { width: view.width, height: view.height, values } } };
  }

  /** The rules take all beyond the level for wall. The user's art may have none, so there it is left blank. */
  #shown(area: Rect): Grid {
    const grid = this.#read(area);
    if (!this.level.palette) return grid;
    const { width, height } = this.level;
    const isInside = (i: number): boolean => {
      const [x, y] = [area.x + (i % area.width), area.y + Math.floor(i / area.width)];
      return x >= 0 && y >= 0 && x < width && y < height;
    };
    return inArtOf(this.level, { ...grid, tiles: grid.tiles.map((tile, i) => (isInside(i) ? tile : UNDECIDED)) }, area);
  }

  #read(area: Rect): Grid {
    const { width, height } = area;
    const grid: Grid = this.endless
      ? chunks.read(this.endless, area)
      : { kind: this.level.kind, width, height, tiles: new Uint8Array(width * height).fill(WALL) };
    if (!this.endless) paste(grid, this.level, { x: -area.x, y: -area.y });
    const floor = { ...grid, width: 1, height: 1, tiles: Uint8Array.of(FLOOR) };
    for (const { x, y } of this.#cleared.values()) paste(grid, floor, { x: x - area.x, y: y - area.y });
    return grid;
  }

  #look(): void {
    const area = around(this.walker.value, SIGHT);
    const { values } = core.play.fieldOfView(this.#read(area), { x: SIGHT, y: SIGHT }, SIGHT);
    this.#inSight = new Set();
    forEachCell(area, (key, i) => values[i] && this.#inSight.add(key) && this.#seen.add(key));
    for (const oldest of this.#seen) {
      if (this.#seen.size <= MOST_REMEMBERED) break;
      this.#seen.delete(oldest);
    }
  }
}

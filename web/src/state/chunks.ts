// Streams an endless level from the workers, piece by piece.

import { signal } from "@preact/signals";
import type { Grid, Point, Recipe, Rect } from "tilewright";
import type { Engine } from "../engine/connection.js";
import { codeOf, isBadInput } from "../engine/errors.js";
import { inPool, poolSize } from "../engine/pool.js";
import { changing, declarationOf, linkOf, valuesOf } from "./declared.js";
import { paste } from "./paste.js";
import { announce } from "./problem.js";
import { UNDECIDED } from "./scene.js";

const SMALLEST_PIECE = 64;
const BATCH_CELLS = 8 * 64 * 64;
const CACHED_CELLS = 4 << 20;
const RETRY_MS = { first: 500, longest: 8000 };

/** Only a refusal is, as of a piece past the end of the coordinates. That one stays blank. */
const isForGood = (error: unknown): boolean => isBadInput(error) && codeOf(error) !== "too-large";

async function pieceFrom(engine: Engine, link: () => string): Promise<Grid | null> {
  try {
    const { kind, width, height, tiles } = await engine.fromLink(link());
    return { kind, width, height, tiles };
  } catch (error) {
    if (isForGood(error)) return null;
    throw error;
  }
}

/** Equal for recipes that differ only in their window. */
function worldOf(recipe: Recipe): string {
  const info = declarationOf(recipe);
  const params = { ...recipe.params, ...changing(info, "endless", 0, 0, 0, 0) };
  return JSON.stringify([info.id, info.version, recipe.seed, params]);
}

const linkTo = (recipe: Recipe, { x, y, width, height }: Rect): string =>
  linkOf(recipe, changing(declarationOf(recipe), "endless", x, y, width, height));

/** Exactly what the canvas showed when its world changed. Whole pieces would cover several times as much. */
interface View {
  world: string;
  area: Rect;
}

function covers(view: View | undefined, world: string, { x, y, width, height }: Rect): boolean {
  if (view?.world !== world) return false;
  const { area } = view;
  return x >= area.x && y >= area.y && x + width <= area.x + area.width && y + height <= area.y + area.height;
}

export class ChunkStream {
  /** Changes when there is reason to read again: a piece has come, or a failed one may be asked for. */
  readonly arrivals = signal(0);
  /** In order of last use. A piece of an earlier world stays on show until its successor comes. */
  readonly #cache = new Map<string, { world: string; grid: Grid | null }>();
  readonly #loading = new Set<string>();
  #batches = 0;
  #retryMs = RETRY_MS.first;
  #isResting = false;
  /** Like a piece, it stays on show until the next world covers it. */
  #view?: View & { grid: Grid };
  #nextView?: View & { wanted: AbortController };
  #lastRead = "";

  /** Asks for `area` of a world that is about to be shown, so that it comes together with its level. */
  expect(recipe: Recipe, area: Rect): void {
    const world = worldOf(recipe);
    if (world === this.#nextView?.world) return;
    this.#nextView?.wanted.abort();
    this.#stopExpecting();
    if (world === this.#lastRead || area.width * area.height > BATCH_CELLS) return;
    const view = { world, area, wanted: new AbortController() };
    this.#nextView = view;
    // If this fails, the pieces are asked for, and they say why.
    void inPool((engine) => pieceFrom(engine, () => linkTo(recipe, area)), view.wanted.signal)
      .catch(() => null)
      .then((grid) => {
        if (this.#nextView !== view) return;
        if (grid) this.#view = { world, area, grid };
        this.#stopExpecting();
      });
  }

  /** A world that is on show asks for no pieces while its view is on the way, so it must hear how that ends. */
  #stopExpecting(): void {
    const wasAwaited = this.#nextView?.world === this.#lastRead;
    this.#nextView = undefined;
    if (wasAwaited) this.arrivals.value++;
  }

  /** The cells of `area` that are known so far. Asks for the rest, nearest to the middle first. */
  read(recipe: Recipe, area: Rect): Grid {
    const chunk = Number(valuesOf(recipe, "endless").at(-1));
    const size = chunk * Math.ceil(SMALLEST_PIECE / chunk);
    const world = worldOf(recipe);
    this.#lastRead = world;
    const grid: Grid = {
      kind: declarationOf(recipe).kind,
      width: area.width,
      height: area.height,
      tiles: new Uint8Array(area.width * area.height).fill(UNDECIDED),
    };
    const show = (part: Grid | null | undefined, { x, y }: Point): void => {
      if (part) paste(grid, part, { x: x - area.x, y: y - area.y });
    };
    const isInView = covers(this.#view, world, area) || covers(this.#nextView, world, area);
    const fresh: [Grid | null, Point][] = [];
    const missing: (Point & { key: string })[] = [];
    for (let y = Math.floor(area.y / size) * size; y < area.y + area.height; y += size) {
      for (let x = Math.floor(area.x / size) * size; x < area.x + area.width; x += size) {
        const key = `${x},${y},${size}`;
        const piece = this.#cache.get(key);
        if (piece?.world !== world && !isInView) missing.push({ x, y, key });
        if (!piece) continue;
        this.#cache.delete(key);
        this.#cache.set(key, piece);
        if (piece.world === world) fresh.push([piece.grid, { x, y }]);
        else show(piece.grid, { x, y });
      }
    }
    if (this.#view?.world !== world && !isInView && missing.length === 0) this.#view = undefined;
    if (this.#view) show(this.#view.grid, this.#view.area);
    for (const piece of fresh) show(...piece);
    const offCentre = ({ x, y }: Point): number =>
      Math.hypot(x + size / 2 - area.x - area.width / 2, y + size / 2 - area.y - area.height / 2);
    const wanted = missing.filter(({ key }) => !this.#loading.has(key)).sort((a, b) => offCentre(a) - offCentre(b));
    // Each batch that comes costs a paint, which is far more than a small piece does.
    const batchSize = Math.min(Math.ceil(wanted.length / poolSize), Math.ceil(BATCH_CELLS / size ** 2));
    while (wanted.length > 0 && !this.#isResting && this.#batches < 2 * poolSize) {
      const batch = wanted.splice(0, batchSize);
      void this.#load(
        batch.map(({ key }) => key),
        world,
        size,
        batch.map((place) => () => linkTo(recipe, { ...place, width: size, height: size })),
      );
    }
    return grid;
  }

  async #load(keys: string[], world: string, size: number, links: (() => string)[]): Promise<void> {
    for (const key of keys) this.#loading.add(key);
    this.#batches++;
    try {
      const grids = await inPool(async (engine) => Promise.all(links.map((link) => pieceFrom(engine, link))));
      for (const [i, key] of keys.entries()) this.#cache.set(key, { world, grid: grids[i] ?? null });
      this.#retryMs = RETRY_MS.first;
    } catch {
      for (const key of keys) this.#rest(key);
    }
    for (const key of keys) this.#loading.delete(key);
    this.#batches--;
    for (const oldest of this.#cache.keys()) {
      if (this.#cache.size * size * size <= CACHED_CELLS) break;
      this.#cache.delete(oldest);
    }
    this.arrivals.value++;
  }

  /** After a failure, asks for nothing for a while, and for ever longer if it keeps failing. */
  #rest(failed: string): void {
    this.#cache.delete(failed); // an earlier world's piece must not pass for this one's
    if (this.#view?.world !== this.#lastRead) this.#view = undefined;
    if (this.#isResting) return;
    this.#isResting = true;
    announce("Part of the level could not be made. Trying again…");
    setTimeout(() => {
      this.#isResting = false;
      this.arrivals.value++;
    }, this.#retryMs);
    this.#retryMs = Math.min(2 * this.#retryMs, RETRY_MS.longest);
  }
}

// Streams an endless level from the workers, piece by piece.

import { signal } from "@preact/signals";
import type { Grid, Point, Recipe, Rect } from "tilewright";
import { codeOf, isBadInput } from "../engine/errors.js";
import { inPool, poolSize } from "../engine/pool.js";
import { changing, declarationOf, linkOf, valuesOf } from "./declared.js";
import { paste } from "./paste.js";
import { announce } from "./problem.js";
import { UNDECIDED } from "./scene.js";

const SMALLEST_PIECE = 64;
const CACHED_CELLS = 4 << 20;
const RETRY_MS = { first: 500, longest: 8000 };

export class ChunkStream {
  /** Changes when there is reason to read again: a piece has come, or a failed one may be asked for. */
  readonly arrivals = signal(0);
  /** In order of last use. A piece of an earlier world stays on show until its successor comes. */
  readonly #cache = new Map<string, { world: string; grid: Grid | null }>();
  readonly #loading = new Set<string>();
  #retryMs = RETRY_MS.first;
  #isResting = false;

  /** The cells of `area` that are known so far. Asks for the rest, nearest to the middle first. */
  read(recipe: Recipe, area: Rect): Grid {
    const info = declarationOf(recipe);
    const chunk = Number(valuesOf(recipe, "endless").at(-1));
    const size = chunk * Math.ceil(SMALLEST_PIECE / chunk);
    const linkAt = ({ x, y }: Point): string => linkOf(recipe, changing(info, "endless", x, y, size, size));
    const world = JSON.stringify([
      info.id,
      info.version,
      recipe.seed,
      { ...recipe.params, ...changing(info, "endless", 0, 0, 0, 0) },
    ]);
    const grid: Grid = {
      kind: info.kind,
      width: area.width,
      height: area.height,
      tiles: new Uint8Array(area.width * area.height).fill(UNDECIDED),
    };
    const missing: (Point & { key: string })[] = [];
    for (let y = Math.floor(area.y / size) * size; y < area.y + area.height; y += size) {
      for (let x = Math.floor(area.x / size) * size; x < area.x + area.width; x += size) {
        const key = `${x},${y},${size}`;
        const piece = this.#cache.get(key);
        if (piece?.world !== world) missing.push({ x, y, key });
        if (!piece) continue;
        this.#cache.delete(key);
        this.#cache.set(key, piece);
        if (piece.grid) paste(grid, piece.grid, { x: x - area.x, y: y - area.y });
      }
    }
    const offCentre = ({ x, y }: Point): number =>
      Math.hypot(x + size / 2 - area.x - area.width / 2, y + size / 2 - area.y - area.height / 2);
    for (const place of missing.sort((a, b) => offCentre(a) - offCentre(b))) {
      if (!this.#isResting && this.#loading.size < 2 * poolSize && !this.#loading.has(place.key))
        void this.#load(place.key, world, size, () => linkAt(place));
    }
    return grid;
  }

  async #load(key: string, world: string, size: number, link: () => string): Promise<void> {
    this.#loading.add(key);
    try {
      const { kind, width, height, tiles } = await inPool(async (engine) => engine.fromLink(link()));
      this.#cache.set(key, { world, grid: { kind, width, height, tiles } });
      this.#retryMs = RETRY_MS.first;
    } catch (error) {
      // Only a refusal is for good, as of a piece past the end of the coordinates. That one stays blank.
      if (isBadInput(error) && codeOf(error) !== "too-large") this.#cache.set(key, { world, grid: null });
      else this.#rest(key);
    }
    this.#loading.delete(key);
    for (const oldest of this.#cache.keys()) {
      if (this.#cache.size * size * size <= CACHED_CELLS) break;
      this.#cache.delete(oldest);
    }
    this.arrivals.value++;
  }

  /** After a failure, asks for nothing for a while, and for ever longer if it keeps failing. */
  #rest(failed: string): void {
    this.#cache.delete(failed); // an earlier world's piece must not pass for this one's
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

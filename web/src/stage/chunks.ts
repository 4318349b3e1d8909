// Streams an endless cave from the workers, piece by piece.
import { signal } from "@preact/signals";
import type { Grid, Point, Recipe, Rect } from "tilewright";
import { UNDECIDED } from "../canvas/scene.js";
import { core } from "../engine/core.js";
import { inPool, poolSize } from "../engine/pool.js";

const SMALLEST_PIECE = 64;
const CACHED_CELLS = 4 << 20;

export function paste(target: Grid, source: Grid, at: Point): void {
  const left = Math.max(0, at.x);
  const right = Math.min(target.width, at.x + source.width);
  for (let y = Math.max(0, at.y); left < right && y < Math.min(target.height, at.y + source.height); y++) {
    const from = (y - at.y) * source.width - at.x;
    target.tiles.set(source.tiles.subarray(from + left, from + right), y * target.width + left);
  }
}

export class ChunkStream {
  /** Counts the pieces that have come. */
  readonly arrivals = signal(0);
  /** In order of last use. A piece of an earlier world stays on show until its successor comes. */
  readonly #cache = new Map<string, { world: string; grid: Grid | null }>();
  readonly #loading = new Set<string>();

  /** The cells of `area` that are known so far. Asks for the rest, nearest to the middle first. */
  read({ id, version, seed, params }: Recipe, area: Rect): Grid {
    const chunk = Number(params.chunk);
    const size = chunk * Math.ceil(SMALLEST_PIECE / chunk);
    const linkAt = ({ x, y }: Point): string =>
      core.link(id, { version, seed, params: { ...params, x, y, width: size, height: size } });
    const world = JSON.stringify([seed, { ...params, x: 0, y: 0, width: 0, height: 0 }]);
    const grid: Grid = {
      kind: "cave",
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
      if (this.#loading.size < 2 * poolSize && !this.#loading.has(place.key))
        void this.#load(place.key, world, size, () => linkAt(place));
    }
    return grid;
  }

  async #load(key: string, world: string, size: number, link: () => string): Promise<void> {
    this.#loading.add(key);
    // A piece past the end of the coordinates stays blank. Other faults show when the view's own level is made.
    const piece = await inPool(async (engine) => engine.fromLink(link())).catch(() => null);
    this.#loading.delete(key);
    this.#cache.set(key, {
      world,
      grid: piece && { kind: piece.kind, width: piece.width, height: piece.height, tiles: piece.tiles },
    });
    for (const oldest of this.#cache.keys()) {
      if (this.#cache.size * size * size <= CACHED_CELLS) break;
      this.#cache.delete(oldest);
    }
    this.arrivals.value++;
  }
}

// What the hero of a top-down level sees now, and has seen.
import type { Field, Grid, Point, Rect } from "tilewright";
import { core } from "../engine/core.js";

const SIGHT = 8;
const DARKNESS = { remembered: 150, unknown: 255 };
const MOST_REMEMBERED = 200_000;

export function around({ x, y }: Point, radius: number): Rect {
  return { x: x - radius, y: y - radius, width: 2 * radius + 1, height: 2 * radius + 1 };
}

function forEachCell(area: Rect, visit: (key: string, index: number) => void): void {
  for (let i = 0; i < area.width * area.height; i++)
    visit(`${area.x + (i % area.width)},${area.y + Math.floor(i / area.width)}`, i);
}

export class Fog {
  readonly #seen = new Set<string>();
  #inSight = new Set<string>();

  look(eye: Point, read: (area: Rect) => Grid): void {
    const area = around(eye, SIGHT);
    const { values } = core.play.fieldOfView(read(area), { x: SIGHT, y: SIGHT }, SIGHT);
    this.#inSight = new Set();
    forEachCell(area, (key, i) => values[i] && this.#inSight.add(key) && this.#seen.add(key));
    for (const oldest of this.#seen) {
      if (this.#seen.size <= MOST_REMEMBERED) break;
      this.#seen.delete(oldest);
    }
  }

  sees({ x, y }: Point): boolean {
    return this.#inSight.has(`${x},${y}`);
  }

  over(view: Rect): Field {
    const values = new Uint8Array(view.width * view.height);
    forEachCell(view, (key, i) => {
      values[i] = this.#inSight.has(key) ? 0 : this.#seen.has(key) ? DARKNESS.remembered : DARKNESS.unknown;
    });
    return { width: view.width, height: view.height, values };
  }
}

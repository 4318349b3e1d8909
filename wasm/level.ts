import type { Grid, Kind, LevelData, Mark, Metric, Palette, Point } from "./types.js";

/** Rows of symbols, top first, each ending in a newline. */
export function textOf({ width, height, tiles }: Grid): string {
  const symbols = new TextDecoder().decode(tiles);
  return Array.from({ length: height }, (_, y) => `${symbols.slice(y * width, (y + 1) * width)}\n`).join("");
}

/** From rows of ASCII symbols of one length. To read a file, use `files.read`. */
export function gridOf(rows: string[], kind: Kind): Grid {
  return { kind, width: rows[0]?.length ?? 0, height: rows.length, tiles: new TextEncoder().encode(rows.join("")) };
}

const FIRST_OWN_CODE = 128;

/** What stands for a palette's entry in `addEdits`, `listEdits` and a step's `bars`. */
export function tileOfEntry(entry: number): string {
  return String.fromCharCode(FIRST_OWN_CODE + entry);
}

/** The reverse. It is negative for one of our symbols. */
export function entryOfTile(tile: string): number {
  return tile.charCodeAt(0) - FIRST_OWN_CODE;
}

export class Level implements LevelData {
  declare readonly kind: Kind;
  declare readonly width: number;
  declare readonly height: number;
  declare readonly tiles: Uint8Array;
  declare readonly raw: Uint8Array | null;
  declare readonly link: string;
  declare readonly notices: string[];
  declare readonly labels: Mark[];
  declare readonly stats: Metric[];
  declare readonly palette?: Palette;
  declare readonly entries?: Uint16Array;
  declare readonly frame?: string;
  declare readonly start?: Point;
  declare readonly finish?: Point;
  declare readonly doubt?: string;

  constructor(data: LevelData) {
    Object.assign(this, data);
  }

  text(): string {
    return textOf(this);
  }
}

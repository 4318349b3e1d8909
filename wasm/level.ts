import type { Grid, Kind, LevelData, Mark, Metric } from "./types.js";

/** Rows of symbols, top first, each ending in a newline. */
export function textOf({ width, height, tiles }: Grid): string {
  const symbols = new TextDecoder().decode(tiles);
  return Array.from({ length: height }, (_, y) => `${symbols.slice(y * width, (y + 1) * width)}\n`).join("");
}

/** From rows of ASCII symbols of one length. To read a file, use `files.read`. */
export function gridOf(rows: string[], kind: Kind): Grid {
  return { kind, width: rows[0]?.length ?? 0, height: rows.length, tiles: new TextEncoder().encode(rows.join("")) };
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

  constructor(data: LevelData) {
    Object.assign(this, data);
  }

  text(): string {
    return textOf(this);
  }
}

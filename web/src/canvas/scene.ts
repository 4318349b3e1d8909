import type { Field, FieldStyle, Grid, Mark, Point } from "tilewright";

export interface Figure extends Point {
  sprite: string;
  mirrored?: boolean;
}

/** All that a canvas shows. Positions are in tiles, from the grid's corner. */
export interface Scene {
  grid: Grid;
  /** Where the grid lies in an endless world. */
  origin?: Point;
  tint?: { style: FieldStyle | "fog"; field: Field };
  marks?: Mark[];
  /** x and y in turn. */
  route?: Int32Array;
  figures?: Figure[];
}

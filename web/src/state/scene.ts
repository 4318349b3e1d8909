import type { Field, FieldStyle, Grid, Mark, Point } from "tilewright";

/** A "verdict" is for at 255, against at 1, and clear halfway. */
export type TintStyle = FieldStyle | "fog" | "verdict";

/** All that a canvas shows. Positions are in tiles, from the grid's corner. */
export interface Scene {
  grid: Grid;
  /** Where the grid lies in an endless world. */
  origin?: Point;
  /** The size of the whole, if the grid is only a part of a finite world. */
  world?: { width: number; height: number };
  /** The whole platformer, whose look the grid takes if it is only a part, or unfinished. */
  partOf?: Grid;
  /** The column of the flag, if that is not the last. */
  goal?: number;
  /** Follows a player, so a long level does not wrap. */
  isPlayed?: boolean;
  /** `at` is the field's place in the world, if that is not the grid's. */
  tint?: { style: TintStyle; field: Field; at?: Point };
  marks?: Mark[];
  /** x and y in turn. */
  route?: Int32Array;
  /** Draws last of all. The context's origin is the world's, and `scale` is the pixels in a tile. */
  paintOver?(context: CanvasRenderingContext2D, scale: number): void;
}

/** The tile of a cell that is not made yet. */
export const UNDECIDED = 32;

// Draws what moves, over the level's tiles.
import type { Point } from "tilewright";
import { showImage } from "../canvas/draw.js";
import { core } from "../engine/core.js";

const SPRITE_SIZE = 16;
export const GHOST_OPACITY = 0.45;

/** Its position is the middle of its feet, in tiles. */
export interface Figure extends Point {
  sprite: string;
  mirrored?: boolean;
  opacity?: number;
  /** In tiles. The default is 1 by 1. */
  width?: number;
  height?: number;
}

const canvases = new Map<string, HTMLCanvasElement>();

function canvasOfSprite(name: string): HTMLCanvasElement {
  const canvas =
    canvases.get(name) ?? showImage(document.createElement("canvas"), new ImageData(core.sprite(name), SPRITE_SIZE));
  canvases.set(name, canvas);
  return canvas;
}

export function drawFigure(context: CanvasRenderingContext2D, figure: Figure, scale: number): void {
  const { sprite, x, y, mirrored, opacity = 1, width = 1, height = 1 } = figure;
  const [across, up] = [Math.round(width * scale), Math.round(height * scale)];
  context.save();
  context.globalAlpha = opacity;
  context.translate(Math.round(x * scale), Math.round(y * scale));
  if (mirrored) context.scale(-1, 1);
  context.drawImage(canvasOfSprite(sprite), -Math.round(across / 2), -up, across, up);
  context.restore();
}

/** The core lists cells as x and y in turn. */
export function cellsOf(list: Int32Array): Point[] {
  return Array.from({ length: list.length / 2 }, (_, i) => ({ x: list[2 * i] ?? 0, y: list[2 * i + 1] ?? 0 }));
}

export const standingIn = (cell: Point, sprite: string): Figure => ({ sprite, x: cell.x + 0.5, y: cell.y + 1 });

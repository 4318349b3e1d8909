import type { Grid, Point } from "tilewright";

export function paste(target: Grid, source: Grid, at: Point): void {
  const left = Math.max(0, at.x);
  const right = Math.min(target.width, at.x + source.width);
  for (let y = Math.max(0, at.y); left < right && y < Math.min(target.height, at.y + source.height); y++) {
    const from = (y - at.y) * source.width - at.x;
    target.tiles.set(source.tiles.subarray(from + left, from + right), y * target.width + left);
  }
}

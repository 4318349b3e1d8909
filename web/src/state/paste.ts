import type { Grid, Point } from "tilewright";

/** Entries go along with the tiles, if both grids have them. */
export function paste(target: Grid, source: Grid, at: Point): void {
  const left = Math.max(0, at.x);
  const right = Math.min(target.width, at.x + source.width);
  for (let y = Math.max(0, at.y); left < right && y < Math.min(target.height, at.y + source.height); y++) {
    const from = (y - at.y) * source.width - at.x;
    target.tiles.set(source.tiles.subarray(from + left, from + right), y * target.width + left);
    if (source.entries)
      target.entries?.set(source.entries.subarray(from + left, from + right), y * target.width + left);
  }
}

/** Gives a grid the palette of a level, and the level's entries from `corner` on. It is then drawn in the same art. */
export function inArtOf(level: Grid, grid: Grid, corner: Point): Grid {
  if (!level.palette) return grid;
  const own = { ...grid, palette: level.palette, entries: new Uint16Array(grid.tiles.length) };
  paste({ ...own, tiles: new Uint8Array(grid.tiles.length) }, level, { x: -corner.x, y: -corner.y });
  return own;
}

// A tile is one character: one of our symbols, or `tileOfEntry` for one of the user's own.
import { entryOfTile, type Grid, type Point, tileOfEntry } from "tilewright";

/** A palette may have thousands. Its commonest come first. */
export const MOST_TILES_OFFERED = 400;

/** The palette's entries as tiles, and their names. */
export function ownTilesOf({ palette }: Grid): Record<string, string> {
  const named = palette?.entries
    .slice(0, MOST_TILES_OFFERED)
    .map(({ name, role }, entry) => [tileOfEntry(entry), role ? `Tile ${name}, ${role}` : `Tile ${name}`]);
  return Object.fromEntries(named ?? []);
}

/** A copy with this tile in these cells. */
export function withTile<Drawn extends Grid>(grid: Drawn, cells: Point[], tile: string): Drawn {
  const entry = entryOfTile(tile);
  const symbol = grid.palette?.entries[entry]?.symbol ?? tile;
  const [tiles, entries] = [grid.tiles.slice(), grid.entries?.slice()];
  for (const { x, y } of cells) {
    tiles[y * grid.width + x] = symbol.charCodeAt(0);
    if (entries && entry >= 0) entries[y * grid.width + x] = entry;
  }
  const role = grid.kind === "platformer" && cells.length > 0 ? grid.palette?.entries[entry]?.role : "";
  const mark = role === "start" ? { start: cells.at(-1) } : role === "exit" ? { finish: cells.at(-1) } : {};
  return { ...grid, tiles, entries, ...mark };
}

/** These tiles from the top down, in the art of `like`. */
export function columnOf(tiles: string, { kind, palette }: Pick<Grid, "kind" | "palette">): Grid {
  const height = tiles.length;
  const blank: Grid = { kind, width: 1, height, tiles: new Uint8Array(height) };
  const start = palette ? { ...blank, palette, entries: new Uint16Array(height) } : blank;
  return [...tiles].reduce((column, tile, y) => withTile(column, [{ x: 0, y }], tile), start);
}

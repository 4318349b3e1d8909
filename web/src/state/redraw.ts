import { type Grid, type LevelData, type Point, tileOfEntry } from "tilewright";
import { withTile } from "./tiles.js";

/** A level that has been read again, with what was drawn on it as it was `before`. */
export function withDrawing(read: LevelData, before: Grid, drawn: Grid): LevelData {
  if (read.tiles.length !== drawn.tiles.length || before.tiles.length !== drawn.tiles.length) return read;
  const cellsOfTile = new Map<string, Point[]>();
  drawn.tiles.forEach((code, i) => {
    if (code === before.tiles[i] && drawn.entries?.[i] === before.entries?.[i]) return;
    const own = drawn.palette?.entries[drawn.entries?.[i] ?? -1];
    const entry =
      own?.symbol.charCodeAt(0) === code
        ? (read.palette?.entries.findIndex(({ name }) => name === own.name) ?? -1)
        : -1;
    const tile = entry >= 0 ? tileOfEntry(entry) : String.fromCharCode(code);
    cellsOfTile.set(tile, cellsOfTile.get(tile) ?? []);
    cellsOfTile.get(tile)?.push({ x: i % read.width, y: Math.floor(i / read.width) });
  });
  return [...cellsOfTile].reduce((sum, [tile, cells]) => withTile(sum, cells, tile), { ...read, raw: read.tiles });
}

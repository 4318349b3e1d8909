// Measures of top-down levels that share no code with the core's.
import { type Grid, type Level, type Point, textOf } from "tilewright";

export const rowsOf = (level: Grid): string[] => textOf(level).trimEnd().split("\n");

export const cellsOf = (rows: string[], pattern: RegExp): Point[] =>
  rows.flatMap((row, y) => [...row].flatMap((tile, x) => (pattern.test(tile) ? [{ x, y }] : [])));

/** Walks a square body from every place where it covers `start`. Returns whether it ever covers a cell. */
export function reachOf(rows: string[], start: Point, side = 1): (cell: Point) => boolean {
  const body = Array.from({ length: side * side }, (_, i) => [i % side, Math.floor(i / side)] as const);
  const fits = (x: number, y: number): boolean => body.every(([dx, dy]) => (rows[y + dy]?.[x + dx] ?? "#") !== "#");
  const keyOf = (x: number, y: number): number => y * 10_000 + x;
  const seen = new Set<number>();
  const queue = body.map(([dx, dy]) => [start.x - dx, start.y - dy] as const);
  for (const [x, y] of queue) {
    if (seen.has(keyOf(x, y)) || !fits(x, y)) continue;
    seen.add(keyOf(x, y));
    queue.push([x + 1, y], [x - 1, y], [x, y + 1], [x, y - 1]);
  }
  return ({ x, y }) => body.some(([dx, dy]) => seen.has(keyOf(x - dx, y - dy)));
}

/** Whether the body gets from the entrance to the exit and to every key. */
export function letsThrough(level: Level, side: number): boolean {
  const rows = rowsOf(level);
  const [entrance] = cellsOf(rows, /</);
  const goals = cellsOf(rows, /[>a-h]/);
  return !!entrance && goals.length > 0 && goals.every(reachOf(rows, entrance, side));
}

/** Of the 2×2 windows that hold both wall and floor, the share in which the wall runs straight. */
export function straightness(level: Level): number {
  const rows = rowsOf(level);
  const wallAt = (x: number, y: number): number => Number(rows[y]?.[x] === "#");
  let [mixed, straight] = [0, 0];
  for (let y = 1; y < level.height; y++) {
    for (let x = 1; x < level.width; x++) {
      const [a, b, c, d] = [wallAt(x - 1, y - 1), wallAt(x, y - 1), wallAt(x - 1, y), wallAt(x, y)];
      mixed += Number((a + b + c + d) % 4 > 0);
      straight += Number(a + b + c + d === 2 && a !== d);
    }
  }
  return straight / mixed;
}

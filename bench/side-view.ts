// Measures of platformers that share no code with the core's. Each takes a level's rows.

const SOLID = /[XS?Q<>[\]Bb]/;
const ROOF_ROW = 2;
const SCREEN = 28;

const isSolid = (rows: string[], x: number, y: number): boolean => SOLID.test(rows[y]?.[x] ?? "");
const widthOf = (rows: string[]): number => rows[0]?.length ?? 0;
const upTo = (count: number, first = 0): number[] => Array.from({ length: count }, (_, i) => first + i);
const countOf = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

export const columnsOf = (rows: string[]): string[] =>
  upTo(widthOf(rows)).map((x) => rows.map((row) => row[x]).join(""));

export const roofShare = (rows: string[]): number => countOf(rows[ROOF_ROW] ?? "", /[^-]/g) / widthOf(rows);

/** The roof's row is neither all but empty nor all but whole. */
export const hasRoofScraps = (rows: string[]): boolean => roofShare(rows) > 0.06 && roofShare(rows) < 0.8;

/** The most times that one column stands in a row. */
export function longestRepeat(rows: string[]): number {
  let [longest, run] = [0, 0];
  columnsOf(rows).forEach((column, x, all) => {
    run = column === all[x - 1] ? run + 1 : 1;
    longest = Math.max(longest, run);
  });
  return longest;
}

/** Places to stand with a pit at their right, and no landing at most 2 rows higher within a gap of 5. */
export function deadLedges(rows: string[]): [number, number][] {
  const canStand = (x: number, y: number): boolean => !isSolid(rows, x, y) && isSolid(rows, x, y + 1);
  const fromRow = (top: number): number[] => upTo(rows.length - top, top);
  const hasPit = (x: number, y: number): boolean => fromRow(y).every((row) => !isSolid(rows, x + 1, row));
  const hasLanding = (x: number, y: number): boolean =>
    upTo(6, x + 1).some((column) => fromRow(Math.max(0, y - 2)).some((row) => canStand(column, row)));
  return upTo(widthOf(rows) - 1).flatMap((x) =>
    fromRow(0)
      .filter((y) => canStand(x, y) && hasPit(x, y) && !hasLanding(x, y))
      .map((y): [number, number] => [x, y]),
  );
}

/** The columns at the end that are plain ground, with nothing but a roof over them. */
export function goalPad(rows: string[]): number {
  const columns = columnsOf(rows).reverse();
  const first = columns.findIndex((column) => !/^-+X$/.test(column.slice(ROOF_ROW + 1)));
  return first < 0 ? columns.length : first;
}

/** The share of pipe tiles that lack their other half, their top, or something to stand on. */
export function brokenPipeShare(levels: string[][]): number {
  const otherHalf: Record<string, [number, string]> = { "<": [1, ">"], ">": [-1, "<"], "[": [1, "]"], "]": [-1, "["] };
  const mayBeUnder: Record<string, string> = { "[": "<[", "]": ">]" };
  const wholes = levels.flatMap((rows) =>
    rows.flatMap((row, y) =>
      [...row].flatMap((tile, x) => {
        const half = otherHalf[tile];
        if (!half) return [];
        const hasTop = mayBeUnder[tile]?.includes(rows[y - 1]?.[x] ?? tile) ?? true;
        return [row[x + half[0]] === half[1] && hasTop && !"-Eo".includes(rows[y + 1]?.[x] ?? "X")];
      }),
    ),
  );
  return wholes.filter((isWhole) => !isWhole).length / Math.max(1, wholes.length);
}

/** Pipes, enemies and columns with no ground, for each 100 columns. */
export function ratesOf(levels: string[][]): number[] {
  const [tiles, ground] = [levels.flat().join(""), levels.map((rows) => rows.at(-1)).join("")];
  return [countOf(tiles, /</g), countOf(tiles, /E/g), countOf(ground, /-/g)].map(
    (count) => (100 * count) / ground.length,
  );
}

const screensOf = (rows: string[]): string[] =>
  upTo(widthOf(rows) - SCREEN + 1).map((x) => rows.map((row) => row.slice(x, x + SCREEN)).join(""));

/** The share of windows of 28 columns that occur in the examples. */
export function copiedShare(levels: string[][], examples: string[][]): number {
  const [own, known] = [levels.flatMap(screensOf), new Set(examples.flatMap(screensOf))];
  return own.filter((screen) => known.has(screen)).length / own.length;
}

/** The share of windows of 28 columns that are left when repeats are dropped. */
export function distinctShare(levels: string[][]): number {
  const screens = levels.flatMap(screensOf);
  return new Set(screens).size / screens.length;
}

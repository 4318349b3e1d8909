// Small maps and pictures in someone else's tiles, for the tests to read.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { PNG } from "pngjs";

export const file = (name, content) => ({ name, bytes: Buffer.from(content) });

export function png(width, height, colourAt) {
  const picture = new PNG({ width, height });
  for (let i = 0; i < width * height; i++)
    picture.data.set([...colourAt(i % width, Math.floor(i / width)), 255].slice(0, 4), 4 * i);
  return PNG.sync.write(picture);
}

export const pixelsOf = (bytes) => PNG.sync.read(Buffer.from(bytes));

export const ROOMS = [
  "###########",
  "#...#.....#",
  "#...#.....#",
  "#.........#",
  "#...#.....#",
  "##.####.###",
  "#.....#...#",
  "#.........#",
  "#.....#...#",
  "###########",
];
export const idsOf = (rows, idOf) => rows.map((row, y) => [...row].map((tile, x) => idOf(tile, x, y)));

/** 16 tiles of 8 pixels, none of them symmetric, with a margin and spacing. The last row is partly clear. */
export const sheet = png(41, 41, (x, y) => {
  const [column, row, u, v] = [Math.floor((x - 1) / 10), Math.floor((y - 1) / 10), (x - 1) % 10, (y - 1) % 10];
  return row === 3 && u > v ? [0, 0, 0, 0] : [60 * column + 5 * u, 60 * row + 3 * v, 200 - 20 * u];
});
export const tileSet = (image = "sheet.png", inside = "", head = "") =>
  `<tileset ${head} name="mine" tilewidth="8" tileheight="8" margin="1" spacing="2" tilecount="16" columns="4"><image source="${image}" width="41" height="41"/>${inside}</tileset>`;

export const layer = (name, ids, attributes = "") =>
  `<layer name="${name}" width="${ids[0].length}" height="${ids.length}" ${attributes}><data encoding="csv">${ids.join(",\n")}</data></layer>`;

export const tmx = (
  width,
  height,
  inside,
  attributes = 'orientation="orthogonal"',
  sets = '<tileset firstgid="1" source="mine.tsx"/>',
) =>
  `<?xml version="1.0"?>\n<map version="1.8" width="${width}" height="${height}" tilewidth="8" tileheight="8" ${attributes}>${sets}${inside}</map>`;

/** Walls are 1, but 2 above the floor, as in a tile set with faces. The floor is 5, some of it under a 13. */
export const roomsMap = tmx(
  11,
  10,
  layer(
    "ground",
    idsOf(ROOMS, (tile, x, y) => (tile === "." ? 5 : ROOMS[y + 1]?.[x] === "." ? 2 : 1)),
  ) +
    layer(
      "things",
      idsOf(ROOMS, (tile, x, y) => (tile === "." && (x + 2 * y) % 9 === 0 ? 13 : 0)),
    ),
);
export const withArt = (map) => [file("map.tmx", map), file("mine.tsx", tileSet()), file("sheet.png", sheet)];

export const COLOURS = { "#": [30, 40, 90], ".": [250, 200, 10] };
export const roomsPicture = png(11, 10, (x, y) => COLOURS[ROOMS[y][x]]);

export function writeAll(folder, files) {
  for (const { name, bytes } of files) {
    mkdirSync(dirname(`${folder}/${name}`), { recursive: true });
    writeFileSync(`${folder}/${name}`, bytes);
  }
}

export const runTiled = (folder, program, ...args) =>
  execFileSync(program, args, {
    cwd: folder,
    env: { ...process.env, QT_QPA_PLATFORM: "offscreen", HOME: folder },
    stdio: "pipe",
  });

/** What the real Tiled draws. */
export function rendered(folder, map) {
  runTiled(folder, "tmxrasterizer", map, "drawn.png");
  const { width, height, data } = pixelsOf(readFileSync(`${folder}/drawn.png`));
  return { width, height, data };
}

export const tiledExamples = "/usr/share/doc/tiled/examples";

// What an engine gets from a Tiled export: collision shapes and a terrain set, as the real Tiled reads them.
import { readFileSync } from "node:fs";
import { textOf } from "tilewright";
import { expect, test } from "vitest";
import {
  file,
  idsOf,
  layer,
  ROOMS,
  rendered,
  roomsMap,
  roomsPicture,
  runTiled,
  sheet,
  tileSet,
  tmx,
  withArt,
  writeAll,
} from "./own-files.js";
import { command, levelOf, scratchFolder, tw } from "./support.js";

function asTiledReads(level, options) {
  const folder = scratchFolder();
  writeAll(folder, tw.files.export(level, "tmx", "level", options));
  runTiled(folder, "tiled", "--export-map", "json", "level.tmx", "again.tmj");
  return JSON.parse(readFileSync(`${folder}/again.tmj`, "utf8"));
}

/** The cells that an engine would block, by the tiles' shapes and the layer of boxes. */
function blockedRows({ width, height, tilewidth: size, layers, tilesets: [set] }) {
  const hasShape = (id) => set.tiles?.some((tile) => tile.id === (id % 2 ** 28) - set.firstgid && tile.objectgroup);
  const boxes = layers.find(({ name }) => name === "collision")?.objects ?? [];
  const isBlocked = (x, y) =>
    layers.some(({ data }) => data && hasShape(data[y * width + x])) ||
    boxes.some(
      (box) => x * size >= box.x && x * size < box.x + box.width && y * size >= box.y && y * size < box.y + box.height,
    );
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => (isBlocked(x, y) ? "#" : ".")).join(""),
  );
}

const terrainOf = ({ tilesets: [{ wangsets }] }) =>
  Object.fromEntries(wangsets[0].wangtiles.map(({ tileid, wangid }) => [tileid + 1, wangid.join("")]));
const roomsIn = (...layers) =>
  withArt(tmx(11, 10, layers.map(([name, idOf]) => layer(name, idsOf(ROOMS, idOf))).join("")));
const isWall = (tile) => tile === "#";

test.each(["bsp", "patterns"])("Tiled reads the terrain set and the collision shapes of %s", async (id) => {
  const folder = scratchFolder();
  writeAll(folder, tw.files.export(await tw.generate(id, { params: { width: 24 } }), "tmx"));
  runTiled(folder, "tiled", "--export-map", "json", "level.tmx", "again.tmj");
  const [{ tiles, wangsets }] = JSON.parse(readFileSync(`${folder}/again.tmj`, "utf8")).tilesets;
  const collides = (tile) => tile.properties.find(({ name }) => name === "collides").value;
  for (const tile of tiles)
    expect(tile.objectgroup?.objects ?? []).toMatchObject(
      collides(tile) ? [{ x: 0, y: 0, width: 16, height: 16 }] : [],
    );
  // Each way that a solid tile can have solid neighbours, and the open tile.
  const [{ wangtiles, colors }] = wangsets;
  expect([colors.length, wangtiles.length, new Set(wangtiles.map(({ wangid }) => String(wangid))).size]).toEqual([
    2, 47, 47,
  ]);
  expect(
    wangtiles.filter(({ tileid }) => !collides(tiles.find((tile) => tile.id === tileid))).map(({ wangid }) => wangid),
  ).toEqual([Array(8).fill(2)]);
});

test.each([
  ["walls and floor in one layer", withArt(roomsMap), "1=wall,2=wall,5=floor", false],
  ["a layer of walls", roomsIn(["ground", () => 5], ["Walls", (tile) => Number(isWall(tile))]), "Walls=wall", false],
  ["walls that are empty cells", roomsIn(["a", (tile) => (isWall(tile) ? 0 : 5)]), "blank=wall,5=floor", true],
  [
    "a tile that is both",
    roomsIn(["ground", () => 5], ["Walls", (tile) => (isWall(tile) ? 5 : 0)]),
    "Walls=wall",
    true,
  ],
  ["a picture", [file("a.png", roomsPicture)], "1e285a=wall", false],
  ["a table", [file("a.csv", idsOf(ROOMS, (tile) => (isWall(tile) ? 7 : 3)).join("\n"))], "7=wall", false],
])("an engine blocks just the walls of %s, and the export reads back the same", (_, files, legend, needsBoxes) => {
  const level = levelOf(files, { legend });
  const map = asTiledReads(level);
  expect([blockedRows(map), map.layers.some(({ name }) => name === "collision")]).toEqual([ROOMS, needsBoxes]);
  expect(map.tilesets[0].wangsets?.length ?? 0).toBe(needsBoxes ? 0 : 1);
  const back = levelOf(tw.files.export(level, "tmx"));
  expect([textOf(back), back.doubt || ""]).toEqual([textOf(level), ""]);
  expect(asTiledReads(back).layers.length).toBe(map.layers.length);
});

test("each of the user's tiles gets the terrain that it has around it, however it is turned", () => {
  const legend = "1=wall,2=wall,5=floor";
  const faces = terrainOf(asTiledReads(levelOf(withArt(roomsMap), { legend })));
  expect(faces).toEqual({ 1: "11111111", 2: "11122211", 5: "22222222" });
  // One tile for an edge, drawn with the floor below, and turned and flipped for the other three sides.
  const [across, down, transposed] = [2 ** 31, 2 ** 30, 2 ** 29];
  const room = [
    [1, 2, 1],
    [2 + transposed, 5, 2 + transposed + across],
    [1, 2 + down, 1],
  ];
  expect(terrainOf(asTiledReads(levelOf(withArt(tmx(3, 3, layer("a", room))), { legend })))).toEqual(faces);
  const overlaid = roomsIn(
    ["ground", () => 5],
    ["Walls", (tile, x, y) => (isWall(tile) ? 1 + Number(ROOMS[y + 1]?.[x] === ".") : 0)],
  );
  expect(terrainOf(asTiledReads(levelOf(overlaid, { legend: "Walls=wall" })))).toEqual({
    1: "11111111",
    2: "11100011",
  });
});

test("the user's own shapes and terrain stay, and the map renders the same", () => {
  const own = `<tile id="1"><objectgroup><object id="1" x="2" y="3" width="4" height="5"/></objectgroup></tile>
    <wangsets><wangset name="theirs" type="corner" tile="-1"/></wangsets>`;
  const files = [file("map.tmx", roomsMap), file("mine.tsx", tileSet("sheet.png", own)), file("sheet.png", sheet)];
  const legend = "1=wall,2=wall,5=floor";
  const [set] = asTiledReads(levelOf(files, { legend })).tilesets;
  expect(set).toMatchObject({
    tiles: [
      { id: 0, objectgroup: { objects: [{ x: 0, y: 0, width: 8, height: 8 }] } },
      { id: 1, objectgroup: { objects: [{ x: 2, height: 5 }] } },
    ],
    wangsets: [{ name: "theirs" }],
  });
  const folder = scratchFolder();
  writeAll(folder, files);
  command("convert", `${folder}/map.tmx`, "--legend", legend, "--out", `${folder}/again.tmx`);
  expect(rendered(folder, "again.tmx").data.equals(rendered(folder, "map.tmx").data)).toBe(true);
  expect(readFileSync(`${folder}/mine.tsx`).equals(files[1].bytes)).toBe(true);
});

test("a tile set stays as it is, and external, on request or without roles", () => {
  const legend = "1=wall,2=wall,5=floor";
  const folder = scratchFolder();
  writeAll(folder, withArt(roomsMap));
  const converted = (...flags) =>
    JSON.parse(command("convert", `${folder}/map.tmx`, "--format", "tmj", ...flags).stdout);
  const maps = [
    converted(),
    converted("--legend", legend, "--keep-tile-sets"),
    asTiledReads(levelOf(withArt(roomsMap), { legend }), { keepTileSets: true }),
  ];
  expect(maps.map(({ tilesets }) => tilesets)).toEqual(Array(3).fill([{ firstgid: 1, source: "mine.tsx" }]));
});

const walled = [
  ["ground", () => 5],
  ["Walls", (tile) => Number(isWall(tile))],
];
const shapeOn = (id) =>
  `<tile id="${id - 1}"><objectgroup><object id="1" x="2" y="3" width="4" height="5"/></objectgroup></tile>`;
const withTileSet = (files, set) => files.map((one) => (one.name === "mine.tsx" ? file(one.name, set) : one));
const idsThatCollide = ({ tilesets: [set] }) =>
  (set.tiles ?? []).filter((tile) => tile.properties?.some(({ name }) => name === "collides")).map(({ id }) => id + 1);

test.each([
  ["a shape on the floor below", withTileSet(roomsIn(...walled), tileSet("sheet.png", shapeOn(5)))],
  ["a shape of its own", withTileSet(roomsIn(...walled), tileSet("sheet.png", shapeOn(1)))],
  ["torches above it", roomsIn(...walled, ["deco", (_, x, y) => (x + y === 0 ? 3 : 0)])],
])("only the wall's tile collides, with %s", (_, files) => {
  expect(idsThatCollide(asTiledReads(levelOf(files, { legend: "Walls=wall,other=floor" })))).toEqual([1]);
});

test("a shifted tile that is also flipped gets boxes, since a shape would flip off its cell", () => {
  const files = roomsIn(["a", (tile, x) => (isWall(tile) ? 1 + (x % 2) * 2 ** 31 : 5)]);
  const shifted = withTileSet(files, tileSet("sheet.png", `<tileoffset x="4" y="0"/>`));
  const map = asTiledReads(levelOf(shifted, { legend: "1=wall,5=floor" }));
  expect([idsThatCollide(map), blockedRows(map)]).toEqual([[], ROOMS]);
});

test("a corrected legend takes back the shape that an earlier export gave", () => {
  const first = tw.files.export(levelOf(withArt(roomsMap), { legend: "1=wall,2=wall,5=floor" }), "tmx");
  const map = asTiledReads(levelOf(first, { legend: "1=wall,2=floor,5=floor" }));
  expect([idsThatCollide(map), map.tilesets[0].tiles.filter((tile) => tile.objectgroup).length]).toEqual([[1], 1]);
});

test("boxes last through another export, with those that the user has drawn or moved", () => {
  const level = levelOf(roomsIn(["a", (tile) => (isWall(tile) ? 0 : 5)]), { legend: "blank=wall,5=floor" });
  const [map, ...art] = tw.files.export(level, "tmj");
  const edited = JSON.parse(Buffer.from(map.bytes));
  const boxesOf = ({ layers }) => layers.find(({ name }) => name === "collision").objects;
  const boxes = boxesOf(edited);
  boxes.push({ ...boxes[0], id: 90, name: "fence" }, { ...boxes[0], id: 91, x: 3 });
  const back = levelOf([file(map.name, JSON.stringify(edited)), ...art]);
  for (const keepTileSets of [false, true])
    expect(boxesOf(JSON.parse(Buffer.from(tw.files.export(back, "tmj", "a", { keepTileSets })[0].bytes)))).toEqual(
      boxes,
    );
});

test("nothing is called a guess when the legend covers every tile", () => {
  expect(tw.files.read(roomsIn(...walled), { legend: "Walls=wall,other=floor" }).notices).toEqual([]);
});

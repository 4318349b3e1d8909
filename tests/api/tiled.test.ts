// Reading the user's own Tiled maps, judging them, and learning from them.
import { existsSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { textOf } from "tilewright";
import { describe, expect, test } from "vitest";
import { file, idsOf, layer, roomsMap, tiledExamples, tileSet, tmx, withArt, writeAll } from "./own-files.js";
import { command, levelOf, levelsOf, mean, scratchFolder, seeds, tw } from "./support.js";

const jsonOf = (level) => JSON.parse(Buffer.from(tw.files.export(level, "tmj")[0].bytes));
const namesOf = (level) => Array.from(level.entries, (entry) => level.palette.entries[entry].name);

test.skipIf(!existsSync(`${tiledExamples}/desert.tmx`))(
  "a level keeps about a real map's share of its commonest tile",
  async () => {
    const sample = levelOf([file("a.tmx", gunzipSync(readFileSync(`${tiledExamples}/orthogonal-outside.tmx.gz`)))]);
    const shareIn = ({ entries }) => entries.filter((entry) => entry === 0).length / entries.length;
    const excess = async (balance) => {
      const params = { corpus: tw.learning.addCorpus([sample]), n: 1, width: 24, height: 24, balance };
      return mean((await levelsOf("wfc", seeds(4), params)).map(shareIn)) / shareIn(sample);
    };
    const [steered, free] = [await excess(true), await excess(false)];
    expect([sample.palette.entries.length, steered < 2, free > 1.3 * steered], `${steered} ${free}`).toEqual([
      296,
      true,
      true,
    ]);
  },
);

test("a hidden layer does not count, and an offset moves a wall", () => {
  const symbols = ["#", ".", "&lt;", "&gt;"].map(
    (symbol, id) => `<tile id="${id}"><properties><property name="symbol" value="${symbol}"/></properties></tile>`,
  );
  const hall = layer("hall", [
    [1, 1, 1, 1, 1],
    [1, 3, 2, 4, 1],
    [1, 1, 1, 1, 1],
  ]);
  const withWall = (attributes) =>
    tw.files.read([
      file(
        "a/map.tmx",
        tmx(5, 3, hall + layer("more", [[0, 0, 1, 0, 0], Array(5).fill(0), Array(5).fill(0)], attributes)),
      ),
      file("a/mine.tsx", tileSet("sheet.png", symbols.join(""))),
    ]);
  const [moved, hidden] = [withWall('offsety="8"'), withWall('offsety="8" visible="0"')];
  expect([moved, hidden].map(({ levels }) => textOf(levels[0].level).split("\n")[1])).toEqual(["#<#>#", "#<.>#"]);
  expect([moved, hidden].map(({ levels }) => tw.evaluate(levels[0].level).completable)).toEqual([false, true]);
  expect(hidden.notices.join()).toMatch(/"more" is hidden/);
});

test("another orientation is named, and not judged", () => {
  const { levels, notices } = tw.files.read(
    withArt(tmx(8, 2, layer("a", [seeds(8), seeds(8, 5)]), 'orientation="hexagonal"')),
    { legend: "1=wall,2=start,3=exit" },
  );
  expect([tw.evaluate(levels[0].level).completable, notices.join()]).toEqual([
    null,
    expect.stringContaining("hexagonal"),
  ]);
});

test("one tile is one entry in all maps, whatever its id in each, and each keeps its own ids", () => {
  const sets = `${tileSet("other.png", "", 'firstgid="1"')}<tileset firstgid="17" source="mine.tsx"/>`;
  const files = [
    ...withArt(tmx(2, 1, layer("a", [[3, 4]]))),
    file("b.tmx", tmx(2, 1, layer("b", [[3, 19]]), undefined, sets)),
  ];
  for (const given of [files, files.toReversed()]) {
    const [a, b] = ["map.tmx", "b.tmx"].map(
      (name) => tw.files.read(given).levels.find((one) => one.file === name).level,
    );
    expect([a.entries[0] === b.entries[1], a.entries[0] === b.entries[0], a.palette.entries.length]).toEqual([
      true,
      false,
      3,
    ]);
    expect([a, b].map((level) => jsonOf(level).layers[0].data)).toEqual([
      [3, 4],
      [3, 19],
    ]);
  }
});

test("a palette holds 16,384 tiles, and no more", async () => {
  const mapOf = (rows) => [
    file(
      "a.tmx",
      tmx(
        128,
        rows,
        layer(
          "a",
          seeds(rows, 0).map((y) => seeds(128, 1 + 128 * y)),
        ),
      ),
    ),
  ];
  const level = levelOf(mapOf(128));
  expect(jsonOf(level).layers[0].data).toEqual(seeds(16_384));
  expect(() => tw.files.export(level, "txt")).toThrow(/16384 different tiles/);
  expect(() => levelOf(mapOf(129))).toThrow(/more than 16384 different tiles/);
  const corpus = tw.learning.addCorpus([levelOf(mapOf(32))]);
  for (const id of ["wfc", "markov", "ngram"]) {
    const made = namesOf(
      await tw.generate(id, { params: { corpus, width: 16, ...(id === "wfc" && { height: 8 }) } }),
    ).map(Number);
    expect([made[1] - made[0], made[16] - made[0]], id).toEqual([1, 128]);
  }
});

test("the JSON of Tiled 1.0, whose properties and tiles are objects", () => {
  const set = { firstgid: 1, tilewidth: 8, tileheight: 8, tileproperties: { 0: { symbol: "#" }, 1: { symbol: "." } } };
  const layers = [
    {
      type: "tilelayer",
      name: "a",
      data: [1, 2, 1],
      width: 3,
      height: 1,
      properties: { speed: 2 },
      propertytypes: { speed: "int" },
    },
  ];
  const level = levelOf([
    file(
      "a.json",
      JSON.stringify({ version: 1, width: 3, height: 1, tilewidth: 8, tileheight: 8, tilesets: [set], layers }),
    ),
  ]);
  expect([textOf(level), jsonOf(level).layers[0].properties]).toEqual([
    "#.#\n",
    [{ name: "speed", type: "int", value: 2 }],
  ]);
});

describe("learning from a map", () => {
  const legend = "1=wall,2=wall,5=floor";
  const corpus = tw.learning.addCorpus([levelOf(withArt(roomsMap), { legend })]);

  test("finishing digs in the user's tiles, faces and all, and the level is won", async () => {
    for (const seed of seeds(10)) {
      const level = await tw.generate("wfc", { seed, params: { corpus, n: 2 } });
      const [rows, names] = [level.text().split("\n"), namesOf(level)];
      const expected = idsOf(rows, (tile, x, y) =>
        tile !== "#" ? "5" : (rows[y + 1]?.[x] ?? "#") !== "#" ? "2" : "1",
      ).flat();
      const wrong = names.filter((name, i) => name.split("+")[0] !== expected[i]);
      expect([tw.evaluate(level).completable, wrong.includes("5+0"), wrong.length < 0.03 * names.length]).toEqual([
        true,
        false,
        true,
      ]);
    }
  });

  test("its export has the user's tile set, size and layers, and reads back with its roles", async () => {
    const level = await tw.generate("wfc", { params: { corpus, n: 2 } });
    expect(jsonOf(level)).toMatchObject({
      tilewidth: 8,
      width: 48,
      tilesets: [{ firstgid: 1, name: "mine", image: "sheet.png" }],
      layers: [{ name: "ground" }, { name: "things" }, { name: "objects" }],
    });
    for (const format of ["tmx", "json", "png"]) {
      const back = levelOf(tw.files.export(level, format));
      expect([textOf(back), namesOf(back), back.kind], format).toEqual([level.text(), namesOf(level), "dungeon"]);
    }
  });

  test("a drawn tile that the examples lack is left out, with a notice", async () => {
    const edits = tw.addEdits("", [{ x: 3, y: 3 }], String.fromCharCode(900));
    expect((await tw.generate("wfc", { params: { corpus, n: 2, edits } })).notices.join()).toMatch(/left out/);
  });

  test("the command gives the same link, and a project holds the art", async () => {
    const folder = scratchFolder();
    writeAll(`${folder}/in`, withArt(roomsMap));
    const args = ["generate", "wfc", "--corpus", `${folder}/in/map.tmx`, "--legend", legend];
    const level = await tw.generate("wfc", { params: { corpus } });
    expect(command(...args, "--print-link").stdout.trim()).toBe(level.link);
    command(...args, "--format", "project", "--out", `${folder}/p.json`);
    command("generate", "--project", `${folder}/p.json`, "--out", `${folder}/out/level.tmx`);
    for (const { name, bytes } of tw.files.export(level, "tmx"))
      expect(readFileSync(`${folder}/out/${name}`).equals(bytes), name).toBe(true);
  });
});

describe("a map's verdict", () => {
  const verdictOf = (rows, objects, options, name = "tiles") => {
    const map = tmx(rows[0].length, rows.length, layer(name, idsOf(rows, Number)) + objects);
    const set = tileSet("sheet.png", '<tile id="8" type="Exit"/>');
    return tw.evaluate(levelOf([file("a.tmx", map), file("mine.tsx", set)], options)).completable;
  };
  const hall = ["11111", "12221", "11111"];
  const ends =
    '<objectgroup><object name="start" x="9" y="9"/><object gid="9" x="32" y="16" width="8" height="8"/></objectgroup>';
  const field = ["0000000000", "0000000000", "1111111111"];
  test.each([
    ["an exit in the wall, with its tile's class", hall, ends, { legend: "1=wall" }, true],
    [
      "a wall that is an object",
      hall,
      `${ends}<objectgroup name="Collision"><object x="16" y="8" width="8" height="8"/></objectgroup>`,
      { legend: "1=wall" },
      null,
    ],
    ["a void between floors", ["00000", "02022", "00000"], ends, { legend: "2=floor" }, null],
    [
      "a start on the ground's edge",
      field,
      '<objectgroup><object name="spawn" x="8" y="16"><point/></object></objectgroup>',
      { legend: "1=solid" },
      true,
    ],
    ["a layer that only starts like walls", ["22222", "22222", "22222"], ends, { kind: "dungeon" }, null, "Wallpaper"],
    ["a layer of walls", ["11111", "10100", "11111"], ends, { kind: "dungeon" }, false, "Walls 2"],
  ])("%s", (_, rows, objects, options, expected, name = undefined) =>
    expect(verdictOf(rows, objects, options, name)).toBe(expected),
  );

  test.each(["markov", "ngram", "shapes", "wfc"])(
    "%s puts the user's start and finish tiles once, at the ends",
    async (id) => {
      const rows = (await tw.generate("patterns", { params: { width: 60 } })).text().trim().split("\n");
      const ids = idsOf(rows, (tile, x, y) =>
        y === 12 && x % 56 === 1 ? 6 + Number(x > 1) : "-Eo".includes(tile) ? 0 : 1,
      );
      const sample = levelOf(withArt(tmx(60, 14, layer("a", ids))), { legend: "1=ground,6=start,7=exit" });
      const link = tw.learning.withExamples(tw.link(id), tw.learning.addCorpus([sample]));
      const level = await tw.fromLink(link);
      const back = levelOf(tw.files.export(level, "tmx"));
      const placesOf = (name) => namesOf(level).flatMap((own, i) => (own === name ? [i % level.width] : []));
      expect([placesOf("6"), placesOf("7")]).toEqual([[0], [level.width - 1]]);
      expect([tw.evaluate(level).completable, tw.evaluate(back).completable, back.finish.x]).toEqual([
        true,
        true,
        level.width - 1,
      ]);
    },
  );
});

// A user's Tiled map looks the same when it is drawn or written again, wherever its tile sets lie.
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import {
  file,
  layer,
  pixelsOf,
  png,
  rendered,
  roomsMap,
  sheet,
  tiledExamples,
  tileSet,
  tmx,
  withArt,
  writeAll,
} from "./own-files.js";
import { command, levelOf, scratchFolder, seeds, tw } from "./support.js";

const flips = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) => bits * 2 ** 29);
const turned = [flips.map((flip) => flip + 2), flips.map((flip) => flip + 14)];
const plain = [seeds(8), seeds(8, 5)];
const chunk = (x, y) =>
  `<chunk x="${x}" y="${y}" width="16" height="16">${seeds(256).map((i) => (i % 7 ? 0 : (i % 16) + 1))}</chunk>`;
const maps = {
  "two layers": roomsMap,
  "every flip": tmx(8, 2, layer("a", plain) + layer("b", turned)),
  "a hidden layer": tmx(8, 2, layer("a", plain) + layer("b", turned, 'visible="0"')),
  "offsets, in a tinted group": tmx(
    8,
    2,
    `${layer("a", plain)}<group name="g" offsetx="16" opacity="0.5" tintcolor="#ff8000">${layer("b", turned, 'offsetx="3" offsety="-8"')}</group>`,
  ),
  "no end": tmx(
    5,
    5,
    `<layer name="a" width="5" height="5" offsetx="8"><data encoding="csv">${chunk(-16, -32)}${chunk(16, 0)}</data></layer>`,
    'orientation="orthogonal" infinite="1"',
  ),
  "objects and a backdrop": tmx(
    8,
    2,
    `<imagelayer name="far" offsetx="4"><image source="sheet.png"/></imagelayer>${layer("a", turned)}
     <objectgroup name="&lt;b&gt; &amp; co"><object id="1" gid="7" x="9" y="12" width="8" height="8" rotation="20"/>
     <object id="2" x="30" y="2"><polygon points="0,0 9.5,3 2,11"/></object><object id="3" x="45" y="2" width="9" height="9"><ellipse/></object></objectgroup>`,
    'orientation="orthogonal" backgroundcolor="#102030"',
  ),
  "an embedded set of large tiles": tmx(
    8,
    2,
    layer("a", [Array(8).fill(0), [1, 0, 0, 0, 0, 0, 1, 0]]),
    undefined,
    '<tileset firstgid="1" name="big" tilewidth="20" tileheight="14"><tileoffset x="-2" y="1"/><image source="sheet.png" trans="000000"/></tileset>',
  ),
  hexagons: tmx(
    8,
    2,
    layer("a", plain),
    'orientation="hexagonal" hexsidelength="4" staggeraxis="y" staggerindex="odd"',
  ),
  diamonds: tmx(8, 2, layer("a", plain), 'orientation="isometric"'),
};

function expectRoundTrip(folder, name) {
  const before = rendered(folder, name);
  expect(new Set(before.data).size).toBeGreaterThan(3);
  for (const format of ["tmx", "tmj"]) {
    const out = scratchFolder();
    expect(command("convert", `${folder}/${name}`, "--out", `${out}/again.${format}`).status).toBe(0);
    const after = rendered(out, `again.${format}`);
    expect([after.width, after.height, after.data.equals(before.data)], format).toEqual([
      before.width,
      before.height,
      true,
    ]);
  }
}

test.each(Object.entries(maps))("a map with %s renders the same when it is written again", (_, map) => {
  const folder = scratchFolder();
  writeAll(folder, withArt(map));
  expectRoundTrip(folder, "map.tmx");
});

test
  .skipIf(!existsSync(`${tiledExamples}/desert.tmx`))
  .each(["desert", "perspective_walls", "orthogonal-outside", "rpg/island", "hexagonal-mini"])(
  "so does Tiled's own example %s",
  (name) => {
    const folder = scratchFolder();
    cpSync(tiledExamples, folder, { recursive: true });
    if (!existsSync(`${folder}/${name}.tmx`))
      writeFileSync(`${folder}/${name}.tmx`, gunzipSync(readFileSync(`${folder}/${name}.tmx.gz`)));
    expectRoundTrip(folder, `${name}.tmx`);
  },
);

test.each(["two layers", "every flip", "a hidden layer", "an embedded set of large tiles"])(
  "we draw a map with %s as Tiled does",
  (name) => {
    const folder = scratchFolder();
    writeAll(folder, withArt(maps[name]));
    const [theirs, ours] = [
      rendered(folder, "map.tmx"),
      pixelsOf(tw.files.export(levelOf(withArt(maps[name])), "png")[0].bytes),
    ];
    expect([ours.width, ours.data.equals(theirs.data)]).toEqual([theirs.width, true]);
  },
);

describe("references", () => {
  const tree = (source = "../sets/mine.tsx") => [
    file("game/maps/map.tmx", tmx(8, 2, layer("a", plain), undefined, `<tileset firstgid="1" source="${source}"/>`)),
    file("game/sets/mine.tsx", tileSet("../../art/sheet.png")),
    file("art/sheet.png", sheet),
  ];

  test("copies stay inside the folder that is written to, and a map beside the original needs none", () => {
    const folder = scratchFolder();
    writeAll(folder, tree());
    expectRoundTrip(folder, "game/maps/map.tmx");
    command("convert", `${folder}/game/maps/map.tmx`, "--out", `${folder}/game/maps/b.tmx`);
    expect([
      String(readFileSync(`${folder}/game/maps/b.tmx`)).includes('"../sets/mine.tsx"'),
      existsSync(`${folder}/game/maps/sets`),
    ]).toEqual([true, false]);
    const dropped = tree().map(({ name, bytes }) => ({ name: name.split("/").at(-1), bytes }));
    expect(tw.files.export(levelOf(dropped), "tmx").map(({ name }) => name)).toEqual([
      "level.tmx",
      "art/sheet.png",
      "sets/mine.tsx",
    ]);
  });

  test("a file of the user's is neither overwritten nor taken for the copy", () => {
    const folder = scratchFolder();
    const theirs = png(1, 1, () => [1, 2, 3]);
    writeAll(folder, [...withArt(roomsMap), file("out/sheet.png", theirs)]);
    command("convert", `${folder}/map.tmx`, "--out", `${folder}/out/a.tmx`);
    expect(rendered(`${folder}/out`, "a.tmx").data.equals(rendered(folder, "map.tmx").data)).toBe(true);
    expect(readFileSync(`${folder}/out/sheet.png`).equals(theirs)).toBe(true);
  });

  test("what is no tile set or picture is neither shown nor copied, and an absolute path is not followed", () => {
    const folder = scratchFolder();
    const diary = file("diary.txt", "<dear diary");
    for (const sets of [
      '<tileset firstgid="1" source="diary.txt"/>',
      tileSet("diary.txt", "", 'firstgid="1"'),
      `<tileset firstgid="1" source="${folder}/mine.tsx"/>`,
    ]) {
      writeAll(folder, [diary, ...withArt(tmx(8, 2, layer("a", plain), undefined, sets))]);
      const { stdout, stderr } = command("convert", `${folder}/map.tmx`, "--format", "json");
      expect([JSON.parse(stdout).palette.assets, stderr.includes("dear"), stderr.includes("drawn as symbols")]).toEqual(
        [undefined, false, true],
      );
    }
  });
});

// Pictures in which each pixel is a tile, and the learners on them.
import { crc32, deflateSync } from "node:zlib";
import { textOf, tileOfEntry } from "tilewright";
import { expect, test } from "vitest";
import { COLOURS, file, pixelsOf, png, ROOMS, roomsPicture } from "./own-files.js";
import { randomSource } from "./random-recipes.js";
import { levelsOf, mean, seeds, tw } from "./support.js";

const levelOf = (bytes, options) => tw.files.read([file("a.png", bytes)], options).levels[0].level;
const corpus = tw.learning.addCorpus([levelOf(roomsPicture)]);
const pictureOf = (level, scale) => pixelsOf(tw.files.export(level, "png", "a", { scale })[0].bytes);
const coloursIn = ({ data }) =>
  new Set(seeds(data.length / 4, 0).map((i) => String([...data.subarray(4 * i, 4 * i + 3)])));

test.each(["wfc", "markov", "ngram"])(
  "%s makes more of a picture in its colours, a pixel a tile, and its steps end on it",
  async (id) => {
    const level = await tw.generate(id, { params: { corpus, width: 30 } });
    expect(level.link).toContain("corpus=own_");
    expect([pictureOf(level).width, pictureOf(level, 5).width]).toEqual([30, 150]);
    for (const scale of [0, 3, 5])
      expect(coloursIn(pictureOf(level, scale))).toEqual(new Set(Object.values(COLOURS).map(String)));
    const replayed = new Uint16Array(level.entries.length);
    for (const { entryChanges } of await tw.trace(level.link)) {
      for (let i = 0; i < entryChanges.length; i += 2) replayed[entryChanges[i]] = entryChanges[i + 1];
    }
    expect(replayed).toEqual(level.entries);
  },
);

test.each(["wfc", "markov"])("%s keeps pins and edits in the user's tiles", async (id) => {
  for (const entry of [0, 1]) {
    const at = (x) => tw.addEdits("", [{ x, y: 3 }], tileOfEntry(entry));
    const level = await tw.generate(id, { params: { corpus, width: 30, pins: at(5), edits: at(20) } });
    expect([level.entries[95], level.entries[110], tw.listEdits(at(5))[0].tile]).toEqual([
      entry,
      entry,
      tileOfEntry(entry),
    ]);
  }
});

test("any small picture gives a level, with a notice if the settings had to be eased", async () => {
  for (const seed of seeds(12)) {
    const random = randomSource(seed);
    const noise = png(3 + seed, 16 - seed, () => [Math.floor(random() * (1 + seed)) * 19, 0, 0, seed % 2 ? 255 : 128]);
    const level = await tw.generate("wfc", {
      params: { corpus: tw.learning.addCorpus([levelOf(noise)]), width: 24, height: 24 },
    });
    expect([level.entries.length, level.notices.join()]).toEqual([576, expect.stringContaining("wraps the sample")]);
  }
});

test("with roles, a picture's level is finished and won", async () => {
  const sample = levelOf(roomsPicture, { legend: "#1e285a=wall, FAC80A=floor" });
  expect(textOf(sample)).toBe(`${ROOMS.join("\n")}\n`);
  const level = await tw.generate("wfc", { params: { corpus: tw.learning.addCorpus([sample]), symmetry: "8" } });
  expect([level.kind, tw.evaluate(level).completable]).toEqual(["dungeon", true]);
});

test.each([
  [{ sample: "islands" }, "~", "~"],
  [{ corpus, n: 2 }, "1e285a", "1"],
])("a tile's weight changes its share (%#)", async (params, name, symbol) => {
  const shareAt = async (weight) => {
    const levels = await levelsOf("wfc", seeds(6), { ...params, width: 24, height: 24, weights: `${name}=${weight}` });
    return mean(levels.map((level) => (level.text().split(symbol).length - 1) / 576));
  };
  const [none, few, usual, most] = await Promise.all([0, 0.2, 1, 10].map(shareAt));
  expect([none, few < usual - 0.05, usual < most - 0.05], `${few} ${usual} ${most}`).toEqual([0, true, true]);
});

test("a bad weight is refused, and an unknown tile named", async () => {
  expect(() => tw.link("wfc", { params: { weights: "~=-1" } })).toThrow(/from 0 to 100/);
  expect((await tw.generate("wfc", { params: { weights: ",=2,lava=3" } })).notices).toEqual([
    expect.stringContaining('"lava"'),
  ]);
});

test("pixels are told from footage, and the user settles what is unsure", async () => {
  const shot = async (width, scale) => {
    const level = await tw.generate("patterns", { params: { width } });
    const { data, ...size } = pictureOf(level, scale);
    return png(size.width, size.height, (x, y) =>
      data.subarray(4 * (y * size.width + x), 4 * (y * size.width + x) + 3),
    );
  };
  const enlarged = png(11 * 20, 10 * 20, (x, y) => COLOURS[ROOMS[Math.floor(y / 20)][Math.floor(x / 20)]]);
  const [screen, whole] = [await shot(24, 16), await shot(100, 16)];
  const own = tw.files.export(levelOf(roomsPicture), "png")[0].bytes;
  expect([roomsPicture, enlarged, screen, whole, own].map((bytes) => tw.files.pictureKind(bytes))).toEqual([
    "pixels",
    "pixels",
    "unsure",
    "footage",
    "level",
  ]);
  expect(levelOf(enlarged).entries).toEqual(levelOf(roomsPicture).entries);
  expect(() => levelOf(screen)).toThrow(/footage.*--read-as pixels/);
  expect(levelOf(screen, { readAs: "pixels" }).width).toBe(384);
});

test.each([
  ["tEXt", (note) => note],
  ["zTXt", (note) => Buffer.concat([Buffer.of(0), deflateSync(note)])],
  ["iTXt", (note) => Buffer.concat([Buffer.from("\x01\0en\0\0"), deflateSync(note)])],
])("our level is found in a %s chunk, where an optimiser may put it", async (type, pack) => {
  const level = await tw.generate("bsp", { params: { width: 16, height: 16 } });
  const body = Buffer.concat([
    Buffer.from(`${type}Tilewright\0`),
    pack(Buffer.from(tw.files.export(level, "json")[0].bytes)),
  ]);
  const number = (value) => Buffer.from(Uint32Array.of(value).buffer).reverse();
  const bytes = Buffer.concat([
    roomsPicture.subarray(0, -12),
    number(body.length - 4),
    body,
    number(crc32(body)),
    roomsPicture.subarray(-12),
  ]);
  expect(textOf(levelOf(bytes))).toBe(level.text());
});

test("a scale past the limits is refused", async () => {
  const level = await tw.generate("cave");
  expect(() => pictureOf(level, 200)).toThrow(/limit of 41943040 pixels/);
  expect(() => pictureOf(level, 0.5)).toThrow(/from 1 to 512/);
});

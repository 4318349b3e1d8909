import { readdirSync } from "node:fs";
import { gridOf } from "tilewright";
import { describe, expect, test } from "vitest";
import { cellsOf, letsThrough, reachOf, rowsOf } from "../../bench/top-down.js";
import { command, levelsOf, mean, metricsOf, scratchFolder, seeds, tw } from "./support.js";

const halls = tw.describe("wfc").presets.find(({ name }) => name === "Halls").params;
const finished = tw.generators
  .filter(({ capabilities }) => capabilities.stairs)
  .map(({ id }) => [id, id === "wfc" ? { ...halls, width: 32, height: 24 } : {}]);

test("every dungeon and cave generator has a corridor width", () => {
  for (const { id, kind, params } of tw.generators) {
    expect(
      params.some(({ name }) => name === "corridor"),
      id,
    ).toBe(kind !== "platformer" && id !== "terrain");
  }
});

describe.each(finished)("%s", (id, base) => {
  test.each([1, 2, 3])("lets a body of side %i reach the exit and every key", async (corridor) => {
    for (const size of [{}, { width: 24, height: 20 }]) {
      for (const level of await levelsOf(id, seeds(25), { ...base, ...size, corridor })) {
        expect([letsThrough(level, corridor), tw.evaluate(level).completable], level.link).toEqual([true, true]);
      }
    }
  });

  test("puts its stairs where they are fixed, even on the edge", async () => {
    for (const corridor of [1, 2, 3]) {
      for (const level of await levelsOf(id, seeds(10), { ...base, corridor, entrance: "0,5", exit: "27,19" })) {
        for (const [stair, x, y] of [
          [/</, 0, 5],
          [/>/, 27, 19],
        ]) {
          // A grammar keeps the walls between its rooms whole, and says where the stair went.
          const moved = new RegExp(`is at (\\d+), (\\d+), since ${x}, ${y} `).exec(
            id === "grammar" ? level.notices.join() : "",
          );
          const place = moved ? { x: Number(moved[1]), y: Number(moved[2]) } : { x, y };
          expect(cellsOf(rowsOf(level), stair), level.link).toEqual([place]);
          expect(Math.max(Math.abs(place.x - x), Math.abs(place.y - y))).toBeLessThanOrEqual(1);
        }
        expect([letsThrough(level, corridor), tw.evaluate(level).completable], level.link).toEqual([true, true]);
      }
    }
  });

  test("moves a stair that is drawn", async () => {
    const [level] = await levelsOf(id, [1], { ...base, edits: "3.4.1.60_9.9.1.62" });
    expect([/</, />/].map((stair) => cellsOf(rowsOf(level), stair))).toEqual([[{ x: 3, y: 4 }], [{ x: 9, y: 9 }]]);
  });
});

test("a 2×2 body is mostly stuck at the default width", async () => {
  expect((await levelsOf("bsp", seeds(20))).filter((level) => letsThrough(level, 2)).length).toBeLessThan(5);
});

test.each([
  [{ entrance: "64,3" }, "entrance", /outside a level of 64×40/],
  [{ entrance: "3" }, "entrance", /a column and a row/],
  [{ entrance: "3,3", exit: "3,3" }, "exit", /must not be where the entrance is/],
])("stairs at %o are refused", async (params, param, message) => {
  await expect(tw.generate("bsp", { params })).rejects.toMatchObject({
    param,
    message: expect.stringMatching(message),
  });
});

test.each([2, 3])("a body of side %i crosses every chunk of an endless cave", async (corridor) => {
  const params = { corridor, chunk: 32, x: -32, y: -32, width: 96, height: 64 };
  for (const level of await levelsOf("endless-cave", seeds(10), params)) {
    const rows = rowsOf(level);
    const floor = cellsOf(rows, /[^#]/);
    const onEdge = floor.filter(({ x }) => x === 0).map((cell) => floor.filter(reachOf(rows, cell, corridor)));
    const chunks = onEdge.map((cells) => new Set(cells.map(({ x, y }) => `${x >> 5},${y >> 5}`)).size);
    expect(Math.max(...chunks), level.link).toBe(6);
  }
});

describe("pins", () => {
  const params = { ...halls, width: 32, height: 16 };

  test("finishing goes round pinned walls", async () => {
    for (const level of await levelsOf("wfc", seeds(30), { ...params, pins: "3.8.26.35" })) {
      expect(rowsOf(level)[8].slice(3, 29), level.link).toBe("#".repeat(26));
      expect([metricsOf(level).regions, tw.evaluate(level).completable], level.link).toEqual([1, true]);
    }
  });

  test("a pinned door on the edge stays open, and is joined", async () => {
    for (const level of await levelsOf("wfc", seeds(30), { ...params, pins: "0.7.1.46" })) {
      const rows = rowsOf(level);
      expect(reachOf(rows, cellsOf(rows, /</)[0])({ x: 0, y: 7 }), level.link).toBe(true);
    }
  });

  test("version 1 digs through them, and says so", async () => {
    const [level] = await levelsOf("wfc@1", [2], { ...params, pins: "3.8.26.35" });
    expect(rowsOf(level)[8].slice(3, 29)).not.toBe("#".repeat(26));
    expect(level.notices.join()).toMatch(/pin/);
  });
});

test.each([
  ["wfc", { ...halls, width: 24, height: 24, wrap: true }],
  ["cave", { width: 32, height: 24, edge: "wrap" }],
])("finished copies of a wrapped %s join", async (id, params) => {
  for (const corridor of [1, 2]) {
    for (const level of await levelsOf(id, seeds(15), { ...params, corridor })) {
      const across = rowsOf(level).map((row) => row + row);
      const copies = [...across, ...across];
      const stairs = cellsOf(copies, /[<>]/);
      expect(stairs.map(reachOf(copies, stairs[0], corridor)), level.link).toEqual(Array(8).fill(true));
    }
  }
});

test("wave function collapse keeps about its sample's share of ground", async () => {
  const ground = "XXXXXX---XXXXXXXXX--XXXXX";
  const corpus = tw.learning.addCorpus([gridOf([...Array(7).fill("-".repeat(25)), ground], "platformer")]);
  const params = { corpus, ground: true, symmetry: 1, finish: false, width: 60, height: 8 };
  const shareOf = (row) => row.replaceAll("-", "").length / row.length;
  const made = await levelsOf("wfc", seeds(40), params);
  expect(Math.abs(mean(made.map((level) => shareOf(rowsOf(level).at(-1)))) - shareOf(ground))).toBeLessThan(0.1);
});

describe("unlucky seeds", () => {
  const tiny = { width: 8, height: 8 };

  test("are tried again, always with the same result", async () => {
    const levels = await levelsOf("cave", seeds(500), tiny);
    const retried = levels.filter(({ notices }) => notices.some((notice) => notice.includes("unlucky")));
    expect(retried.length).toBeGreaterThan(100);
    for (const level of retried) {
      expect(tw.evaluate(level).completable, level.link).toBe(true);
      expect((await tw.fromLink(level.link)).text()).toBe(level.text());
    }
  });

  test("do not excuse settings that can never work", async () => {
    await expect(tw.generate("cave", { params: { fill: 1 } })).rejects.toMatchObject({ code: "no-level" });
  });

  test("do not stop a batch, which names them and exits 2", async () => {
    const out = scratchFolder();
    const size = ["--set", "width=8", "--set", "height=8"];
    const { status, stderr } = command("generate", "cave@1", "--count", "12", ...size, "--out", out);
    const outcomes = await Promise.allSettled(seeds(12).map((seed) => tw.generate("cave@1", { seed, params: tiny })));
    const refused = seeds(12).filter((seed) => outcomes[seed - 1].status === "rejected");
    const named = /no level: ([\d, -]+)\./
      .exec(stderr)[1]
      .split(", ")
      .map((range) => range.split("-").map(Number));
    expect(named.flatMap(([first, last = first]) => seeds(last - first + 1, first))).toEqual(refused);
    expect([status, readdirSync(out).length]).toEqual([2, 12 - refused.length]);
  });
});

test("a fine maze with wide corridors is no open field", async () => {
  for (const seed of seeds(8)) {
    const level = await tw.generate("dungeon-gan", { seed, params: { style: "catacombs", corridor: 3 } });
    expect(1 - level.text().match(/#/g).length / level.tiles.length).toBeLessThan(0.66);
  }
});

test.each([
  ["wfc", { corridor: 3 }, /Corridor width changes nothing/],
  ["bsp", { entrance: "3,3", finish: false }, /Entrance at changes nothing/],
  ["dungeon-gan", { style: "caves", morph: 0.5 }, /Morph changes nothing/],
])("%s says that %o has no effect", async (id, params, notice) => {
  expect((await tw.generate(id, { params })).notices.join()).toMatch(notice);
});

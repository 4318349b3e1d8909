import { gridOf } from "tilewright";
import { expect, test } from "vitest";
import { levelsOf, seeds, tw } from "./support.js";

const threeRooms = gridOf(
  ["###############", "#...###...#...#", "#.<.....a.A..>#", "#...###...#...#", "###############"],
  "dungeon",
);
const written = (level, format) => new TextDecoder().decode(tw.files.export(level, format)[0].bytes);

test("rooms and doors are found from the tiles", () => {
  const room = (x) => ({ x, y: 1, width: 3, height: 3, centre: { x: x + 1, y: 2 }, cells: 9 });
  const door = (x, type, key, rooms, passage) => ({ x, y: 2, width: 1, height: 1, type, key, rooms, passage });
  expect(tw.floorPlan(threeRooms)).toEqual({
    rooms: [room(1), room(7), room(11)],
    doors: [door(4, "opening", "", [0], 0), door(6, "opening", "", [1], 0), door(10, "lock", "a", [1, 2], 1)],
  });
});

test("the JSON and Tiled exports hold the same plan", () => {
  const { rooms, doors } = tw.floorPlan(threeRooms);
  expect(JSON.parse(written(threeRooms, "json"))).toMatchObject({ rooms, doors });
  const { objects } = JSON.parse(written(threeRooms, "tmj")).layers.find(({ name }) => name === "rooms");
  expect(objects.map(({ x, y, width }) => [x / 16, y / 16, width / 16])).toEqual(
    [...rooms, ...doors].map(({ x, y, width }) => [x, y, width]),
  );
  expect(objects.at(-1).properties).toContainEqual({ name: "rooms", type: "string", value: "1,2" });
  expect(written(threeRooms, "tmx").match(/type="(room|door)"/g)).toHaveLength(6);
});

test.each(["quadtree", "bsp", "agent", "grammar", "dungeon-gan", "cave"])("doors join all rooms of %s", async (id) => {
  for (const corridor of [1, 2, 3]) {
    for (const level of await levelsOf(id, seeds(10), { corridor })) {
      const { rooms, doors } = tw.floorPlan(level);
      const reached = new Set([0]);
      for (const room of reached) {
        const passages = doors.filter((door) => door.rooms.includes(room)).map(({ passage }) => passage);
        for (const next of doors.flatMap((door) => (passages.includes(door.passage) ? door.rooms : [])))
          reached.add(next);
      }
      expect(reached.size, level.link).toBe(rooms.length);
    }
  }
});

test("a platformer has no plan", async () => {
  expect(tw.floorPlan(await tw.generate("patterns"))).toEqual({ rooms: [], doors: [] });
});

test.each([2, 3])("a drawn tile leaves the rooms of a level with corridors of %i", async (corridor) => {
  const roomsWith = async (edits) =>
    tw.floorPlan(await tw.generate("bsp", { seed: "owl", params: { corridor, edits } })).rooms.length;
  const plain = await roomsWith("");
  for (let x = 2; x < 60; x++) {
    for (const edits of [`${x}.1.1.46`, `${x}.20.1.35`])
      expect(Math.abs((await roomsWith(edits)) - plain), edits).toBeLessThanOrEqual(1);
  }
});

test("a dent in a wall is no door", () => {
  const level = gridOf(["########", "#..#####", "#...####", "#..#####", "########"], "dungeon");
  expect(tw.floorPlan(level)).toMatchObject({ rooms: [{ cells: 6 }], doors: [] });
});

import { InputError } from "tilewright";
import { expect, test } from "vitest";
import { randomLinks } from "./random-recipes.js";
import { everyVersion, many, tw } from "./support.js";

/** A valid level, or an error that names a cause. Returns whether there was a level. */
async function check(link) {
  const level = await tw.fromLink(link).catch((error) => error);
  if (level instanceof Error) {
    expect(level, link).toBeInstanceOf(InputError);
    expect(level.message, link).toMatch(
      /max_leaf|does not fit|leaves no|above 0|cannot tile|out of budget|too many for|finishing takes/,
    );
    return false;
  }
  const { id, params } = tw.readLink(link).recipe;
  expect([level.width, level.tiles.length, level.tiles.includes(32)], link).toEqual([
    params.width,
    level.width * level.height,
    false,
  ]);
  if (params.finish && id !== "endless-cave" && level.kind !== "any")
    expect(tw.evaluate(level).completable, link).toBe(true);
  return true;
}

test.each(everyVersion)("$id@$version with each parameter at each extreme", async ({ id, version, params }) => {
  let made = 0;
  for (const { name, type, min, max, choices } of params) {
    for (const value of { int: [min, max], float: [min, max], bool: [false, true], choice: choices, text: [] }[type]) {
      made += await check(tw.link(id, { version, params: { [name]: value } }));
    }
  }
  expect(made).toBeGreaterThan(params.length);
});

test("random mixes", async () => {
  let made = 0;
  for (const link of randomLinks(tw, many(1000), 7)) made += await check(link);
  expect(made).toBeGreaterThan(many(800));
});

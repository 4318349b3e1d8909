import { expect, test } from "vitest";
import { many, seeds, tw } from "./support.js";

test("thousands of chunks leave the heap flat", async () => {
  const chunk = (i) =>
    tw.generate("endless-cave", { params: { x: i * 32, y: -i * 64, width: 32, height: 32, chunk: 32 } });
  await chunk(0);
  const before = tw.heap().used;
  for (const i of seeds(many(10_000))) await chunk(i);
  expect(tw.heap().used).toBe(before);
});

test("regenerations, errors and games leave the heap flat", async () => {
  const round = async (i) => {
    const { id } = tw.generators[i % tw.generators.length];
    const level = await tw.generate(id, { seed: i, params: { width: 24 } }).catch(() => null);
    if (level?.kind === "platformer") tw.play.startGame(level).delete();
    await expect(tw.generate(id, { params: { width: -1 } })).rejects.toThrow("width");
  };
  for (const i of seeds(100)) await round(i);
  const before = tw.heap().used;
  for (const i of seeds(many(5000))) await round(i);
  expect(tw.heap().used - before).toBeLessThan(1000);
});

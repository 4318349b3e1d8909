import { expect, test } from "vitest";
import { seeds, tw } from "./support.js";

test("10,000 chunks leave the heap flat", async () => {
  const chunk = (i) =>
    tw.generate("endless-cave", { params: { x: i * 32, y: -i * 64, width: 32, height: 32, chunk: 32 } });
  await chunk(0);
  const before = tw.heap().used;
  for (const i of seeds(10_000)) await chunk(i);
  expect(tw.heap().used).toBe(before);
});

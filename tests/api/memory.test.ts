import { load } from "tilewright";
import { expect, test, vi } from "vitest";
import { seeds } from "./support.js";

/** A fresh engine, and the size of its heap. */
async function watchedEngine() {
  const instantiate = vi.spyOn(WebAssembly, "instantiate");
  const engine = await load();
  const { exports } = await instantiate.mock.results[0].value;
  instantiate.mockRestore();
  const { malloc, free } = exports;
  // Where a large block lands shows how far the heap is used, even within memory that is already there.
  const heapTop = () => {
    const address = malloc(8 << 20);
    free(address);
    return address;
  };
  return { engine, heapTop };
}

test("10,000 chunks leave the heap flat", async () => {
  const { engine, heapTop } = await watchedEngine();
  const chunk = (i) =>
    engine.generate("endless-cave", { params: { x: i * 32, y: -i * 64, width: 32, height: 32, chunk: 32 } });
  for (const i of seeds(100)) await chunk(i);
  const before = heapTop();
  for (const i of seeds(10_000)) await chunk(i);
  expect(heapTop() - before).toBeLessThan(32_000);
});

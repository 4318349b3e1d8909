// The order in which workers answer cannot be chosen in a browser, so here they wait to be told.
import { effect } from "@preact/signals";
import { expect, test, vi } from "vitest";
import { ChunkStream } from "../../web/src/state/chunks.js";
import { tw } from "./support.js";

const waiting = vi.hoisted(() => []);
vi.mock("../../web/src/engine/core.js", async () => ({ core: (await import("./support.js")).tw }));
vi.mock("../../web/src/state/problem.js", () => ({ announce: vi.fn() }));
vi.mock("../../web/src/engine/pool.js", () => ({
  poolSize: 1,
  inPool: (work) => new Promise((resolve, reject) => waiting.push(() => work(tw).then(resolve, reject))),
}));

async function answerAll() {
  while (waiting.length > 0) {
    await waiting.shift()();
    await new Promise((resolve) => setTimeout(resolve));
  }
}

const recipeOf = (link) => tw.readLink(link).recipe;
const area = { x: 0, y: 0, width: 40, height: 30 };
const linkOf = (water) => tw.link("terrain", { seed: "a", params: { water, ...area } });

test.each([
  ["comes", []],
  ["gives way to that of a world that is never shown", [0.2]],
])("an endless level shows its own world when its view %s", async (_, later) => {
  const chunks = new ChunkStream();
  const recipe = recipeOf(linkOf(0.7));
  chunks.expect(recipe, area);
  let shown = null;
  const stop = effect(() => {
    chunks.arrivals.value;
    shown = chunks.read(recipe, area);
  });
  for (const water of later) chunks.expect(recipeOf(linkOf(water)), area);
  await answerAll();
  stop();
  expect(shown.tiles).toEqual((await tw.fromLink(linkOf(0.7))).tiles);
});

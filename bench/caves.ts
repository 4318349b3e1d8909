import { createRequire } from "node:module";
import type * as Rot from "rot-js";
import type { Tilewright } from "tilewright";
import { medianMsInTurns, type Row, speedUp } from "./timing.js";

const rot: typeof Rot = createRequire(import.meta.url)("rot-js");

function rotCave(size: number, steps: number, seed: number, fill = 0.5): InstanceType<typeof Rot.Map.Cellular> {
  rot.RNG.setSeed(seed + 1);
  const map = new rot.Map.Cellular(size, size);
  map.randomize(fill);
  for (let step = 0; step < steps; step++) map.create();
  return map;
}

export async function* caves(tw: Tilewright): AsyncGenerator<Row> {
  // A fill of a half needs one random bit for each cell. 0.47 is 481 in 1,024, which needs all ten.
  for (const [fill, target] of [
    [0.5, 500],
    [0.47, 300],
  ] as const) {
    yield speedUp(
      `Cave, noise and 4 steps, 512×512, fill ${fill}`,
      ...(await medianMsInTurns(
        (seed) => tw.generate("cave", { seed, params: { fill, width: 512, height: 512, finish: false } }),
        (seed) => rotCave(512, 4, seed, fill),
      )),
      "rot-js",
      target,
    );
  }
  yield speedUp(
    "Cave, connected and furnished, 256×256",
    ...(await medianMsInTurns(
      (seed) => tw.generate("cave", { seed, params: { width: 256, height: 256, smallest: 1 } }),
      (seed) => rotCave(256, 4, seed).connect(() => {}, 0),
      { turns: 5, turnMs: 150 },
    )),
    "rot-js",
    500,
  );

  // A population some generations in: random rules mostly make blank maps, which are quicker to score.
  const settings = { radius: 2, v: 1 };
  let rules = tw.caves.firstPopulation(settings);
  for (let i = 1; i <= 10; i++)
    rules = tw.caves.breed(settings, i, rules, tw.caves.scoreRules(settings, i, rules)).next;
  const map = rotCave(50, 0, 1);
  const [allMaps, rotSteps] = await medianMsInTurns(
    (run) => tw.caves.scoreRules(settings, run, rules),
    () => {
      for (let step = 0; step < 8; step++) map.create();
    },
  );
  const perMap = allMaps / (rules.length * 20);
  yield speedUp("Evolution at M = 2, one map stepped 8 times and scored", perMap, rotSteps, "rot-js (steps only)", 30);
}

import type { Tilewright } from "tilewright";
import { inMs, medianMs, type Row } from "./timing.js";

const MAZE_BUDGET_MS = 50;

/** The mazes at 255×255, and with ten times the cells. */
export async function* rules(tw: Tilewright): AsyncGenerator<Row> {
  for (const { name, params } of tw.describe("rules").presets.filter((preset) => /maze/.test(preset.name))) {
    const timeOf = (side: number, finish: boolean): Promise<number> =>
      medianMs((seed) => tw.generate("rules", { seed, params: { ...params, width: side, height: side, finish } }));
    const [finished, small, large] = [await timeOf(255, true), await timeOf(255, false), await timeOf(807, false)];
    const what = `${name}, 255×255, finished`;
    yield { what, ours: inMs(finished), peer: inMs(MAZE_BUDGET_MS), ratio: finished / MAZE_BUDGET_MS, atMost: 1 };
    yield {
      what: `${name}, ten times the cells`,
      ours: inMs(large),
      peer: inMs(small),
      ratio: large / small,
      atMost: 12,
    };
  }
}

// The ghost to race: the run in the link, or the solver's. Its time comes from playing its inputs.
import { signal } from "@preact/signals";
import type { LevelData, RunResult } from "tilewright";
import { core } from "../engine/core.js";
import { sentenceOf } from "../state/problem.js";
import { evaluation } from "../state/session.js";
import { FRAMES_A_SECOND } from "./side-view.js";

export interface Rival {
  name: string;
  inputs: Uint8Array;
  result: RunResult;
}

/** Unset until the user chooses, so that a link's run is raced if there is one. It lasts from level to level. */
export const rivalChoice = signal<"nobody" | "solver" | "link" | undefined>(undefined);

export function timeText(time: number, level: LevelData): string {
  if (level.kind === "platformer") return `${(time / FRAMES_A_SECOND).toFixed(2)} s`;
  return `${time} ${time === 1 ? "turn" : "turns"}`;
}

/** The rival, or else why there is none. */
export function rivalInLink(level: LevelData, run: string): Rival | string {
  try {
    const inputs = core.play.unpackRun(run);
    const result = core.play.judge(level, inputs);
    if (result.won) return { name: "the link's run", inputs, result };
    return "The run in this link does not win this level, so there is no ghost. Perhaps the link was cut short.";
  } catch (error) {
    return `There is no ghost to race. ${sentenceOf(error)}`;
  }
}

/** As far as the solver got, once the level has been measured. */
export function solverInputs(level: LevelData): Uint8Array | undefined {
  if (evaluation.value?.of !== level) return undefined;
  const { inputs, route } = evaluation.value.result;
  if (inputs.length > 0 || level.kind === "platformer") return inputs;
  // A classic walk has only its route. Right, down, left and up are 0 to 3.
  return Uint8Array.from({ length: Math.max(0, route.length / 2 - 1) }, (_, i) => {
    const [x = 0, y = 0, nextX = 0, nextY = 0] = route.subarray(2 * i);
    return nextX > x ? 0 : nextY > y ? 1 : nextX < x ? 2 : 3;
  });
}

export function solverRival(level: LevelData): Rival | undefined {
  const inputs = evaluation.value?.result.completable ? solverInputs(level) : undefined;
  return inputs && { name: "the solver", inputs, result: core.play.judge(level, inputs) };
}

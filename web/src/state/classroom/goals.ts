// Whether a level solves a challenge.
import type { Evaluation, GeneratorInfo, Recipe } from "tilewright";
import type { Goal } from "./format.js";

/** A goal may name this beside the metrics. Its value is 1 or 0. */
export const COMPLETABLE = "completable";

export function valueIn({ metrics, completable }: Evaluation, metric: string): number {
  return metric === COMPLETABLE
    ? Number(completable === true)
    : (metrics.find(({ id }) => id === metric)?.value ?? Number.NaN);
}

export function isMet({ metric, min = -Infinity, max = Infinity }: Goal, evaluation: Evaluation): boolean {
  const value = valueIn(evaluation, metric);
  return value >= min && value <= max;
}

/** Whether `now` differs from a step's start only by the controls on offer. Drawing counts only if it is one. */
export function keepsToTheRules(info: GeneratorInfo, start: Recipe, now: Recipe, controls: string[]): boolean {
  const { model = [], latent = [], latentMap = [] } = info.capabilities;
  // The model's control opens the search and the map.
  const hasModelTools = model.some((name) => controls.includes(name));
  const free = hasModelTools ? [...controls, ...latent, ...latentMap] : controls;
  const fixed = Object.keys(start.params).filter((name) => !free.includes(name));
  return (
    now.id === start.id &&
    now.version === start.version &&
    (free.includes("seed") || now.seed === start.seed) &&
    fixed.every((name) => now.params[name] === start.params[name])
  );
}

import type { Evaluation, Params, Recipe } from "tilewright";
import { declarationOf, paramsFor } from "../state/declared.js";

/** The form of the files in data/lessons. */
export interface Lesson {
  id: string;
  title: string;
  credit: string;
  steps: (Setting & { predict: string; act: string; why: string })[];
  challenge: Setting & { task: string; goals: Goal[]; solution: Params };
}

export interface Setting {
  link: string;
  /** The parameters that the learner sees. "seed" counts as one. */
  controls: string[];
  view?: string;
}

export interface Goal {
  /** A metric's id, or "completable", which is 1 or 0. */
  metric: string;
  min?: number;
  max?: number;
}

export function valueFor({ metric }: Goal, { metrics, completable }: Evaluation): number {
  return metric === "completable"
    ? Number(completable === true)
    : (metrics.find(({ id }) => id === metric)?.value ?? Number.NaN);
}

export function isMet(goal: Goal, evaluation: Evaluation): boolean {
  const value = valueFor(goal, evaluation);
  return value >= (goal.min ?? -Infinity) && value <= (goal.max ?? Infinity);
}

/** Whether `now` differs from the challenge's start only by the controls on offer. Drawing does not count. */
export function keepsToTheRules(start: Recipe, now: Recipe, controls: string[]): boolean {
  const info = declarationOf(start);
  // The model's control opens the search and the map.
  const hasModelTools = paramsFor(info, "model").some((name) => controls.includes(name));
  const free = hasModelTools ? [...controls, ...paramsFor(info, "latent", "latentMap")] : controls;
  const fixed = Object.keys(start.params).filter((name) => !free.includes(name));
  return (
    now.id === start.id &&
    now.version === start.version &&
    (free.includes("seed") || now.seed === start.seed) &&
    fixed.every((name) => now.params[name] === start.params[name])
  );
}

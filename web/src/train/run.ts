// A run as the page holds it: each report so far, and what it needs to go on.
import type { Grid, ParamInfo, Recipe, TrainedModel, TrainingReport, TrainingStatus } from "tilewright";
import { core } from "../engine/core.js";
import { declarationOf } from "../state/declared.js";
import { trainerOf } from "../state/trainer.js";

const SHOWN_LEVELS = 4;
const MOST_MODEL_BYTES = 24 << 20;

/** A moment to scrub back to. */
export interface Frame extends TrainingReport {
  /** A large network keeps its weights for only some frames. */
  model?: TrainedModel | undefined;
}

export interface Run {
  /** Its key in storage. Its link will not do, since that changes with the rates. */
  id: string;
  status: TrainingStatus;
  frames: Frame[];
}

export function frameOf(report: TrainingReport, model: TrainedModel): Frame {
  return { ...report, levels: report.levels.slice(0, SHOWN_LEVELS), model };
}

/** Drops the weights of every other earlier frame, until the rest are within bounds. */
export function thinned(frames: Frame[]): Frame[] {
  const heavy = frames.slice(0, -1).filter(({ model }) => model);
  if (heavy.reduce((bytes, { model }) => bytes + (model?.file.length ?? 0), 0) <= MOST_MODEL_BYTES) return frames;
  const dropped = new Set(heavy.filter((_, i) => i % 2 === 0));
  return thinned(frames.map((frame) => (dropped.has(frame) ? { ...frame, model: undefined } : frame)));
}

/** The last frame that is not after this step. */
export function frameAt({ frames }: Run, step: number): Frame | undefined {
  return frames.findLast((frame) => frame.step <= step) ?? frames[0];
}

const recipes = new WeakMap<TrainingStatus, Recipe>();

export function recipeOf({ status }: Run): Recipe {
  const recipe = recipes.get(status) ?? core.training.readLink(status.link).recipe;
  recipes.set(status, recipe);
  return recipe;
}

/** Such levels are shown one above another. */
export function areWide(levels: Grid[]): boolean {
  return levels.some(({ width, height }) => width > 2 * height);
}

/** "Platformer GAN, seed 1, method plain". */
export function titleOf(run: Run): string {
  const recipe = recipeOf(run);
  const info = trainerOf(recipe);
  const describe = ({ name, label, editor }: ParamInfo): string => {
    const value = String(recipe.params[name]);
    if (editor === "own examples") return "your own examples";
    if (editor === "linked examples") return `examples by ${declarationOf(core.readLink(value).recipe).name}`;
    return editor === "changes" ? "rates changed" : `${label.toLowerCase()} ${value}`;
  };
  const changes = info.params.filter((param) => recipe.params[param.name] !== param.default).map(describe);
  return [info.name, `seed ${recipe.seed}`, ...changes].join(", ");
}

// What to do when a link names a model or examples that it does not hold.
import type { Recipe } from "tilewright";
import { core, needWholeEngine } from "../engine/core.js";
import { setPageKeys } from "./address.js";
import { valuesOf } from "./declared.js";
import { dialog } from "./dialog.js";
import { type Problem, problem, report } from "./problem.js";
import { takeFromShelf } from "./shelf.js";
import { awaitedModel } from "./trainer.js";

/** True if this browser had kept what the recipe needs. */
export function findMissing(wanted: Recipe): Promise<boolean> {
  return takeFromShelf([...valuesOf(wanted, "model"), ...valuesOf(wanted, "corpus")]);
}

async function trainModelOf(wanted: Recipe): Promise<void> {
  try {
    await needWholeEngine();
    const run = core.training.runOfLevel(wanted.link);
    problem.value = null;
    awaitedModel.value = { run, name: String(valuesOf(wanted, "model")[0]), level: wanted.link };
    setPageKeys({ view: "train", train: run.slice(1) });
  } catch (error) {
    report("This model cannot be trained", error);
  }
}

export function problemOfMissing(wanted: Recipe, isRecipe: boolean): Problem {
  if (isRecipe) {
    return {
      title: "This level's model has to be trained first",
      details: ["The link holds its recipe. Training it here gives the very same model, and then this level."],
      remedy: { label: "Train it now", run: () => void trainModelOf(wanted) },
    };
  }
  return {
    title: "This link needs a file",
    details: [
      "Its author's own example levels or model are too large for a link. Ask them for the project file, and open it here.",
    ],
    remedy: { label: "Open the project file", run: () => (dialog.value = "open") },
  };
}

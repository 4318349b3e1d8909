// What the recipe in the controls would learn from. It is worked out in a worker, since a generator may make it.
import { useEffect, useState } from "preact/hooks";
import type { Grid } from "tilewright";
import { codeOf } from "../engine/errors.js";
import { Lane } from "../engine/lane.js";
import { inPool } from "../engine/pool.js";
import { sentenceOf } from "../state/problem.js";
import { takeFromShelf } from "../state/shelf.js";
import { trainingRecipe, valueFor } from "../state/trainer.js";

const MISSING = "This link's examples are too large for it to hold. Ask its author for the files, and drop them here.";

export interface Examples {
  levels: Grid[];
  notices: string[];
  error: string;
}

const lane = new Lane();

/** The user's own levels as they were given, which may be too few to learn from. */
export async function ownLevels(): Promise<Grid[]> {
  const corpus = String(valueFor("own examples"));
  await takeFromShelf([corpus]);
  return corpus ? inPool((engine) => engine.training.levelsOf(corpus)) : [];
}

/** Undefined while they are on their way. */
export function useExamples({ isWanted }: { isWanted: boolean }): Examples | undefined {
  const [examples, setExamples] = useState<Examples>();
  const { id, link } = trainingRecipe.value;
  const sources = [valueFor("own examples"), valueFor("linked examples"), valueFor("built-in examples")];
  useEffect(() => {
    setExamples(undefined);
    if (!isWanted) return;
    let isCurrent = true;
    takeFromShelf(sources)
      .then(() => lane.run((engine) => engine.training.examples(link)))
      .then(
        (found) => ({ ...found, error: "" }),
        (error) => ({ levels: [], notices: [], error: codeOf(error) === "needs-corpus" ? MISSING : sentenceOf(error) }),
      )
      .then((found) => isCurrent && setExamples(found));
    return () => {
      isCurrent = false;
    };
  }, [isWanted, id, ...sources]);
  return examples;
}

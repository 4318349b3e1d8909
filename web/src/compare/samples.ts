import type { Evaluation, Metric, Recipe } from "tilewright";
import { isBadInput } from "../engine/errors.js";
import { forEachSeed, inPool } from "../engine/pool.js";
import { can, declarationOf, linkOf } from "../state/declared.js";

export const SAMPLE_COUNT = 1000;
const MOST_CORPUS_LEVELS = 60;

export interface Sample {
  set: "A" | "B" | "corpus";
  /** "" for a level of the corpus. */
  link: string;
  completable: Evaluation["completable"];
  metrics: Metric[];
}

export function metricOf({ metrics }: Sample, id: string): number | undefined {
  return metrics.find((metric) => metric.id === id)?.value;
}

/** Measures seeds 1 to 1,000 of each recipe, and the first one's corpus. Seeds that make no level are left out. */
export async function sampleRange(
  recipes: Recipe[],
  signal: AbortSignal,
  take: (sample: Sample | null, share: number) => void,
): Promise<void> {
  const learner = recipes.find((recipe) => can(recipe, "corpus") || declarationOf(recipe).assets.corpus);
  const corpus = learner ? await inPool((engine) => engine.learning.examples(learner.link), signal) : [];
  for (const level of corpus.slice(0, MOST_CORPUS_LEVELS)) {
    // With the learner's link, an example is measured against its own corpus, as the samples are.
    const example = { ...level, link: learner?.link };
    const { completable, metrics } = await inPool((engine) => engine.evaluate(example), signal);
    take({ set: "corpus", link: "", completable, metrics }, 0);
  }
  const total = SAMPLE_COUNT * recipes.length;
  let done = 0;
  await forEachSeed(
    total,
    signal,
    async (engine, number): Promise<Sample | null> => {
      const index = (number - 1) % recipes.length;
      const recipe = recipes[index] as Recipe;
      const link = linkOf(recipe, {}, Math.ceil(number / recipes.length));
      const level = await engine.fromLink(link).catch((error) => (isBadInput(error) ? null : Promise.reject(error)));
      if (!level) return null;
      const { completable, metrics } = await engine.evaluate(level);
      return { set: index === 0 ? "A" : "B", link, completable, metrics };
    },
    (sample) => take(sample, ++done / total),
  );
}

/** Links start with "#" and hold no quotes, so a spreadsheet takes them for plain text. */
export function samplesCsv(samples: Sample[]): string {
  const ids = [...new Set(samples.flatMap(({ metrics }) => metrics.map(({ id }) => id)))];
  const rows = samples.map((sample) => [
    sample.set,
    `"${sample.link}"`,
    sample.completable ?? "",
    ...ids.map((id) => metricOf(sample, id) ?? ""),
  ]);
  return `${[["set", "link", "completable", ...ids], ...rows].map((row) => row.join(",")).join("\n")}\n`;
}

import type { Metric } from "tilewright";
import type { Measured } from "../canvas/useMeasured.js";

export interface Entry extends Measured {
  seed: number;
  link: string;
}

export const figureOf = ({ result }: Entry, id: string): number | undefined =>
  result?.metrics.find((metric) => metric.id === id)?.value;

/** A raw dungeon has no stairs yet, so there is nothing to win. */
export function isLost({ level, result }: Entry): boolean {
  return result?.completable === false && (level?.kind === "platformer" || !!level?.raw);
}

export function sorted(entries: Entry[], id: string, order: string): Entry[] {
  const sign = { low: 1, high: -1 }[order] ?? 0;
  return entries.toSorted((a, b) => sign * ((figureOf(a, id) ?? 0) - (figureOf(b, id) ?? 0)));
}

/** A level that cannot be won is worse than any that can. If no value of the metric is better, it takes the oddest. */
export function worstOf(entries: Entry[], { id, label, better }: Metric): { entry: Entry; reason: string } | undefined {
  const measured = sorted(
    entries.filter((entry) => figureOf(entry, id) !== undefined),
    id,
    "low",
  );
  const figure = (entry?: Entry): number => (entry && figureOf(entry, id)) ?? 0;
  const median = figure(measured[measured.length >> 1]);
  const [badness, words]: [(value: number) => number, string] =
    better === "lower"
      ? [(value) => value, `the highest ${label}`]
      : better === "higher"
        ? [(value) => -value, `the lowest ${label}`]
        : [(value) => Math.abs(value - median), `the most unusual ${label}`];
  const lost = measured.filter(isLost);
  const [entry] = (lost.length > 0 ? lost : measured).toSorted((a, b) => badness(figure(b)) - badness(figure(a)));
  return (
    entry && {
      entry,
      reason: `the worst: ${lost.length > 1 ? `of those, ${words}` : lost.length > 0 ? "the only such" : words}`,
    }
  );
}

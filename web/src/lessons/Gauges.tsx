// A step's goals, or the metrics that it asks the student to read. They stay in view while the controls scroll.
import type { VNode } from "preact";
import type { Evaluation } from "tilewright";
import type { Goal } from "../state/classroom/format.js";
import { COMPLETABLE, isMet, valueIn } from "../state/classroom/goals.js";
import { evaluation } from "../state/session.js";
import { formatMetric } from "../ui/format.js";
import { standingOf } from "./Challenge.js";
import type { Place } from "./place.js";

/** "Open 41% (40% to 60%)". */
export function describeGoal(goal: Goal, result: Evaluation): { reading: string; wanted: string; help: string } {
  const { min, max } = goal;
  const isBounded = min !== undefined || max !== undefined;
  if (goal.metric === COMPLETABLE) {
    const wanted = !isBounded ? "" : (min ?? 0) > 0 ? "yes" : "no";
    return { reading: `Completable: ${valueIn(result, COMPLETABLE) ? "yes" : "no"}`, wanted, help: result.reason };
  }
  const metric = result.metrics.find(({ id }) => id === goal.metric);
  if (!metric) return { reading: `This level has no metric "${goal.metric}"`, wanted: "", help: "" };
  const bound = (value: number): string => (metric.isShare ? `${Number((value * 100).toFixed(4))}%` : String(value));
  const wanted =
    min !== undefined && max !== undefined
      ? min === max
        ? bound(min)
        : `${bound(min)} to ${bound(max)}`
      : min !== undefined
        ? `at least ${bound(min)}`
        : max !== undefined
          ? `at most ${bound(max)}`
          : "";
  // Rounding must not make a miss look like a hit.
  const isNearMiss =
    !isMet(goal, result) &&
    [min, max].some((value) => value !== undefined && formatMetric({ ...metric, value }) === formatMetric(metric));
  const value = isNearMiss ? bound(Number(metric.value.toFixed(4))) : formatMetric(metric);
  return { reading: `${metric.label}: ${value}`, wanted, help: metric.help };
}

export function Gauges(place: Place): VNode | null {
  const { goals, watch } = place.step;
  const result = evaluation.value?.result;
  if (!result || goals.length + watch.length === 0) return null;
  const standing = goals.length > 0 ? standingOf(place) : undefined;
  return (
    <section class="gauges" aria-label={standing ? "Goals" : "Readings"}>
      <ul>
        {[
          ...goals,
          ...watch.filter((id) => !goals.some(({ metric }) => metric === id)).map((metric) => ({ metric })),
        ].map((goal, i) => {
          const { reading, wanted, help } = describeGoal(goal, result);
          const isHit = !!wanted && isMet(goal, result);
          return (
            <li key={i} class={isHit ? "good" : ""} title={help}>
              {wanted && (isHit ? "✓ " : "○ ")}
              {reading} {wanted && <small>wanted: {wanted}</small>}
            </li>
          );
        })}
      </ul>
      {standing && (
        <p class={standing.isSolved ? "good" : ""} role="status">
          {standing.words}
        </p>
      )}
    </section>
  );
}

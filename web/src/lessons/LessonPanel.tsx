import { X } from "lucide-preact";
import type { VNode } from "preact";
import { core, engineHolds } from "../engine/core.js";
import { pageKeys, setPageKeys } from "../state/address.js";
import { linkOf } from "../state/declared.js";
import { evaluation, level, openLink, shownRecipe } from "../state/session.js";
import { Button } from "../ui/Button.js";
import { formatMetric } from "../ui/format.js";
import { isMet, keepsToTheRules, type Lesson, valueFor } from "./lesson.js";
import { hashOfStep, lessons } from "./lessons.js";

function Challenge({ task, link, controls, goals, solution }: Lesson["challenge"]): VNode {
  const result = evaluation.value?.result;
  const start = core.readLink(link).recipe;
  const isFair = engineHolds(link) && !!shownRecipe.value && keepsToTheRules(start, shownRecipe.value, controls);
  const isSolved =
    isFair && !!result && evaluation.value?.of === level.value && goals.every((goal) => isMet(goal, result));
  const { seed = start.seed, ...changes } = solution;
  return (
    <>
      <p>
        <strong>Challenge.</strong> {task}
      </p>
      <ul class="goals">
        {result &&
          goals.map((goal) => {
            const metric = result.metrics.find(({ id }) => id === goal.metric);
            return (
              <li key={goal.metric} class={isMet(goal, result) ? "good" : ""}>
                {isMet(goal, result) ? "✓" : "✗"}{" "}
                {metric
                  ? `${metric.label}: ${formatMetric(metric)}`
                  : `Completable: ${valueFor(goal, result) ? "yes" : "no"}`}
              </li>
            );
          })}
      </ul>
      <p class={isSolved ? "news good" : "help"} role="status">
        {isSolved
          ? "Solved! The link now holds your answer."
          : isFair
            ? "Not yet."
            : "Only the controls below count here."}
      </p>
      <details>
        <summary>Stuck?</summary>
        <Button
          label="Show one solution"
          disabled={!isFair}
          onClick={() => openLink(linkOf(start, changes, String(seed)))}
        />
      </details>
    </>
  );
}

export default function LessonPanel(): VNode {
  const lesson = lessons.find(({ id }) => id === pageKeys.value.lesson);
  const leave = (
    <Button
      label="Leave the lesson"
      icon={X}
      show="icon"
      onClick={() => setPageKeys({ lesson: undefined, step: undefined, controls: undefined })}
    />
  );
  if (!lesson) return <div class="lesson dialog-head">This link names a lesson that does not exist. {leave}</div>;
  const count = lesson.steps.length + 1;
  const number = Math.min(count, Math.max(1, Math.floor(Number(pageKeys.value.step)) || 1));
  const step = lesson.steps[number - 1];
  const next = lessons[lessons.indexOf(lesson) + 1];
  return (
    <section class="lesson" aria-label="Lesson">
      <div class="dialog-head">
        <h2>{lesson.title}</h2>
        {leave}
      </div>
      {step ? (
        <>
          <p>
            <strong>Predict.</strong> {step.predict}
          </p>
          <p>
            <strong>Try.</strong> {step.act}
          </p>
          <details key={`${lesson.id}${number}`}>
            <summary>See why</summary>
            {step.why}
          </details>
        </>
      ) : (
        <Challenge key={lesson.id} {...lesson.challenge} />
      )}
      <div class="group spread">
        {number > 1 && (
          <a class="button" href={hashOfStep(lesson, number - 1)}>
            Back
          </a>
        )}
        <span class="help">
          {number} of {count}
        </span>
        {(step || next) && (
          <a class="button primary" href={step || !next ? hashOfStep(lesson, number + 1) : hashOfStep(next, 1)}>
            {step ? "Next" : "Next lesson"}
          </a>
        )}
      </div>
      {!step && <p class="help">{lesson.credit}</p>}
    </section>
  );
}

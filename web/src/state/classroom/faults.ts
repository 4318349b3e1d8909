// What keeps a well-formed lesson from being taught.
import type { Evaluation, Tilewright } from "tilewright";
import { type Lesson, LIMITS, type Step, toJson } from "./format.js";
import { COMPLETABLE, keepsToTheRules } from "./goals.js";
import { viewDeclarationOf } from "./subject.js";

function faultsOfStep(step: Step, engine: Tilewright): string[] {
  const { question, choices, answer, goals, link, controls, solution, page } = step;
  const start = engine.readLink(link);
  if (start.faults[0]) return [`its link is not right: ${start.faults[0].message}`];
  const info = engine.describe(start.recipe.id, start.recipe.version);
  const names = ["seed", ...(viewDeclarationOf(step, engine) ?? info).params.map(({ name }) => name)];
  const solved = solution ? engine.readLink(solution) : undefined;
  const [ofRun] = page?.train ? engine.training.readLink(page.train).faults : [];
  return [
    ofRun && `its run's link is not right: ${ofRun.message}`,
    !question.trim() && "it has no question",
    answer && !choices.includes(answer) && `its answer "${answer}" is not one of its choices`,
    ...controls.map((name) => !names.includes(name) && `${info.name} has no control "${name}"`),
    ...goals.map(({ min, max }, i) =>
      min === undefined && max === undefined
        ? `goal ${i + 1} needs a least or a most`
        : (min ?? -Infinity) > (max ?? Infinity) && `goal ${i + 1}'s least is above its most`,
    ),
    goals.length > 0 && controls.length === 0 && "it has goals, but no controls to reach them with",
    solved?.faults[0]
      ? `its solution's link is not right: ${solved.faults[0].message}`
      : solved &&
        !keepsToTheRules(info, start.recipe, solved.recipe, controls) &&
        "its solution changes more than its controls",
  ].filter((fault) => typeof fault === "string" && fault !== "") as string[];
}

/** `start` is the measure of the step's own level, which says what metrics there are. */
export function faultsOfGoals({ goals, watch }: Step, start: Evaluation): string[] {
  const known = [...start.metrics.map(({ id }) => id), COMPLETABLE];
  // A level gains "changed" once it is finished or edited.
  const unknown = [...goals.map(({ metric }) => metric), ...watch].filter((id) => ![...known, "changed"].includes(id));
  const tooHigh = goals.filter(
    ({ metric, min = 0, max = 0 }) => Math.max(min, max) > 1 && start.metrics.find(({ id }) => id === metric)?.isShare,
  );
  return [
    ...unknown.map((id) => `its level has no metric "${id}", only ${known.join(", ")}`),
    ...tooHigh.map(({ metric }) => `"${metric}" is a share, which ends at 100%, written as 1 in a file`),
  ];
}

/** Needs the whole engine, to read any link. */
export function faultsOf(lesson: Lesson, engine: Tilewright): string[] {
  const bytes = new TextEncoder().encode(toJson(lesson, 1)).length;
  return [
    ...(lesson.steps.length === 0 ? ["The lesson has no steps."] : []),
    ...(bytes > LIMITS.bytes
      ? [`The lesson takes ${Math.ceil(bytes / 1000)} KB, but the limit is ${LIMITS.bytes / 1000}.`]
      : []),
    ...lesson.steps.flatMap((step, i) => faultsOfStep(step, engine).map((fault) => `Step ${i + 1}: ${fault}.`)),
  ];
}

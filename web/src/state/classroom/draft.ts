// The lesson that the teacher on this browser is writing.
import { signal } from "@preact/signals";
import { pageKeys } from "../address.js";
import { dialog } from "../dialog.js";
import { announce } from "../problem.js";
import { asLesson, LESSON, type Lesson, LIMITS, readLesson, STEP_KEYS, type Step } from "./format.js";
import { keep } from "./kept.js";

export const draft = keep<Lesson>(
  "lesson",
  readLesson,
  { format: LESSON, version: 1, title: "", credit: "", steps: [] },
  "This browser will not keep your lesson. Save it before you close the page.",
);
/** The index of the step that is open in the editor. */
export const openStep = signal(-1);

export function changeSteps(edit: (steps: Step[]) => Step[]): void {
  draft.change((lesson) => ({ ...lesson, steps: edit(lesson.steps) }));
}

/** Adds a level as the last step, in the view that is open, and shows it in the editor. */
export function addStep(link: string, controls: string[]): void {
  if (draft.current.value.steps.length >= LIMITS.steps)
    return void announce(`A lesson has at most ${LIMITS.steps} steps.`);
  if (link.length > LIMITS.link) return void announce("This level's link is too long for a lesson.");
  const keys = pageKeys.value;
  const hasView = ["compare", "lab", "train"].includes(keys.view ?? "");
  const page = hasView ? Object.fromEntries(STEP_KEYS.map((key) => [key, keys[key]])) : undefined;
  const { steps } = asLesson({ ...draft.current.value, steps: [{ link, controls, page, question: "" }] });
  changeSteps((earlier) => [...earlier, ...steps]);
  openStep.value = draft.current.value.steps.length - 1;
  dialog.value = "lesson";
}

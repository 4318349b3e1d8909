import { joinHash } from "../state/address.js";
import type { Lesson } from "./lesson.js";

export const lessons = Object.values(
  import.meta.glob<Lesson>("../../../data/lessons/*.json", { eager: true, import: "default" }),
);

/** Steps count from 1, and the one after the last is the challenge. */
export function hashOfStep(lesson: Lesson, step: number): string {
  const { link, controls, view } = lesson.steps[step - 1] ?? lesson.challenge;
  return joinHash(link, {
    lesson: lesson.id,
    step: String(step),
    controls: view === "lab" ? undefined : controls.join(","),
    view,
  });
}

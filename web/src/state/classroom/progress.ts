// What the student on this browser has answered.
import { type Answer, readWork, WORK, type Work } from "./format.js";
import { keep } from "./kept.js";

export const progress = keep<Work>(
  "progress",
  readWork,
  { format: WORK, version: 1, name: "", lessons: [] },
  "This browser will not keep your answers. Hand them in before you close the page.",
);

export function answersIn(work: Work, lessonKey: string): Answer[] {
  return work.lessons.find(({ key }) => key === lessonKey)?.answers ?? [];
}

export function answerTo(lessonKey: string, step: number, work = progress.current.value): Answer {
  return answersIn(work, lessonKey).find((answer) => answer.step === step) ?? { step };
}

export function remember(key: string, step: number, news: Omit<Answer, "step">): void {
  progress.change((work) => {
    const others = answersIn(work, key).filter((answer) => answer.step !== step);
    const answers = [...others, { ...answerTo(key, step, work), ...news }].sort((a, b) => a.step - b.step);
    const lessons = work.lessons.some((lesson) => lesson.key === key)
      ? work.lessons
      : [...work.lessons, { key, answers }];
    return { ...work, lessons: lessons.map((lesson) => (lesson.key === key ? { key, answers } : lesson)) };
  });
}

import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { peekLink } from "tilewright";
import { fetchWholeEngineEarly } from "../engine/core.js";
import { thumbnailOf } from "../ui/thumbnails.js";
import { hashOfStep, lessons } from "./lessons.js";

export default function LessonList(): VNode {
  useEffect(fetchWholeEngineEarly, []);
  return (
    <main class="content narrow">
      <h2>Ten short lessons</h2>
      <p class="help">
        Predict, try it on a real generator, and see why. Each takes about eight minutes, and ends in a challenge.
      </p>
      <div class="cards">
        {lessons.map((lesson, i) => (
          <a key={lesson.id} class="card" href={hashOfStep(lesson, 1)}>
            <img src={thumbnailOf(peekLink(lesson.steps.at(-1)?.link ?? ""))} alt="" />
            <strong>
              {i + 1}. {lesson.title}
            </strong>
            <span class="help">{lesson.steps[0]?.predict}</span>
          </a>
        ))}
      </div>
    </main>
  );
}

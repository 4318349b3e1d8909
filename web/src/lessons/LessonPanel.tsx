import { X } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { pageKeys, setPageKeys } from "../state/address.js";
import { builtIn, type Entry, findLesson, hashOfStep } from "../state/classroom/catalogue.js";
import { isInFrame } from "../state/device.js";
import { sentenceOf } from "../state/problem.js";
import { noLesson } from "../state/teaching.js";
import { Button } from "../ui/Button.js";
import { Challenge } from "./Challenge.js";
import { Gauges } from "./Gauges.js";
import { HandInButton } from "./HandIn.js";
import { Prediction } from "./Prediction.js";
import type { Place } from "./place.js";
import "../styles/lessons.css";

function Leave(): VNode {
  return <Button label="Leave the lesson" caption="Leave" icon={X} show="icon" onClick={() => setPageKeys(noLesson)} />;
}

function placeIn(entry: Entry): Place {
  const { steps } = entry.lesson;
  const number = Math.min(steps.length, Math.max(1, Math.floor(Number(pageKeys.value.step)) || 1));
  const step = steps[number - 1];
  if (!step) throw new Error("it has no steps");
  const current = entry.successor ?? entry;
  const following = builtIn.includes(current) ? builtIn[builtIn.indexOf(current) + 1] : undefined;
  return {
    entry,
    number,
    step,
    back: number > 1 ? hashOfStep(current, number - 1) : undefined,
    next: number < steps.length ? hashOfStep(current, number + 1) : following && hashOfStep(following, 1),
  };
}

function Footer({ entry, number, back, next }: Place): VNode {
  const count = entry.lesson.steps.length;
  return (
    <div class="group spread">
      {back && (
        <a class="button" href={back}>
          Back
        </a>
      )}
      <span class="count">
        {number} of {count}
      </span>
      {number === count && !pageKeys.value.layout && <HandInButton />}
      {next && (
        <a class="button" href={next}>
          {number < count ? "Next" : "Next lesson"}
        </a>
      )}
    </div>
  );
}

function OpenStep(place: Place): VNode {
  const { entry, number, step } = place;
  const panel = useRef<HTMLElement>(null);
  // The last step's Next may have been far down. In a frame, scrollIntoView would move the course page too.
  useEffect(() => {
    if (isInFrame) panel.current?.closest(".sidebar")?.scrollTo(0, 0);
    else panel.current?.scrollIntoView();
  }, []);
  return (
    <>
      <section ref={panel} class="lesson" aria-label="Lesson">
        <div class="dialog-head">
          <h2>{entry.lesson.title}</h2>
          <Leave />
        </div>
        {step.goals.length > 0 ? <Challenge {...place} /> : <Prediction {...place} />}
        {entry.successor && (
          <p class="help">
            This link is to the lesson's first edition.{" "}
            <a href={hashOfStep(entry.successor, number)}>Open today's step</a>, which explains, and keeps your answers.
          </p>
        )}
        <Footer {...place} />
        {number === entry.lesson.steps.length && <p class="help">{entry.lesson.credit}</p>}
      </section>
      <Gauges {...place} />
    </>
  );
}

export default function LessonPanel(): VNode {
  const { lesson: key = "", step, layout } = pageKeys.value;
  const place = useMemo(() => {
    try {
      return placeIn(findLesson(key));
    } catch (error) {
      return sentenceOf(error);
    }
  }, [key, step, layout]);
  if (typeof place !== "string") return <OpenStep key={`${place.number} ${layout} ${key}`} {...place} />;
  return (
    <section class="lesson" aria-label="Lesson">
      <div class="dialog-head">
        <h2>This lesson could not be opened</h2>
        <Leave />
      </div>
      <p role="alert">{place}</p>
    </section>
  );
}

import { FolderOpen, PenLine, Presentation } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { peekLink } from "tilewright";
import { fetchWholeEngineEarly } from "../engine/core.js";
import { pageKeys, setPageKeys } from "../state/address.js";
import { builtIn, type Entry, findLesson, hashOfStep, isOwn } from "../state/classroom/catalogue.js";
import { handedIn } from "../state/classroom/files.js";
import { answerTo, progress } from "../state/classroom/progress.js";
import { dialog } from "../state/dialog.js";
import { takeFiles } from "../state/intake.js";
import { Button } from "../ui/Button.js";
import { EraseButton } from "../ui/EraseButton.js";
import { lazyWithWholeEngine } from "../ui/lazy.js";
import { pickFiles } from "../ui/pickFiles.js";
import { thumbnailOf } from "../ui/thumbnails.js";
import { HandInButton } from "./HandIn.js";
import "../styles/lessons.css";

const Review = lazyWithWholeEngine(() => import("./Review.js"));

function Card({ entry, heading }: { entry: Entry; heading: string }): VNode {
  const { steps } = entry.lesson;
  const isPresenting = pageKeys.value.layout === "present";
  const answers = steps.map((_, i) => (isPresenting ? { step: i + 1 } : answerTo(entry.key, i + 1)));
  const open = answers.filter(({ prediction, solved }) => prediction === undefined && !solved);
  const done = steps.length - open.length;
  const wasShown = open.some(({ revealed }) => revealed);
  return (
    <a class="card" href={hashOfStep(entry, open[0]?.step ?? 1)}>
      <img src={thumbnailOf(peekLink(steps.at(-1)?.link ?? ""))} alt="" />
      <strong>{heading}</strong>
      {(done > 0 || wasShown) && (
        <span class="tag">
          {open.length === 0 ? "✓ Done" : `${done} of ${steps.length}${wasShown ? ", solution shown" : ""}`}
        </span>
      )}
      <span class="help excerpt">{steps[0]?.question}</span>
    </a>
  );
}

/** The teachers' lessons that this student has begun. */
function begunLessons(): Entry[] {
  return progress.current.value.lessons.flatMap(({ key }) => {
    try {
      return isOwn(key) ? [findLesson(key)] : [];
    } catch {
      return [];
    }
  });
}

function ClearButton(): VNode {
  const { lessons, name } = progress.current.value;
  return (
    <EraseButton
      label="Clear my progress"
      question="Clear your progress?"
      yes="Clear it"
      no="Keep it"
      disabled={lessons.length === 0 && !name}
      onErase={() => progress.clear()}
    >
      This removes your name and all your answers from this browser. Hand them in first if you need them.
    </EraseButton>
  );
}

export default function LessonList(): VNode {
  useEffect(fetchWholeEngineEarly, []);
  const { work, layout } = pageKeys.value;
  if (work || handedIn.value.length > 0) return <Review />;
  return (
    <main class="content narrow">
      <h2>Short lessons</h2>
      <p class="help">
        Predict, try it on a real generator, and see why. Most end in a challenge. Your answers stay in this browser.
      </p>
      {!layout && (
        <div class="row">
          <HandInButton />
          <ClearButton />
        </div>
      )}
      <div class="cards">
        {begunLessons().map((entry) => (
          <Card key={entry.key} entry={entry} heading={entry.lesson.title || "Your teacher's lesson"} />
        ))}
        {builtIn.map((entry, i) => (
          <Card key={entry.key} entry={entry} heading={`${i + 1}. ${entry.lesson.title}`} />
        ))}
      </div>
      {!layout && (
        <>
          <h3>For teachers</h3>
          <div class="row">
            <Button label="Present" icon={Presentation} onClick={() => setPageKeys({ layout: "present" })} />
            <Button label="Write a lesson" icon={PenLine} onClick={() => (dialog.value = "lesson")} />
            <Button label="Open a lesson or students' work" icon={FolderOpen} onClick={() => takeFiles(pickFiles())} />
          </div>
        </>
      )}
    </main>
  );
}

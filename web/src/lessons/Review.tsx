// What a teacher sees of handed-in work. Each level is made again from its link, and each challenge judged again.
import { FolderOpen, X } from "lucide-preact";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Picture } from "../canvas/Thumbnail.js";
import { type Measured, useMeasured } from "../canvas/useMeasured.js";
import { pageKeys, setPageKeys } from "../state/address.js";
import { type Entry, findLesson } from "../state/classroom/catalogue.js";
import { handedIn, LARGEST_WORK } from "../state/classroom/files.js";
import { type Answer, readWork, type Step, type Work } from "../state/classroom/format.js";
import { isMet } from "../state/classroom/goals.js";
import { unpack } from "../state/classroom/packing.js";
import { takeFiles } from "../state/intake.js";
import { sentenceOf } from "../state/problem.js";
import { Button } from "../ui/Button.js";
import { pickFiles } from "../ui/pickFiles.js";
import { describeGoal } from "./Gauges.js";
import { isFair } from "./place.js";

interface Row {
  step: Step;
  answer: Answer;
}

function isSolved({ step, answer }: Row, made?: Measured): boolean {
  const { result, level } = made ?? {};
  return (
    !answer.revealed &&
    !!result &&
    !!level &&
    isFair(step, level.link) &&
    step.goals.every((goal) => isMet(goal, result))
  );
}

function outcomeOf(row: Row, made?: Measured): string {
  const { step, answer } = row;
  if (step.goals.length === 0) {
    if (answer.prediction === undefined) return "No answer";
    return !step.answer ? "" : answer.prediction === step.answer ? "✓ Right" : `✗ The answer: ${step.answer}`;
  }
  if (answer.revealed) return "Not solved: the solution was shown";
  if (!answer.link) return "Not tried";
  return !made ? "Checking…" : isSolved(row, made) ? "✓ Solved" : "✗ Not solved";
}

function AnswerRow({ row, made }: { row: Row; made: Measured | undefined }): VNode {
  const { step, answer } = row;
  const outcome = outcomeOf(row, made);
  const { level, result, error } = made ?? {};
  return (
    <li>
      <div>
        <p class="help">{step.question}</p>
        {answer.prediction !== undefined && <p class="said">{answer.prediction}</p>}
        {result && <p>{step.goals.map((goal) => describeGoal(goal, result).reading).join(", ")}</p>}
        <strong class={outcome.startsWith("✓") ? "good" : ""}>{outcome}</strong>
        {error && <p class="error">{error}</p>}
      </div>
      {level && (
        <a href={level.link} target="_blank" rel="noreferrer">
          <Picture grid={level} label="Open the student's level" pixels={level.kind === "platformer" ? 640 : 240} />
        </a>
      )}
    </li>
  );
}

function lessonsOf(work: Work): { title: string; rows: Row[] }[] {
  return work.lessons.map(({ key, answers }) => {
    try {
      const { title, steps }: Entry["lesson"] = findLesson(key).lesson;
      const answerAt = (number: number): Answer => answers.find(({ step }) => step === number) ?? { step: number };
      return { title, rows: steps.map((step, i) => ({ step, answer: answerAt(i + 1) })) };
    } catch (error) {
      return { title: `A lesson that could not be opened. ${sentenceOf(error)}`, rows: [] };
    }
  });
}

function Student({ work, isOpen }: { work: Work; isOpen: boolean }): VNode {
  const lessons = useMemo(() => lessonsOf(work), [work]);
  const rows = lessons.flatMap((lesson) => lesson.rows);
  const measured = useMeasured(rows.flatMap(({ answer }) => answer.link ?? []));
  const madeFor = ({ answer }: Row): Measured | undefined => measured.get(answer.link ?? "");
  const marked = rows.filter(({ step, answer }) => step.answer && answer.prediction !== undefined);
  const challenges = rows.filter(({ step }) => step.goals.length > 0);
  const right = marked.filter(({ step, answer }) => answer.prediction === step.answer).length;
  const solved = challenges.filter((row) => isSolved(row, madeFor(row))).length;
  return (
    <details class="student" open={isOpen}>
      <summary>
        <bdi>{work.name || "No name"}</bdi>: {right} of {marked.length} predictions right, {solved} of{" "}
        {challenges.length} challenges solved
      </summary>
      {lessons.map(({ title, rows }, i) => (
        <section key={i}>
          <h3>{title}</h3>
          <ol>
            {rows.map((row) => (
              <AnswerRow key={row.answer.step} row={row} made={madeFor(row)} />
            ))}
          </ol>
        </section>
      ))}
    </details>
  );
}

export default function Review(): VNode {
  const packed = pageKeys.value.work;
  const linked = useMemo(() => {
    try {
      return packed ? [readWork(unpack(packed, LARGEST_WORK))] : [];
    } catch (error) {
      return sentenceOf(error);
    }
  }, [packed]);
  const all = [...(typeof linked === "string" ? [] : linked), ...handedIn.value];
  const close = (): void => {
    handedIn.value = [];
    setPageKeys({ work: undefined });
  };
  return (
    <main class="content narrow">
      <div class="row">
        <h2>Handed-in work</h2>
        <Button label="Add more files" icon={FolderOpen} onClick={() => takeFiles(pickFiles())} />
        <Button label="Back to the lessons" icon={X} onClick={close} />
      </div>
      <p class="help">
        Challenges are checked again here. The page cannot know who did the work, or whether a student cleared it and
        started over.
      </p>
      {typeof linked === "string" && (
        <p class="error" role="alert">
          This work could not be opened. {linked}
        </p>
      )}
      {all.map((work, i) => (
        <Student key={i} work={work} isOpen={all.length === 1} />
      ))}
    </main>
  );
}

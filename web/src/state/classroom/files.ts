// Opens a lesson, or the work of a whole class.
import { signal } from "@preact/signals";
import type { NamedFile } from "tilewright";
import { core } from "../../engine/core.js";
import { inPool } from "../../engine/pool.js";
import { setPageKeys } from "../address.js";
import { dialog } from "../dialog.js";
import { asSentence, problem } from "../problem.js";
import { entryOf, hashOfStep } from "./catalogue.js";
import { formatOf, textOf } from "./decoding.js";
import { faultsOf, faultsOfGoals } from "./faults.js";
import { LESSON, type Lesson, LIMITS, readLesson, readWork, WORK, type Work } from "./format.js";

export const LARGEST_WORK = 2_000_000;
const MOST_FAULTS_SHOWN = 8;

/** The work that the teacher has opened. It is never stored. */
export const handedIn = signal<Work[]>([]);

function complain(title: string, details: string[]): void {
  problem.value = { title, details: details.slice(0, MOST_FAULTS_SHOWN) };
}

async function faultsOfMetrics({ steps }: Lesson): Promise<string[]> {
  const all = steps.map(async (step, i) => {
    if (step.goals.length + step.watch.length === 0) return [];
    // A start that makes no level says so when its step is opened.
    const start = await inPool(async (engine) => engine.evaluate(await engine.fromLink(step.link))).catch(() => null);
    return start ? faultsOfGoals(step, start).map((fault) => `Step ${i + 1}: ${fault}.`) : [];
  });
  return (await Promise.all(all)).flat();
}

async function openLesson(file: NamedFile): Promise<void> {
  const title = `The lesson in "${file.name}" could not be opened`;
  try {
    const lesson = readLesson(textOf(file, LIMITS.bytes));
    const faults = [...faultsOf(lesson, core), ...(await faultsOfMetrics(lesson))];
    if (faults.length > 0) return void complain(title, faults);
    problem.value = null;
    location.hash = hashOfStep(entryOf(lesson), 1);
  } catch (error) {
    complain(title, [asSentence((error as Error).message)]);
  }
}

function openWork(files: NamedFile[]): void {
  const faults: string[] = [];
  const read = files.flatMap((file) => {
    try {
      return [readWork(textOf(file, LARGEST_WORK))];
    } catch (error) {
      faults.push(`"${file.name}": ${(error as Error).message}.`);
      return [];
    }
  });
  if (read.length > 0) {
    const all = [...handedIn.value, ...read];
    handedIn.value = [...new Map(all.map((work) => [JSON.stringify(work), work])).values()];
    setPageKeys({ view: "lessons", lesson: undefined, step: undefined, controls: undefined });
  }
  if (faults.length > 0) complain("Some work could not be opened", faults);
  else problem.value = null;
}

/** False if the files are something else. */
export function openClassFiles(files: NamedFile[]): boolean {
  const work = files.filter((file) => formatOf(file) === WORK);
  const lesson = files.find((file) => formatOf(file) === LESSON);
  if (work.length > 0) openWork(work);
  else if (lesson) void openLesson(lesson);
  else return false;
  dialog.value = null;
  return true;
}

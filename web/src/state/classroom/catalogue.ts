// A lesson's key, as in `ui.lesson`: "seeds@2" is built in, "seeds" is its first edition, and "_…" holds a whole lesson.
import firstEdition from "../../../../data/lessons/released/edition-1.json";
import { joinHash, pageKeys, splitHash } from "../address.js";
import { asLesson, type Lesson, LIMITS, readLesson, toJson } from "./format.js";
import { pack, unpack } from "./packing.js";

const EDITION = 2;
const OWN = "_";

export interface Entry {
  key: string;
  lesson: Lesson;
  /** For an earlier edition: today's. */
  successor?: Entry | undefined;
}

export const builtIn: Entry[] = Object.values(
  import.meta.glob<{ id: string }>("../../../../data/lessons/*.json", { eager: true, import: "default" }),
).map((file) => ({ key: `${file.id}@${EDITION}`, lesson: asLesson(file) }));

const released: Entry[] = firstEdition.map((file) => ({
  key: file.id,
  lesson: asLesson(file),
  successor: builtIn.find(({ key }) => key.startsWith(`${file.id}@`)),
}));

export const isOwn = (key: string): boolean => key.startsWith(OWN);
export const entryOf = (lesson: Lesson): Entry => ({ key: OWN + pack(toJson(lesson)), lesson });

/** Throws an error that says what is wrong with the key. */
export function findLesson(key: string): Entry {
  if (isOwn(key)) return { key, lesson: readLesson(unpack(key.slice(OWN.length), LIMITS.bytes)) };
  const found = [...builtIn, ...released].find((entry) => entry.key === key);
  if (!found) throw new Error(`there is no lesson "${key.slice(0, 40)}"`);
  return found;
}

/** Steps count from 1. Presenting and embedding go on from step to step. */
export function hashOfStep({ key, lesson }: Entry, number: number): string {
  const step = lesson.steps[number - 1];
  return joinHash(`#${splitHash(step?.link ?? "").link}`, {
    lesson: key,
    step: String(number),
    controls: step?.controls.join(","),
    ...step?.page,
    layout: pageKeys.value.layout,
  });
}

// Lessons and students' work as they are stored and shared. docs/lessons.md describes both.
import { type ParseError, parse } from "jsonc-parser";
import * as v from "valibot";

export const LESSON = "tilewright-lesson";
export const WORK = "tilewright-work";
export const LIMITS = { bytes: 200_000, steps: 40, choices: 6, goals: 8, title: 120, text: 2000, link: 40_000 };
const DEEPEST = 20;

/** The page's keys that a step may set. */
export const STEP_KEYS = [
  "view",
  "mode",
  "lab",
  "train",
  "b",
  "metric",
  "sort",
  "sweep",
  "down",
  "grid",
  "x",
  "y",
  "axes",
  "require",
  "play",
  "adapt",
] as const;

const text = (most: number) =>
  v.pipe(
    v.string("must be text"),
    v.maxLength(most, ({ received }) => `has ${received} characters, but the limit is ${most}`),
  );
const list = <Item extends v.GenericSchema>(item: Item, most: number) =>
  v.pipe(
    v.array(v.unknown(), "must be a list"),
    v.maxLength(most, ({ received }) => `has ${received} entries, but the limit is ${most}`),
    v.array(item),
  );
const record = <Entries extends v.ObjectEntries>(entries: Entries) =>
  v.strictObject(entries, ({ expected, received }) =>
    expected === "never"
      ? `is no field here; there are ${Object.keys(entries).join(", ")}`
      : received === "undefined"
        ? "is missing"
        : "must be in { }",
  );
/** For what only the built-in lessons' tests read. */
const dropped = v.optional(
  v.pipe(
    v.unknown(),
    v.transform(() => undefined),
  ),
);
const number = v.pipe(v.number("must be a number"), v.finite("must be a number"));
const flag = v.optional(v.boolean("must be true or false"));
const version = v.literal(1, "must be the number 1. If it is higher, a newer Tilewright may have written it");

const goal = record({ metric: text(40), min: v.optional(number), max: v.optional(number) });
const step = record({
  link: text(LIMITS.link),
  controls: v.optional(list(text(40), 60), []),
  page: v.optional(record(Object.fromEntries(STEP_KEYS.map((key) => [key, v.optional(text(LIMITS.link))])))),
  question: text(LIMITS.text),
  choices: v.optional(list(text(LIMITS.title), LIMITS.choices), []),
  answer: v.optional(text(LIMITS.title), ""),
  act: v.optional(text(LIMITS.text), ""),
  why: v.optional(text(LIMITS.text), ""),
  watch: v.optional(list(text(40), LIMITS.goals), []),
  demo: v.optional(text(LIMITS.link), ""),
  goals: v.optional(list(goal, LIMITS.goals), []),
  solution: v.optional(text(LIMITS.link), ""),
  claims: dropped,
});
const lesson = record({
  format: v.literal(LESSON, `must be "${LESSON}"`),
  version,
  id: dropped,
  title: text(LIMITS.title),
  credit: v.optional(text(LIMITS.text), ""),
  steps: list(step, LIMITS.steps),
});

const answer = record({
  step: v.pipe(number, v.integer("must be a whole number")),
  prediction: v.optional(text(LIMITS.text)),
  link: v.optional(v.string("must be text")),
  solved: flag,
  revealed: flag,
});
const work = record({
  format: v.literal(WORK, `must be "${WORK}"`),
  version,
  name: text(LIMITS.title),
  lessons: list(record({ key: v.string("must be text"), answers: list(answer, LIMITS.steps) }), 500),
});

/** A step with goals is a challenge. Any other asks for a prediction. */
export type Step = v.InferOutput<typeof step>;
export type Goal = v.InferOutput<typeof goal>;
export type Lesson = v.InferOutput<typeof lesson>;
export type Answer = v.InferOutput<typeof answer>;
export type Work = v.InferOutput<typeof work>;

/** `step 2, goal 1, "min"`. */
function placeOf(keys: unknown[]): string {
  const parts = keys.flatMap((key, i) => {
    const next = keys[i + 1];
    if (typeof next === "number") return [`${String(key).replace(/s$/, "")} ${next + 1}`];
    return typeof key === "number" ? [] : [`"${key}"`];
  });
  return parts.join(", ") || "the whole";
}

function checked<Schema extends v.GenericSchema>(schema: Schema, value: unknown): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (result.success) return result.output;
  const [{ path = [], message }] = result.issues;
  throw new Error(`${placeOf(path.map(({ key }) => key))} ${message}`);
}

function requireShallow(json: string): void {
  let depth = 0;
  for (const [token] of json.matchAll(/"(?:[^"\\\n]|\\.)*"?|[[\]{}]/g)) {
    if (token === "[" || token === "{") depth++;
    if (token === "]" || token === "}") depth--;
    if (depth > DEEPEST) throw new Error(`its brackets are nested more than ${DEEPEST} deep`);
  }
}

/** People edit these by hand, so comments and trailing commas pass. */
function parseJson(text: string): unknown {
  const json = text.replace(/^```\w*(?=\r?$)/gm, ""); // the fence around text from a chat or a manual
  requireShallow(json);
  const errors: ParseError[] = [];
  const value = parse(json, errors, { allowTrailingComma: true });
  if (!errors[0]) return value;
  const lines = json.slice(0, errors[0].offset).split(/\r\n?|\n/);
  const place = `line ${lines.length}, column ${(lines.at(-1)?.length ?? 0) + 1}`;
  const isCutOff = !/\}\s*$/.test(json);
  throw new Error(
    isCutOff ? `it is cut off at ${place}` : `it is damaged at ${place}: look for a missing comma or quote`,
  );
}

/** Fills in what a lesson leaves out. These three throw an error that names the place. */
export const asLesson = (value: unknown): Lesson => checked(lesson, value);
export const readLesson = (json: string): Lesson => asLesson(parseJson(json));
export const readWork = (json: string): Work => checked(work, parseJson(json));

/** Leaves out what is empty. */
export function toJson(value: Lesson | Work, indent = 0): string {
  const kept = new Set(["title", "question", "name", "lessons", "steps", "answers", "prediction"]);
  const isEmpty = (member: unknown): boolean => member === "" || (Array.isArray(member) && member.length === 0);
  return JSON.stringify(
    value,
    (key, member) => (isEmpty(member) && !kept.has(key) && !/^\d/.test(key) ? undefined : member),
    indent,
  );
}

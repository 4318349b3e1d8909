// A teacher's lesson, as a file and in a link.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { formatOf, textOf } from "../../web/src/state/classroom/decoding.js";
import { faultsOf, faultsOfGoals } from "../../web/src/state/classroom/faults.js";
import { LESSON, LIMITS, readLesson, toJson } from "../../web/src/state/classroom/format.js";
import { pack, unpack } from "../../web/src/state/classroom/packing.js";
import { seeds, tw } from "./support.js";

const [, documented] = /```json\n(.*?)```/s.exec(readFileSync("docs/lessons.md", "utf8"));
const step = { link: "#g=cave&seed=moss&v=2", controls: ["fill"], question: "Café <b>?" };
const lessonWith = (changes) =>
  JSON.stringify({ format: LESSON, version: 1, title: "T", steps: [step, { ...step, ...changes }] }, null, 1);
const read = (bytes) => readLesson(textOf({ name: "a.json", bytes }, LIMITS.bytes));

test("the manual's example is a sound lesson, and survives a file and a link", () => {
  const lesson = readLesson(documented);
  expect(faultsOf(lesson, tw)).toEqual([]);
  expect(readLesson(unpack(pack(toJson(lesson)), LIMITS.bytes))).toEqual(lesson);
});

test.each([
  ["with a byte-order mark and CRLF", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`)],
  ["as UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le")],
  ["as big-endian UTF-16 with no mark", (text) => Buffer.from(text, "utf16le").swap16()],
  ["in a code fence", (text) => Buffer.from(`\`\`\`json\n${text}\n\`\`\`\n`)],
  ["with a comment and a trailing comma", (text) => Buffer.from(`// mine\n${text.replace(/\n}$/, ",\n}")}`)],
])("a lesson saved %s reads the same", (_, save) => {
  const bytes = save(lessonWith({}));
  expect(formatOf({ name: "notes.txt", bytes })).toBe(LESSON);
  expect(read(bytes)).toEqual(readLesson(lessonWith({})));
});

test.each([
  [lessonWith({ question: undefined }), 'step 2, "question" is missing'],
  [lessonWith({ question: "x".repeat(2001) }), 'step 2, "question" has 2001 characters, but the limit is 2000'],
  [lessonWith({ goals: [{ metric: "open", min: "half" }] }), 'step 2, goal 1, "min" must be a number'],
  [lessonWith({ choices: seeds(7).map(String) }), 'step 2, "choices" has 7 entries, but the limit is 6'],
  [lessonWith({ choises: [] }), 'step 2, "choises" is no field here'],
  [Buffer.from(lessonWith({}), "latin1"), "line 11 is not UTF-8"],
  [lessonWith({ controls: "fill" }), 'step 2, "controls" must be a list'],
  [lessonWith({}).replace('"version": 1', '"version": 2'), "a newer Tilewright"],
  [lessonWith({}).replace('"T",', '"T"'), "damaged at line 5, column 2"],
  [lessonWith({}).slice(0, 120), "cut off at line 8"],
  ["[".repeat(100_000), "nested more than 20 deep"],
  [" ".repeat(300_000), "it has 300 KB, but the limit is 200 KB"],
])("a damaged lesson names the place: %#", (text, message) => {
  expect(() => read(Buffer.from(text))).toThrow(message);
});

test.each([
  [{ link: "#g=cave&seed=moss&fill=7&v=2" }, /^Step 2: its link is not right: .*fill/],
  [{ controls: ["fil"] }, /^Step 2: Cellular cave has no control "fil"/],
  [{ choices: ["a"], answer: "b" }, /^Step 2: its answer "b" is not one of its choices/],
  [{ goals: [{ metric: "open", min: 0.6, max: 0.5 }] }, /^Step 2: goal 1's least is above its most/],
  [{ goals: [{ metric: "open", min: 0.6 }], solution: "#g=cave&seed=x&v=2" }, /^Step 2: its solution changes more/],
])("a lesson with %j cannot be taught", (changes, fault) => {
  expect(faultsOf(readLesson(lessonWith(changes)), tw)).toEqual([expect.stringMatching(fault)]);
});

test("a goal must name a metric that its level has, and a share that it can reach", async () => {
  const goals = [
    { metric: "opn", min: 0.5 },
    { metric: "open", min: 66 },
    { metric: "rooms", min: 66 },
  ];
  expect(faultsOfGoals({ goals, watch: [] }, tw.evaluate(await tw.fromLink(step.link)))).toEqual([
    expect.stringContaining('no metric "opn"'),
    expect.stringContaining('"open" is a share'),
  ]);
});

test("a link that is cut off anywhere, or that unpacks to too much, is refused", () => {
  const packed = pack(lessonWith({}));
  for (const length of seeds(packed.length - 1))
    expect(() => unpack(packed.slice(0, length), LIMITS.bytes)).toThrow(/cut off/);
  expect(() => unpack(pack(" ".repeat(20_000_000)), LIMITS.bytes)).toThrow(/larger than the limit of 200 KB/);
});

// Replays the trace of the level on screen.

import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { Step } from "tilewright";
import { Lane } from "../engine/lane.js";
import { report } from "./problem.js";
import { type Scene, UNDECIDED } from "./scene.js";
import { level, shownGenerator } from "./session.js";

/** A run of steps on one line of pseudocode takes about this long, within the limits for one step. */
const RUN_MS = 5000;
const STEP_MS = { shortest: 35, longest: 1400 };

export const steps = signal<Step[] | null>(null);
/** null while the timeline is closed. */
export const position = signal<number | null>(null);
export const isPlaying = signal(false);
/** Whether the canvas follows the steps that have a focus. */
export const zoomsIn = signal(true);
export const speed = signal(1);
export const currentStep = computed(() => (position.value === null ? undefined : steps.value?.[position.value]));

const tracer = new Lane();

export function stageOf(step: Step): string {
  return shownGenerator.value?.pseudocode.find(({ tag }) => tag === step.line)?.stage ?? "Done";
}

function applyChanges(cells: Uint8Array, changes: Uint32Array): void {
  for (const change of changes) cells[change >>> 8] = change & 255;
}

/** The level as it stood at the current step. */
export const replayedScene = computed((): Scene | null => {
  const step = currentStep.value;
  if (!step || !level.value || !steps.value) return null;
  const { kind, width, height, palette } = level.value;
  const tiles = new Uint8Array(width * height).fill(UNDECIDED);
  const values = new Uint8Array(width * height);
  const past = steps.value.slice(0, (position.value ?? 0) + 1);
  const entries = new Uint16Array(palette ? width * height : 0);
  for (const { tileChanges, fieldChanges, entryChanges } of past) {
    for (let i = 0; i < entryChanges.length; i += 2) entries[entryChanges[i] as number] = entryChanges[i + 1] as number;
    applyChanges(tiles, tileChanges);
    applyChanges(values, fieldChanges);
  }
  const kept = past
    .slice(0, -1)
    .flatMap((earlier) => (stageOf(earlier) === stageOf(step) ? earlier.marks.filter((mark) => mark.kept) : []));
  return {
    grid: { kind, width, height, tiles, palette, entries },
    partOf: level.value,
    marks: [...kept, ...step.marks],
    tint: step.fieldStyle === "none" ? undefined : { style: step.fieldStyle, field: { width, height, values } },
  };
});

/** Goes to the step that `choose` picks, given the last one's number. The trace is made on first use. */
export async function seek(choose: (last: number) => number, play = false): Promise<void> {
  const traced = level.value;
  if (!traced?.link) return;
  try {
    const all = steps.value ?? (await tracer.run((engine) => engine.trace(traced.link)));
    if (level.value !== traced) return;
    batch(() => {
      steps.value = all;
      position.value = Math.max(0, Math.min(all.length - 1, choose(all.length - 1)));
      isPlaying.value = play;
    });
  } catch (error) {
    report("The steps could not be made", error);
  }
}

export function closeTimeline(): void {
  batch(() => {
    position.value = null;
    isPlaying.value = false;
  });
}

effect(() => {
  level.value;
  untracked(() => {
    closeTimeline();
    steps.value = null;
  });
});

effect(() => {
  const step = currentStep.value;
  if (!isPlaying.value || !step || !steps.value) return;
  const alike = steps.value.filter(({ line }) => line === step.line);
  // The first few of a kind linger, so that there is time to read them.
  const pace = Math.max(RUN_MS / alike.length, STEP_MS.longest / (1 + alike.indexOf(step)) ** 1.3, STEP_MS.shortest);
  const next = (position.value ?? 0) + 1;
  const isLast = next >= steps.value.length - 1;
  const timer = setTimeout(() => seek(() => next, !isLast), Math.min(pace, STEP_MS.longest) / speed.value);
  return () => clearTimeout(timer);
});

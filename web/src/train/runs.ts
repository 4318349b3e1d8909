// The runs that this browser has made. The one on screen is the one whose link is in the address.
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import { pageKeys } from "../state/address.js";
import { announce, report } from "../state/problem.js";
import { takeFromShelf } from "../state/shelf.js";
import { changeTraining, showTraining, trainingRecipe, valueFor } from "../state/trainer.js";
import { Coach } from "./coach.js";
import type { Run } from "./run.js";
import { dropEverything, dropRun, MOST_RUNS, storedRuns, storedState } from "./store.js";

/** The oldest first. */
export const runs = signal<Run[]>([]);
const wantedLink = computed(() => trainingRecipe.value.link);
export const current = computed(() => runs.value.findLast(({ status }) => status.link === wantedLink.value));
export const isRunning = signal(false);
export const msPerStep = signal(0);
/** The step that has been scrubbed back to, or null for the latest. */
export const scrubbed = signal<number | null>(null);
/** The id of the run to show beside it, "" for none, or null for the latest other one of the same trainer. */
export const besideChoice = signal<string | null>(null);

let coach: Coach | undefined;
/** The states of runs that have lost their worker. */
const parked = new Map<string, Uint8Array | undefined>();
let hasWarned = false;

/** Everything that touches the worker waits its turn here. */
let queue: Promise<void> = storedRuns().then(
  (stored) => {
    runs.value = stored;
  },
  () => {},
);

function inTurn(work: () => Promise<void>): void {
  queue = queue.then(work).catch((error) => {
    isRunning.value = false;
    dismissCoach();
    report("Training stopped", error);
  });
}

function dismissCoach(): void {
  if (coach?.run) parked.set(coach.run.id, coach.state);
  coach?.close();
  coach = undefined;
}

function forget(run: Run): void {
  runs.value = runs.value.filter(({ id }) => id !== run.id);
  parked.delete(run.id);
  dropRun(run).catch(() => {});
}

function hear(run: Run): void {
  batch(() => {
    const wasShown = current.value?.id === run.id;
    runs.value = [...runs.value.filter(({ id }) => id !== run.id), run];
    for (const old of runs.value.slice(0, -MOST_RUNS)) forget(old);
    if (wasShown && run.status.link !== wantedLink.value) showTraining(run.status.link, run.id);
  });
}

function couldNotStore(): void {
  if (!hasWarned) announce("This browser will not keep the run. Save its model before you close the page.");
  hasWarned = true;
}

async function coachOfCurrent(): Promise<Coach> {
  const run = current.value;
  if (coach && run && coach.run?.id === run.id) return coach;
  const link = wantedLink.value;
  dismissCoach();
  await takeFromShelf([valueFor("own examples")]);
  const next = new Coach({ hear, couldNotStore });
  coach = next;
  const state = run && (parked.get(run.id) ?? (await storedState(run.id).catch(() => undefined)));
  if (run && !state) forget(run);
  await (run && state ? next.resume(run, state) : next.start(link));
  return next;
}

function goOn(): void {
  inTurn(async () => {
    if (isRunning.value && !current.value?.status.isOver) {
      const working = await coachOfCurrent();
      await working.advance();
      msPerStep.value = working.msPerStep;
      return goOn();
    }
    isRunning.value = false;
    await coach?.look();
    if (coach?.run?.status.isOver) dismissCoach();
  });
}

export function train(): void {
  if (isRunning.value) return;
  scrubbed.value = null;
  isRunning.value = true;
  // The address must name the run, or a reload could not find it.
  if (`#${pageKeys.value.train}` !== wantedLink.value) showTraining(wantedLink.value);
  goOn();
}

export function pause(): void {
  isRunning.value = false;
}

export function takeOneStep(): void {
  pause();
  scrubbed.value = null;
  inTurn(async () => {
    if (current.value?.status.isOver) return;
    const working = await coachOfCurrent();
    await working.advance(1);
    await working.look();
  });
}

/** One of the rates of the run in progress, from its next step on. */
export function changeRate(index: number, rate: number): void {
  inTurn(async () => {
    const run = current.value;
    if (!run || run.status.isOver) return;
    await (await coachOfCurrent()).setRates(run.status.rates.with(index, rate));
  });
}

/** A run whose rates were changed stays, since it has a link of its own. */
export function startOver(): void {
  pause();
  inTurn(async () => {
    dismissCoach();
    changeTraining({});
    if (current.value) forget(current.value);
  });
}

export function forgetAll(): void {
  pause();
  inTurn(async () => {
    dismissCoach();
    parked.clear();
    runs.value = [];
    await dropEverything().catch(() => {});
  });
}

// Other settings are another run.
effect(() => {
  const link = wantedLink.value;
  if (link === coach?.run?.status.link) return;
  untracked(() => {
    pause();
    scrubbed.value = besideChoice.value = null;
  });
});

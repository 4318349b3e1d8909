// Runs the evolution lab, and random search beside it, sharing the scoring among all cores.
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { Generation, Params } from "tilewright";
import { core } from "../engine/core.js";
import { inPool, poolSize } from "../engine/pool.js";
import { pageKeys, setPageKeys } from "../state/address.js";
import { report } from "../state/problem.js";
import { defaultsOf } from "../ui/form/ParamControls.js";

/** A run that is over in a blink shows nothing. */
const SHORTEST_GENERATION_MS = 90;

export interface Contender {
  rule: string;
  /** On maps that it was never bred or chosen on. */
  unseen: number;
}

export interface Round extends Omit<Generation, "next"> {
  evolved: Contender;
  random: Contender;
}

export const history = signal<Round[]>([]);
export const isRunning = signal(false);
export const favourites = signal<string[]>([]);

const written = computed(() => pageKeys.value.lab ?? "");
const newest = core.caves.describeLab();
/** A link that names no version is from before there was a second. */
const writtenVersion = computed(() => new URLSearchParams(written.value).get("v") ?? "1");
/** An unknown version shows the newest controls, and is refused when it runs. */
export const lab = computed(() => {
  const version = Number(writtenVersion.value);
  return newest.versions.includes(version) ? core.caves.describeLab(version) : newest;
});
export const settings = computed((): Params => {
  const values: Params = { ...defaultsOf(lab.value.params), v: writtenVersion.value };
  for (const [name, text] of new URLSearchParams(written.value)) {
    const kind = typeof values[name];
    values[name] = kind === "number" ? Number(text) : kind === "boolean" ? text === "true" : text;
  }
  return values;
});

let population: string[] = [];
let luckiest = { rule: "", score: -1 };
let run = new AbortController();
let lastGesture: unknown;

/** Throws for a value that its parameter cannot take. */
export function changeSettings(changes: Params, gesture?: unknown): void {
  const { params, version } = lab.value;
  const values: Params = { ...settings.value, ...changes, v: version };
  core.caves.firstPopulation(values);
  const changed = params.filter((param) => String(values[param.name]) !== String(param.default));
  const query = new URLSearchParams([
    ...changed.map(({ name }) => [name, String(values[name])]),
    ["v", String(version)],
  ]);
  setPageKeys({ lab: query.toString() }, { newEntry: !gesture || gesture !== lastGesture });
  lastGesture = gesture;
}

export function chooseNewestLab(): void {
  setPageKeys({ lab: `v=${newest.version}` });
}

export function pause(): void {
  run.abort();
  isRunning.value = false;
}

export function restart(): void {
  pause();
  population = [];
  luckiest = { rule: "", score: -1 };
  batch(() => {
    history.value = [];
    favourites.value = [];
  });
}

async function scoreAll(values: Params, number: number, rules: string[], signal: AbortSignal): Promise<number[]> {
  const cut = (part: number): number => Math.floor((rules.length * part) / poolSize);
  const parts = Array.from({ length: poolSize }, (_, i) =>
    inPool((engine) => engine.caves.scoreRules(values, number, rules.slice(cut(i), cut(i + 1))), signal),
  );
  return (await Promise.all(parts)).flat();
}

async function nextGeneration(values: Params, signal: AbortSignal): Promise<void> {
  const number = history.value.length + 1;
  const [rules, guesses] = await Promise.all([
    population.length > 0 ? population : inPool((engine) => engine.caves.firstPopulation(values), signal),
    inPool((engine) => engine.caves.randomRules(values, number), signal),
  ]);
  const [scores, luck] = await Promise.all([
    scoreAll(values, number, rules, signal),
    scoreAll(values, number, guesses, signal),
  ]);
  const score = Math.max(...luck);
  const rival = score > luckiest.score ? { rule: guesses[luck.indexOf(score)] as string, score } : luckiest;
  const { next, ...figures } = await inPool((engine) => engine.caves.breed(values, number, rules, scores), signal);
  const best = [figures.leaders[0] as string, rival.rule];
  const unseen = await inPool((engine) => engine.caves.scoreOnUnseenMaps(values, best), signal);
  const [evolved, random] = best.map((rule, i) => ({ rule, unseen: unseen[i] as number })) as [Contender, Contender];
  [population, luckiest] = [next, rival];
  history.value = [...history.value, { ...figures, evolved, random }];
}

/** Runs to the end of the current round of generations. */
export async function resume(): Promise<void> {
  pause();
  run = new AbortController();
  const { signal } = run;
  isRunning.value = true;
  try {
    const values = settings.value;
    do
      await Promise.all([
        nextGeneration(values, signal),
        new Promise((resolve) => setTimeout(resolve, SHORTEST_GENERATION_MS)),
      ]);
    while (!signal.aborted && history.value.length % Number(values.generations) !== 0);
  } catch (error) {
    report("Evolution stopped", error);
  }
  if (!signal.aborted) isRunning.value = false;
}

export function breedFromFavourites(): void {
  population = core.caves.breedFavourites(settings.value, history.value.length, favourites.value);
  void resume();
}

effect(() => {
  written.value;
  untracked(restart);
});

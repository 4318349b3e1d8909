// Runs the evolution lab, sharing the scoring among all cores.
import { batch, computed, effect, signal, untracked } from "@preact/signals";
import type { Generation, Params } from "tilewright";
import { core } from "../engine/core.js";
import { inPool, poolSize } from "../engine/pool.js";
import { pageKeys, setPageKeys } from "../state/address.js";
import { report } from "../state/problem.js";
import { defaultsOf } from "../ui/form/ParamControls.js";

export const lab = core.caves.describeLab();
export const history = signal<Omit<Generation, "next">[]>([]);
export const isRunning = signal(false);
export const favourites = signal<string[]>([]);

const written = computed(() => pageKeys.value.lab ?? "");
export const settings = computed((): Params => {
  const values = defaultsOf(lab.params);
  for (const [name, text] of new URLSearchParams(written.value))
    values[name] = typeof values[name] === "number" ? Number(text) : text;
  return values;
});

let population: string[] = [];
let run = new AbortController();
let lastGesture: unknown;

/** Throws for a value that its parameter cannot take. */
export function changeSettings(changes: Params, gesture?: unknown): void {
  const values = { ...settings.value, ...changes };
  core.caves.firstPopulation(values);
  const changed = lab.params.filter((param) => String(values[param.name]) !== String(param.default));
  setPageKeys(
    { lab: new URLSearchParams(changed.map(({ name }) => [name, String(values[name])])).toString() || undefined },
    { newEntry: !gesture || gesture !== lastGesture },
  );
  lastGesture = gesture;
}

export function pause(): void {
  run.abort();
  isRunning.value = false;
}

export function restart(): void {
  pause();
  population = [];
  batch(() => {
    history.value = [];
    favourites.value = [];
  });
}

async function nextGeneration(values: Params, signal: AbortSignal): Promise<void> {
  const number = history.value.length + 1;
  const rules = population;
  const cut = (part: number): number => Math.floor((rules.length * part) / poolSize);
  const parts = Array.from({ length: poolSize }, (_, i) =>
    inPool((engine) => engine.caves.scoreRules(values, number, rules.slice(cut(i), cut(i + 1))), signal),
  );
  const scores = (await Promise.all(parts)).flat();
  const { next, ...figures } = await inPool((engine) => engine.caves.breed(values, number, rules, scores), signal);
  population = next;
  history.value = [...history.value, figures];
}

/** Runs to the end of the current round of generations. */
export async function resume(): Promise<void> {
  pause();
  run = new AbortController();
  const { signal } = run;
  isRunning.value = true;
  try {
    const values = settings.value;
    if (population.length === 0) population = core.caves.firstPopulation(values);
    do await nextGeneration(values, signal);
    while (history.value.length % Number(values.generations) !== 0);
  } catch (error) {
    report("Evolution stopped", error);
  }
  isRunning.value = false;
}

export function breedFromFavourites(): void {
  population = core.caves.breedFavourites(settings.value, history.value.length, favourites.value);
  void resume();
}

effect(() => {
  written.value;
  untracked(restart);
});

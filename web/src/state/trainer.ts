// The recipe in the Train view. `ui.train` holds its link. All of this needs the whole engine.
import { computed, signal } from "@preact/signals";
import type { GeneratorInfo, Kind, Params, ParamValue, Recipe } from "tilewright";
import { core } from "../engine/core.js";
import { pageKeys, setPageKeys } from "./address.js";

/** A level that is waiting for the model of this run, under this name. */
export const awaitedModel = signal<{ run: string; name: string; level: string } | null>(null);

const written = computed(() => pageKeys.value.train);

/** If the link has faults, the recipe is the nearest valid one. */
export const trainingLink = computed(() => core.training.readLink(written.value ?? ""));
export const trainingRecipe = computed(() => trainingLink.value.recipe);
export const trainer = computed(() => trainerOf(trainingRecipe.value));

export function trainerOf({ id, version }: Recipe): GeneratorInfo {
  return core.training.describe(id, version);
}

/** The parts that a trainer's parameters play, by the `editor` that each declares. */
export type Role = "built-in examples" | "linked examples" | "own examples" | "rate" | "changes" | "stop";

export function namesFor(role: Role, info = trainer.value): string[] {
  return info.params.filter(({ editor }) => editor === role).map(({ name }) => name);
}

export function valueFor(role: Role, recipe = trainingRecipe.value): ParamValue {
  return recipe.params[String(namesFor(role, trainerOf(recipe))[0])] ?? "";
}

export function giving(role: Role, value: ParamValue, info = trainer.value): Params {
  return Object.fromEntries(namesFor(role, info).map((name) => [name, value]));
}

export function defaultsFor(...roles: Role[]): Params {
  const params = trainer.value.params.filter(({ editor }) => roles.includes(editor as Role));
  return Object.fromEntries(params.map((param) => [param.name, param.default]));
}

let lastGesture: unknown;

export function showTraining(link: string, gesture?: unknown): void {
  setPageKeys({ view: "train", train: link.slice(1) }, { newEntry: !gesture || gesture !== lastGesture });
  lastGesture = gesture;
}

/** Another run, from its start. Throws for a value that a parameter cannot take. */
export function changeTraining(changes: Params, gesture?: unknown, seed = trainingRecipe.value.seed): void {
  const { id, version, params } = trainingRecipe.value;
  const wanted = { ...params, ...defaultsFor("changes", "stop"), ...changes };
  showTraining(core.training.link(id, { version, seed, params: wanted }), gesture);
}

export function suits(info: GeneratorInfo, kind: Kind): boolean {
  return kind === "any" || (info.kind === "platformer") === (kind === "platformer");
}

/** Its defaults, with the same seed, and the same examples if they suit it. */
export function chooseTrainer(info: GeneratorInfo): void {
  const roles: Role[] = suits(info, trainer.value.kind) ? ["built-in examples", "linked examples", "own examples"] : [];
  const params = Object.assign({}, ...roles.map((role) => giving(role, valueFor(role), info)));
  showTraining(core.training.link(info.id, { seed: trainingRecipe.value.seed, params }));
}

/** Makes a corpus the examples, with another trainer if they are of the other kind. */
export function trainOnCorpus(corpus: string, kind: Kind): void {
  const other = [trainer.value, ...core.training.trainers()].find((info) => suits(info, kind));
  if (other && other !== trainer.value)
    showTraining(core.training.link(other.id, { params: giving("own examples", corpus, other) }));
  else changeTraining({ ...giving("linked examples", ""), ...giving("own examples", corpus) });
}

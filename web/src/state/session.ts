// The recipe in the controls, and the level on screen. The address follows the level.
import { batch, computed, signal } from "@preact/signals";
import type { Evaluation, LevelData, Params, Recipe } from "tilewright";
import { core } from "../engine/core.js";
import { Lane } from "../engine/lane.js";
import { beginEntry, setPageKeys, watchAddress, writeLink } from "./address.js";
import { dialog } from "./dialog.js";
import { messageOf, problem, report } from "./problem.js";

const FIRST_LEVEL = { id: "quadtree", seed: "lantern" };

/** Set by `followAddress`, before anything is drawn. */
export const recipe = signal(undefined as unknown as Recipe);
export const generator = computed(() => core.describe(recipe.value.id, recipe.value.version));
export const level = signal<LevelData | null>(null);
/** The recipe of the level on screen. It lags behind the controls while they make no level. */
export const shownRecipe = computed(() => (level.value?.link ? core.readLink(level.value.link).recipe : null));
/** Its link names a corpus or model that it does not hold. */
export const needsOwnFile = computed(() => /&(corpus|model)=file:/.test(level.value?.link ?? ""));
export const evaluation = signal<{ of: LevelData; result: Evaluation } | null>(null);
export const isWorking = signal(false);

const maker = new Lane();
const judge = new Lane();
let lastGesture: unknown;
let requests = 0;

function measure(made: LevelData): void {
  judge
    .run((engine) => engine.evaluate(made))
    .then((result) => {
      evaluation.value = { of: made, result };
    })
    .catch((error) => report("This level could not be measured", error));
}

export function showLevel(made: LevelData): void {
  level.value = made;
  setTimeout(measure, 0, made); // copying a large level to the worker must not hold up its painting
}

/** Shows a level that came from a file. It has no link, so the address holds none. */
export function showWithoutRecipe(read: LevelData): void {
  requests++;
  batch(() => {
    problem.value = null;
    isWorking.value = false;
    showLevel(read);
  });
  beginEntry();
  writeLink("");
}

async function make(wanted: Recipe): Promise<void> {
  const request = ++requests;
  batch(() => {
    recipe.value = wanted;
    problem.value = null;
    isWorking.value = true;
  });
  try {
    const made = await maker.run((engine) => engine.fromLink(wanted.link));
    // While a slider moves, a level that is one step behind is better than none.
    if (request !== requests && lastGesture === undefined) return;
    showLevel(made);
    writeLink(made.link);
  } catch (error) {
    if (request !== requests) return;
    if (/^this level needs the/.test(messageOf(error))) {
      const details = [
        "Its author's own example levels or model are too large for a link. Ask them for the project file, and open it here.",
      ];
      problem.value = {
        title: "This link needs a file",
        details,
        remedy: { label: "Open the project file", run: () => (dialog.value = "open") },
      };
    } else if ((error as Error).name === "InputError") {
      report("These settings make no level", error, {
        label: "Use the defaults",
        run: () => chooseGenerator(wanted.id),
      });
    } else {
      report("The level could not be made", error, { label: "Try again", run: () => void make(wanted) });
    }
  }
  if (request === requests) isWorking.value = false;
}

/** Changes that share a `gesture`, such as one drag of a slider, share a history entry. */
export function openLink(link: string, gesture?: unknown): void {
  if (gesture === undefined || gesture !== lastGesture) beginEntry();
  lastGesture = gesture;
  const { recipe: nearest, problems } = core.readLink(link);
  if (problems.length === 0) return void make(nearest);
  requests++;
  batch(() => {
    if (!level.value) recipe.value = nearest;
    isWorking.value = false;
    problem.value = {
      title: "This link is not quite right",
      details: problems,
      remedy: { label: "Open the nearest valid level", run: () => openLink(nearest.link) },
    };
  });
}

/** The current recipe with some changes. This and its callers throw for a value that a parameter cannot take. */
export function linkWith(changes: Params, seed = recipe.value.seed): string {
  const { id, version, params } = recipe.value;
  return core.link(id, { version, seed, params: { ...params, ...changes } });
}

export function setParams(changes: Params, gesture?: unknown): void {
  openLink(linkWith(changes), gesture);
}

export function setSeed(seed: string, gesture?: unknown): void {
  openLink(linkWith({}, seed), gesture);
}

export function chooseGenerator(id: string, params: Params = {}): void {
  openLink(core.link(id, { seed: recipe.value.seed, params }));
}

/** Leaves whatever view is open, in one history entry. */
export function openInPlayground(link: string): void {
  openLink(link);
  setPageKeys({ view: undefined }, { newEntry: false });
}

export function followAddress(): void {
  watchAddress((link) => {
    lastGesture = followAddress; // the browser has made this entry already
    openLink(link || core.link(FIRST_LEVEL.id, FIRST_LEVEL), followAddress);
    lastGesture = undefined;
  });
}

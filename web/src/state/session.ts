// The recipe in the controls, and the level on screen. The address follows the level.

import { batch, computed, signal } from "@preact/signals";
import type { Evaluation, Fault, Grid, LevelData, Params, Recipe } from "tilewright";
import { firstLink } from "tilewright";
import { core, engineHolds, needWholeEngine } from "../engine/core.js";
import { codeOf, isBadInput } from "../engine/errors.js";
import { Lane } from "../engine/lane.js";
import { parcelOf } from "../engine/parcel.js";
import { setPageKeys, splitHash, watchAddress, writeLink } from "./address.js";
import { declarationOf, linkOf, valuesOf } from "./declared.js";
import { beginEntry } from "./history.js";
import { type Problem, problem, report, sentenceOf } from "./problem.js";
import { UNDECIDED } from "./scene.js";

const FIRST_SEED = "lantern";

/** Set by `followAddress`, before anything is drawn. */
export const recipe = signal(undefined as unknown as Recipe);
export const generator = computed(() => declarationOf(recipe.value));
export const level = signal<LevelData | null>(null);
/** The recipe of the level on screen. It lags behind the controls while they make no level. */
export const shownRecipe = computed(() => (level.value?.link ? core.readLink(level.value.link).recipe : null));
export const shownGenerator = computed(() => shownRecipe.value && declarationOf(shownRecipe.value));
/** Its link names a corpus or model that it does not hold. */
export const needsOwnFile = computed(() => {
  const shown = shownRecipe.value;
  const names = shown ? [...valuesOf(shown, "corpus"), ...valuesOf(shown, "model")] : [];
  return names.some((name) => String(name).startsWith("file:"));
});
export const evaluation = signal<{ of: LevelData; result: Evaluation } | null>(null);
/** The recipe came from the address, and the user has not changed it since. */
export const cameByAddress = signal(true);
export const isWorking = signal(false);
const isFetching = signal(false);
/** The wait is for a generator that the first download left out. */
export const awaitsGenerator = computed(() => isWorking.value && isFetching.value);
/** What a tool on the canvas changes: the recipe of the level on screen, with any changes on their way to it. */
export const drawnRecipe = computed(() => {
  const shown = shownRecipe.value;
  return isWorking.value && shownGenerator.value === generator.value ? recipe.value : shown;
});

/** The level that is on its way, as far as it has got. */
export const glimpse = signal<Grid | null>(null);
isWorking.subscribe(() => {
  glimpse.value = null;
});

/** Where it is not made yet, the last level shows through, so a moving slider does not flicker. */
function showGlimpse(grid: Grid): void {
  const last = glimpse.value ?? level.value;
  if (!isWorking.value) return;
  if (last?.width === grid.width && last.height === grid.height && last.kind === grid.kind)
    grid.tiles = grid.tiles.map((tile, i) => (tile === UNDECIDED ? (last.tiles[i] as number) : tile));
  glimpse.value = grid;
}

const maker = new Lane(showGlimpse);
const judge = new Lane();
let lastGesture: unknown;
let requests = 0;

function measure(made: LevelData): void {
  judge
    .run(async (engine) => engine.evaluate(await parcelOf(made)))
    .then((result) => {
      evaluation.value = { of: made, result };
    })
    .catch((error) => report("This level could not be measured", error));
}

export function showLevel(made: LevelData): void {
  if (!made.link) made.rules = "arcade"; // a level from a file has no version to say
  batch(() => {
    level.value = made;
    glimpse.value = null;
  });
  setTimeout(measure, 0, made); // copying a large level to the worker must not hold up its painting
}

/** Acts now, or else once the level that is on its way has come or failed. */
export function afterWork(act: () => void): void {
  let hasActed = false;
  const stop = isWorking.subscribe((isBusy) => {
    if (isBusy || hasActed) return;
    hasActed = true;
    queueMicrotask(() => {
      stop();
      act();
    });
  });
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

/** Resets only the parameter at fault, if one is named. */
function remedyFor(wanted: Recipe, { param }: Fault): Problem["remedy"] {
  const faulty = declarationOf(wanted).params.find(({ name }) => name === param);
  return faulty && wanted.params[faulty.name] !== faulty.default
    ? { label: `Reset ${faulty.label}`, run: () => openLink(linkOf(wanted, { [faulty.name]: faulty.default })) }
    : { label: "Use the defaults", run: () => chooseGenerator(wanted) };
}

async function make(wanted: Recipe): Promise<void> {
  const request = ++requests;
  batch(() => {
    recipe.value = wanted;
    problem.value = null;
    isWorking.value = true;
    isFetching.value = false;
  });
  try {
    const made = await maker.run((engine) => engine.fromLink(wanted.link));
    // While a slider moves, a level that is one step behind is better than none.
    if (request !== requests && lastGesture === undefined) return;
    showLevel(made);
    writeLink(made.link);
  } catch (error) {
    const missing = /^needs-(corpus|model|training)$/.test(String(codeOf(error)))
      ? await import("./missing.js").catch(() => undefined)
      : undefined;
    const isFound = await missing?.findMissing(wanted);
    if (request !== requests) return;
    if (isFound) return make(wanted);
    if (missing) {
      problem.value = missing.problemOfMissing(wanted, codeOf(error) === "needs-training");
    } else if (isBadInput(error)) {
      report("These settings make no level", error, remedyFor(wanted, error as Fault));
    } else {
      report("The level could not be made", error, { label: "Try again", run: () => void make(wanted) });
    }
  }
  if (request === requests) isWorking.value = false;
}

function openHeldLink(link: string): void {
  const { recipe: nearest, faults } = core.readLink(link);
  if (faults.length === 0) return void make(nearest);
  requests++;
  batch(() => {
    if (!level.value) recipe.value = nearest;
    isWorking.value = false;
    problem.value = {
      title: "This link is not quite right",
      details: faults.map(sentenceOf),
      remedy: { label: "Open the nearest valid level", run: () => openLink(nearest.link) },
    };
  });
}

async function fetchThenOpen(link: string): Promise<void> {
  const request = ++requests;
  batch(() => {
    problem.value = null;
    isWorking.value = isFetching.value = true;
  });
  try {
    await needWholeEngine();
    if (request === requests) openHeldLink(link);
  } catch (error) {
    if (request !== requests) return;
    isWorking.value = false;
    report("The level could not be made", error, { label: "Try again", run: () => void fetchThenOpen(link) });
  }
}

/** Changes that share a `gesture`, such as one drag of a slider, share a history entry. */
export function openLink(link: string, gesture?: unknown): void {
  if (gesture === undefined || gesture !== lastGesture) beginEntry();
  lastGesture = gesture;
  batch(() => {
    cameByAddress.value = gesture === followAddress;
    if (engineHolds(link)) openHeldLink(link);
    else void fetchThenOpen(link);
  });
}

/** The current recipe with some changes. This and its callers throw for a value that a parameter cannot take. */
export function linkWith(changes: Params, seed = recipe.value.seed): string {
  return linkOf(recipe.value, changes, seed);
}

export function setParams(changes: Params, gesture?: unknown): void {
  openLink(linkWith(changes), gesture);
}

export function setSeed(seed: string, gesture?: unknown): void {
  openLink(linkWith({}, seed), gesture);
}

/** Its defaults, with the current seed. The link is spelt out, since the engine may not hold this generator yet. */
export function chooseGenerator({ id, version }: Pick<Recipe, "id" | "version">): void {
  openLink(`#g=${id}&seed=${encodeURIComponent(recipe.value.seed)}&v=${version}`);
}

/** The same seed and changes, in another version. What was at a default takes that version's default. */
export function chooseVersion(version: number): void {
  openLink(recipe.value.link.replace(/\d+$/, String(version)));
}

/** Leaves whatever view is open, in one history entry. */
export function openInPlayground(link: string): void {
  openLink(link);
  setPageKeys({ view: undefined }, { newEntry: false });
}

/** The link that the address holds, or else the first level's. */
export function addressedLink(): string {
  return splitHash(location.hash).link || firstLink(FIRST_SEED);
}

export function followAddress(): void {
  watchAddress(() => {
    lastGesture = followAddress; // the browser has made this entry already
    openLink(addressedLink(), followAddress);
    lastGesture = undefined;
  });
}

// Keeps an endless level's camera and its link in step: the link's window is what the canvas shows.

import { computed, effect, untracked } from "@preact/signals";
import type { Recipe, Rect } from "tilewright";
import { ChunkStream } from "../state/chunks.js";
import { can, changing, declarationOf, linkOf, valuesOf } from "../state/declared.js";
import type { Scene } from "../state/scene.js";
import { drawnRecipe, openLink, shownRecipe, recipe as wantedRecipe } from "../state/session.js";
import { viewer } from "./mainViewer.js";

const WIDEST_VIEW = 700;
const REST_MS = 200;
/** Tiles at the edge are drawn by their neighbours. */
const MARGIN = 2;

export const chunks = new ChunkStream();
export const endlessRecipe = computed(() => (can(shownRecipe.value, "endless") ? shownRecipe.value : null));

let framed = "";
/** Windows that the camera itself asked for. When their levels come, it must not jump back to them. */
const fromCamera = new Set<string>();

export function windowOf(recipe: Recipe): Rect {
  const [x = 0, y = 0, width = 0, height = 0] = valuesOf(recipe, "endless").map(Number);
  return { x, y, width, height };
}

/** The nearest window to `area` that the recipe's parameters allow. */
function allowedWindow(recipe: Recipe, area: Rect): Recipe {
  const info = declarationOf(recipe);
  const params = { ...recipe.params };
  for (const [name, value] of Object.entries(changing(info, "endless", area.x, area.y, area.width, area.height))) {
    const { min, max } = info.params.find((param) => param.name === name) ?? {};
    params[name] = Math.max(min ?? -Infinity, Math.min(max ?? Infinity, Number(value)));
  }
  return { ...recipe, params };
}

export function visibleArea(margin = 0): Rect {
  const { centre, canvas, scale } = viewer.camera;
  const side = (pixels: number): number => Math.min(2040, Math.max(8, Math.round(pixels / scale)));
  const corner = (middle: number, length: number): number => Math.round(middle - length / 2);
  const [width, height] = [side(canvas.width), side(canvas.height)];
  return {
    x: corner(centre.x, width) - margin,
    y: corner(centre.y, height) - margin,
    width: width + 2 * margin,
    height: height + 2 * margin,
  };
}

export function endlessScene(recipe: Recipe): Scene {
  viewer.moves.value;
  chunks.arrivals.value;
  const { camera } = viewer;
  const wanted = windowOf(recipe);
  const key = JSON.stringify(wanted);
  const movedElsewhere = key !== framed && !fromCamera.delete(key);
  framed = key;
  if (movedElsewhere || camera.world) {
    camera.world = null;
    camera.home = wanted;
    camera.widestView = Math.max(WIDEST_VIEW, wanted.width, wanted.height);
    camera.fit();
  }
  const area = visibleArea(MARGIN);
  return { grid: chunks.read(recipe, area), origin: area };
}

effect(() => {
  const wanted = wantedRecipe.value;
  untracked(() => {
    if (wanted && endlessRecipe.value?.id === wanted.id && JSON.stringify(windowOf(wanted)) === framed)
      chunks.expect(wanted, visibleArea(MARGIN));
  });
});

effect(() => {
  viewer.moves.value;
  if (!untracked(() => endlessRecipe.value) || viewer.camera.world || !viewer.takesKeys) return;
  const timer = setTimeout(() => {
    if (!endlessRecipe.value || !can(drawnRecipe.value, "endless")) return;
    const { isFitted, home } = viewer.camera;
    const moved = allowedWindow(drawnRecipe.value as Recipe, isFitted ? home : visibleArea());
    const key = JSON.stringify(windowOf(moved));
    if (key === framed) return;
    fromCamera.add(key);
    openLink(linkOf(moved), home);
  }, REST_MS);
  return () => clearTimeout(timer);
});

// Keeps an endless cave's camera and its link in step: the link's window is what the canvas shows.
import { computed, effect, untracked } from "@preact/signals";
import type { Recipe, Rect } from "tilewright";
import type { Scene } from "../canvas/scene.js";
import { setParams, shownRecipe } from "../state/session.js";
import { ChunkStream } from "./chunks.js";
import { viewer } from "./viewer.js";

const WIDEST_VIEW = 700;
const FARTHEST = 2e9;
const REST_MS = 200;

export const chunks = new ChunkStream();
export const endlessRecipe = computed(() =>
  shownRecipe.value && "chunk" in shownRecipe.value.params ? shownRecipe.value : null,
);

let framed = "";
/** Windows that the camera itself asked for. When their levels come, it must not jump back to them. */
const fromCamera = new Set<string>();

export function windowOf({ params }: Recipe): Rect {
  return { x: Number(params.x), y: Number(params.y), width: Number(params.width), height: Number(params.height) };
}

export function visibleArea(margin = 0): Rect {
  const { centre, canvas, scale } = viewer.camera;
  const side = (pixels: number): number => Math.min(2040, Math.max(8, Math.round(pixels / scale)));
  const corner = (middle: number, length: number): number =>
    Math.max(-FARTHEST, Math.min(FARTHEST, Math.round(middle - length / 2)));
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
  const area = visibleArea(2);
  return { grid: chunks.read(recipe, area), origin: area };
}

effect(() => {
  viewer.moves.value;
  if (!untracked(() => endlessRecipe.value) || viewer.camera.isFitted || viewer.camera.world || !viewer.takesKeys)
    return;
  const timer = setTimeout(() => {
    if (!endlessRecipe.value) return;
    const area = visibleArea();
    if (JSON.stringify(area) === framed) return;
    fromCamera.add(JSON.stringify(area));
    setParams({ ...area }, viewer.camera.home);
  }, REST_MS);
  return () => clearTimeout(timer);
});

import { computed } from "@preact/signals";
import type { Grid } from "tilewright";
import type { Scene } from "../state/scene.js";
import { evaluation, glimpse, level } from "../state/session.js";
import { replayedScene } from "../state/timeline.js";
import { overlay, overlayName, toolScene } from "../state/tools.js";
import { endlessRecipe, endlessScene, windowOf } from "./endless.js";

/** Computed apart, so that a measurement with no route to show does not paint the level again. */
const shownRoute = computed(() => {
  const measured = evaluation.value;
  if (!measured || measured.of !== level.value) return undefined;
  const isStuck = measured.of.kind === "platformer" && measured.result.completable === false;
  return overlayName.value === "route" || isStuck ? measured.result.route : undefined;
});

/** The level, or a changed copy of it, with the overlay that the user chose. */
export function withOverlay(grid: Grid): Scene {
  return {
    grid,
    tint: overlay.value ?? undefined,
    route: shownRoute.value,
    marks: overlayName.value ? [] : level.value?.labels,
  };
}

/** What the playground's canvas shows. Reads signals. */
export function currentScene(): Scene | null {
  const special = replayedScene.value ?? toolScene.value;
  if (!special && glimpse.value) return { grid: glimpse.value, partOf: level.value ?? undefined };
  if (special || !level.value) return special;
  if (!endlessRecipe.value) return withOverlay(level.value);
  return {
    ...endlessScene(endlessRecipe.value),
    tint: overlay.value ? { ...overlay.value, at: windowOf(endlessRecipe.value) } : undefined,
  };
}

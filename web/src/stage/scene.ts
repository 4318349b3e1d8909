import type { Scene } from "../canvas/scene.js";
import { level } from "../state/session.js";
import { replayedScene } from "../state/timeline.js";
import { endlessRecipe, endlessScene } from "./endless.js";

/** What the playground's canvas shows. Reads signals. */
export function currentScene(): Scene | null {
  if (replayedScene.value) return replayedScene.value;
  if (endlessRecipe.value) return endlessScene(endlessRecipe.value);
  return level.value && { grid: level.value, marks: level.value.labels };
}

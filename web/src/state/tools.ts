import { computed, effect, signal } from "@preact/signals";
import type { Overlay, OverlayName } from "tilewright";
import { Lane } from "../engine/lane.js";
import { pageKeys } from "./address.js";
import { report } from "./problem.js";
import type { Scene } from "./scene.js";
import { level, recipe } from "./session.js";
import { position } from "./timeline.js";

export type ToolName = "look" | "play" | "solution" | "draw" | "infer" | "styles";

export const tool = signal<ToolName>("look");
/** What the current tool shows in place of the plain level. */
export const toolScene = signal<Scene | null>(null);
export const overlayName = signal<OverlayName | "route" | "">("");
export const overlay = signal<Overlay | null>(null);

const overlays = new Lane();

effect(() => {
  const name = overlayName.value;
  const shown = level.value;
  if (
    !shown ||
    !name ||
    name === "route" ||
    (name !== "changes" && shown.kind !== "dungeon" && shown.kind !== "cave")
  ) {
    overlay.value = null;
    return;
  }
  if (overlay.peek()?.field.values.length !== shown.tiles.length) overlay.value = null;
  overlays
    .run((engine) => engine.overlay(shown, name))
    .then((made) => {
      if (overlayName.value === name && level.value === shown) overlay.value = made;
    })
    .catch((error) => report("The overlay could not be made", error));
});

effect(() => {
  if (position.value !== null) tool.value = "look";
});

// Another generator, or another step of a lesson, is first there to be looked at.
const subject = computed(() =>
  [recipe.value?.id, recipe.value?.version, pageKeys.value.lesson, pageKeys.value.step].join(),
);
subject.subscribe(() => {
  tool.value = "look";
});

const lessonStep = computed(() => pageKeys.value.lesson && [pageKeys.value.lesson, pageKeys.value.step].join());
lessonStep.subscribe((step) => {
  if (step) overlayName.value = "";
});

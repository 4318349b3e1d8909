import { computed, effect, signal } from "@preact/signals";
import type { Overlay, OverlayName } from "tilewright";
import { Lane } from "../engine/lane.js";
import { pageKeys, setPageKeys } from "./address.js";
import { report } from "./problem.js";
import type { Scene } from "./scene.js";
import { cameByAddress, level, recipe } from "./session.js";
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

// A run is of one level, so it leaves the address when the user goes on to another.
level.subscribe(() => {
  if (pageKeys.peek().run !== undefined && !cameByAddress.peek()) setPageKeys({ run: undefined }, { newEntry: false });
});

/** Not empty while the address asks for play. */
const invitation = computed(() => {
  const { run, play } = pageKeys.value;
  return cameByAddress.value && (run ?? play) !== undefined ? [run, play].join() : "";
});
invitation.subscribe((asked) => {
  if (asked) tool.value = "play";
});

// Another generator, or another step of a lesson, is first there to be looked at.
const subject = computed(() =>
  [recipe.value?.id, recipe.value?.version, pageKeys.value.lesson, pageKeys.value.step].join(),
);
subject.subscribe(() => {
  tool.value = invitation.peek() ? "play" : "look";
});

const lessonStep = computed(() => pageKeys.value.lesson && [pageKeys.value.lesson, pageKeys.value.step].join());
lessonStep.subscribe((step) => {
  if (step) overlayName.value = "";
});

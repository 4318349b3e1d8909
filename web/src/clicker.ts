// While presenting, a clicker's keys go through a lesson, or else through the steps of the level on screen.
import { pageKeys } from "./state/address.js";
import { clicker } from "./state/teaching.js";
import { position, seek } from "./state/timeline.js";
import { tool } from "./state/tools.js";

const DIRECTIONS: Record<string, 1 | -1> = {
  PageDown: 1,
  PageUp: -1,
  ArrowRight: 1,
  ArrowLeft: -1,
  ArrowDown: 1,
  ArrowUp: -1,
};

function handleKey(event: KeyboardEvent): void {
  const by = DIRECTIONS[event.key];
  if (!by || pageKeys.value.layout !== "present" || event.altKey || event.ctrlKey || event.metaKey) return;
  // Some clickers send arrows, which also belong to games, sliders and the canvas.
  const hasOwnArrows =
    tool.value !== "look" || !!(event.target as Element).closest?.("input, select, textarea, canvas");
  const dialog = document.querySelector<HTMLDialogElement>("dialog[open]");
  if (event.key.startsWith("Arrow") && (hasOwnArrows || dialog)) return;
  event.preventDefault();
  dialog?.close();
  if (clicker.advance) clicker.advance(by);
  else if (!pageKeys.value.view) void seek((last) => (position.value ?? (by > 0 ? -1 : last)) + by);
}

export function listenForClicker(): void {
  addEventListener("keydown", handleKey, { capture: true });
}

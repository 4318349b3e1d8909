// What the page knows of the screen that it is on.
import { type ReadonlySignal, signal } from "@preact/signals";

function mediaSignal(query: string): ReadonlySignal<boolean> {
  const media = matchMedia(query);
  const matches = signal(media.matches);
  media.addEventListener("change", () => {
    matches.value = media.matches;
  });
  return matches;
}

export const prefersDark = mediaSignal("(prefers-color-scheme: dark)");
export const prefersStillness = mediaSignal("(prefers-reduced-motion: reduce)");
/** A finger is the main pointer, so there are no tooltips, and probably no keys. */
export const isTouch = mediaSignal("(pointer: coarse)");
/** A row of buttons has no room for their words. */
export const isCramped = mediaSignal("(max-width: 1050px)");
export const isInFrame = window.self !== window.top;

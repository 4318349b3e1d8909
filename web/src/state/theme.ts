import { computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { readStored, writeStored } from "./storage.js";

function mediaSignal(query: string): ReadonlySignal<boolean> {
  const media = matchMedia(query);
  const matches = signal(media.matches);
  media.addEventListener("change", () => {
    matches.value = media.matches;
  });
  return matches;
}

const systemIsDark = mediaSignal("(prefers-color-scheme: dark)");
const chosen = signal(readStored("theme"));

export const prefersStillness = mediaSignal("(prefers-reduced-motion: reduce)");
export const isDark = computed(() => chosen.value === "dark" || (chosen.value !== "light" && systemIsDark.value));

export function toggleTheme(): void {
  chosen.value = isDark.value ? "light" : "dark";
  writeStored("theme", chosen.value);
}

effect(() => {
  document.documentElement.dataset.theme = isDark.value ? "dark" : "light";
});

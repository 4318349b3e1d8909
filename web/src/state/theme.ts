import { computed, effect, signal } from "@preact/signals";
import { prefersDark } from "./device.js";
import { readStored, writeStored } from "./storage.js";

const chosen = signal(readStored("theme"));

export const isDark = computed(() => chosen.value === "dark" || (chosen.value !== "light" && prefersDark.value));

export function toggleTheme(): void {
  chosen.value = isDark.value ? "light" : "dark";
  writeStored("theme", chosen.value);
}

effect(() => {
  document.documentElement.dataset.theme = isDark.value ? "dark" : "light";
});

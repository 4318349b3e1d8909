import { signal } from "@preact/signals";

export interface Problem {
  title: string;
  details: string[];
  remedy?: { label: string; run(): void };
}

/** What went wrong last. It shows above the last good level. */
export const problem = signal<Problem | null>(null);
/** A passing confirmation. */
export const toast = signal("");

let toastTimer: ReturnType<typeof setTimeout> | undefined;

export function announce(text: string): void {
  toast.value = text;
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => {
    toast.value = "";
  }, 3000);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function report(title: string, error: unknown, remedy?: Problem["remedy"]): void {
  problem.value = { title, details: [messageOf(error)], remedy };
}

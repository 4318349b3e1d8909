import { signal } from "@preact/signals";
import type { Fault } from "tilewright";

export interface Problem {
  title: string;
  details: string[];
  /** For the user to select and copy. */
  text?: string;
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

/** The core's messages are clauses, fit for a command line. */
export function asSentence(message: string, param = ""): string {
  const text = param && message.startsWith(`${param} `) ? message : message.charAt(0).toUpperCase() + message.slice(1);
  return /[.!?]$/.test(text) ? text : `${text}.`;
}

/** An error or a link's fault, for people. If it starts with the parameter at fault, that name keeps its case. */
export function sentenceOf(error: unknown): string {
  const { message = String(error), param } = (error ?? {}) as Partial<Fault>;
  return asSentence(message, param);
}

export function report(title: string, error: unknown, remedy?: Problem["remedy"]): void {
  problem.value = { title, details: [sentenceOf(error)], remedy };
}

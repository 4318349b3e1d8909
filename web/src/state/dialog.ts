import { signal } from "@preact/signals";

/** Which of the header's dialogs is open. */
export const dialog = signal<"open" | "save" | "share" | "lesson" | null>(null);

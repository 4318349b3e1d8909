// The programs that the user has typed lately, mistakes and all. A preset, a lesson's next step or another view takes
// the editor's text away, and only a valid program is in the link.
import { signal } from "@preact/signals";
import { readStored, writeStored } from "../state/storage.js";

const MOST_KEPT = 8;
const LONGEST = 20_000;

function stored(): string[] {
  try {
    return JSON.parse(readStored("programs") ?? "").filter((text: unknown) => typeof text === "string");
  } catch {
    return [];
  }
}

/** Newest first. */
export const drafts = signal(stored());

/** An edit of the newest draft replaces it. An edit of any other text starts a new one. */
export function keepDraft(before: string, after: string): void {
  if (!after.trim() || after.length > LONGEST) return;
  const others = drafts.value.filter((text, i) => text !== after && (i > 0 || text !== before));
  drafts.value = [after, ...others].slice(0, MOST_KEPT);
  writeStored("programs", JSON.stringify(drafts.value));
}

import type { LevelData } from "tilewright";
import { core } from "../engine/core.js";

export function download({ name, bytes }: { name: string; bytes: BlobPart }): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob([bytes]));
  anchor.download = name;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

/** Any text as part of a file name that is safe on every system. It may come out empty. */
export function safeName(text: string): string {
  return [...text.replace(/[^\p{L}\p{N}]+/gu, "-")].slice(0, 40).join("").replace(/^-|-$/g, "");
}

export function stemOf({ link }: LevelData): string {
  if (!link) return "level";
  const { id, seed } = core.readLink(link).recipe;
  return [id, safeName(seed)].filter(Boolean).join("-");
}

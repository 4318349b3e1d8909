import type { LevelData } from "tilewright";
import { core } from "../engine/core.js";

export function download({ name, bytes }: { name: string; bytes: BlobPart }): void {
  const anchor = document.createElement("a");
  anchor.href = URL.createObjectURL(new Blob([bytes]));
  anchor.download = name;
  anchor.click();
  setTimeout(() => URL.revokeObjectURL(anchor.href), 60_000);
}

/** A file name for a level, safe on every system whatever its seed. */
export function stemOf({ link }: LevelData): string {
  if (!link) return "level";
  const { id, seed } = core.readLink(link).recipe;
  const safe = [...seed.replace(/[^\p{L}\p{N}]+/gu, "-")].slice(0, 40).join("");
  return `${id}-${safe}`.replace(/-+/g, "-").replace(/-$/, "");
}

import type { Kind } from "tilewright";

export const headings: Record<Kind, string> = {
  dungeon: "Dungeons",
  cave: "Caves",
  platformer: "Platformers",
  any: "Any map",
};

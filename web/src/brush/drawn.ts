// What the user has drawn on the level on screen: its pins if its generator takes them, and otherwise its edits.
import type { Grid, Point } from "tilewright";
import { core } from "../engine/core.js";
import { can, changing, declarationOf, linkOf, valuesOf } from "../state/declared.js";
import { drawnRecipe, openLink } from "../state/session.js";

export function takesPins(): boolean {
  return can(drawnRecipe.value, "pins");
}

export function drawnText(): string {
  const recipe = drawnRecipe.value;
  return recipe ? String(valuesOf(recipe, takesPins() ? "pins" : "edits")[0] ?? "") : "";
}

export function isStair({ kind }: Grid, symbol: string): boolean {
  return (kind === "dungeon" || kind === "cave") && (symbol === "<" || symbol === ">");
}

/** The drawing with these cells added. A stair moves: it is at the last of them, and nowhere else. */
export function withDrawn(level: Grid, cells: Point[], symbol: string): string {
  const before = drawnText();
  const moves = isStair(level, symbol) && can(drawnRecipe.value, "stairs") && cells.length > 0;
  if (!moves) return core.addEdits(before, cells, symbol);
  const earlier = core.listEdits(before).filter(({ tile }) => tile === symbol);
  return core.addEdits(core.addEdits(before, earlier, ""), cells.slice(-1), symbol);
}

/** Throws if the link has no room for it. */
export function setDrawn(text: string, gesture?: unknown): void {
  const recipe = drawnRecipe.value;
  if (recipe) openLink(linkOf(recipe, changing(declarationOf(recipe), takesPins() ? "pins" : "edits", text)), gesture);
}

// What the user has drawn on the level on screen: its pins if its generator takes them, and otherwise its edits.
import { can, changing, declarationOf, linkOf, valuesOf } from "../state/declared.js";
import { drawnRecipe, openLink } from "../state/session.js";

export function takesPins(): boolean {
  return can(drawnRecipe.value, "pins");
}

export function drawnText(): string {
  const recipe = drawnRecipe.value;
  return recipe ? String(valuesOf(recipe, takesPins() ? "pins" : "edits")[0] ?? "") : "";
}

/** Throws if the link has no room for it. */
export function setDrawn(text: string, gesture?: unknown): void {
  const recipe = drawnRecipe.value;
  if (recipe) openLink(linkOf(recipe, changing(declarationOf(recipe), takesPins() ? "pins" : "edits", text)), gesture);
}

import type { Recipe } from "tilewright";

/** The picture that the build made of one version of a generator. */
export function thumbnailOf({ id, version }: Pick<Recipe, "id" | "version">): string {
  return `./thumbnail-${id}-${version}.png`;
}

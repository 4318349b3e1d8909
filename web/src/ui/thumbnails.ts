import type { Recipe } from "tilewright";
import { host } from "#host";

/** The picture that the build made of one version of a generator. */
export function thumbnailOf({ id, version }: Pick<Recipe, "id" | "version">): string {
  return host.pictureUrl(`thumbnail-${id}-${version}.png`);
}

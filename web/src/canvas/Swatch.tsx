import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Grid } from "tilewright";
import { columnOf } from "../state/tiles.js";
import { Picture } from "./Thumbnail.js";

/** One tile, in the art of `like`. */
export function Swatch({
  like,
  tile,
  name,
}: {
  like: Pick<Grid, "kind" | "palette">;
  tile: string;
  name: string;
}): VNode {
  const grid = useMemo(() => columnOf(tile, like), [like.kind, like.palette?.id, tile]);
  return <Picture grid={grid} partOf={grid} label={name} />;
}

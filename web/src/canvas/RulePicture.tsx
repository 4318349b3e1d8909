import type { ComponentChildren, VNode } from "preact";
import { useMemo } from "preact/hooks";
import { gridOf, type Kind } from "tilewright";
import { Picture } from "./Thumbnail.js";
import "../styles/rule-picture.css";

const TILE_PIXELS = 32;
const TILE_REM = 1.75;

interface Props {
  /** Rows parted by "/". */
  text: string;
  kind: Kind;
  label: string;
  /** One for each cell, laid over it. */
  children?: ComponentChildren;
}

/** One side of a rewrite rule, in the level's art. "Any tile" is drawn as a cell that is not decided. */
export function RulePicture({ text, kind, label, children }: Props): VNode {
  const grid = useMemo(() => gridOf(text.replaceAll("_", " ").split("/"), kind), [text, kind]);
  const pixels = TILE_PIXELS * Math.max(grid.width, grid.height);
  return (
    <div
      class="rule-picture"
      style={{ width: `${grid.width * TILE_REM}rem`, "--columns": grid.width, "--rows": grid.height }}
    >
      <Picture grid={grid} partOf={grid} label={`${label}: ${text}`} pixels={pixels} />
      {children}
    </div>
  );
}

import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import type { Grid, Point } from "tilewright";
import { LevelCanvas } from "../canvas/LevelCanvas.js";
import { Viewer } from "../canvas/viewer.js";
import { isTouch } from "../state/device.js";
import { withTile } from "../state/tiles.js";
import { Palette } from "./Palette.js";
import { boxAt, cellsBetween, isInside, useTool } from "./pointer.js";

interface Props {
  name: string;
  grid: Grid;
  tiles: Record<string, string>;
  /** The tile that is chosen at first, if it is among them. */
  first: string;
  /** A drag fills the rectangle that it spans. */
  drawsBoxes?: boolean;
  onDraw(grid: Grid, gesture: unknown): void;
}

function cellsOfBox(from: Point, to: Point): Point[] {
  return cellsBetween(from, { x: from.x, y: to.y }).flatMap((start) => cellsBetween(start, { x: to.x, y: start.y }));
}

/** A small grid to draw on, and its palette. */
export function Easel({ name, grid, tiles, first, drawsBoxes, onDraw }: Props): VNode {
  const viewer = useMemo(() => new Viewer(), []);
  const picked = useSignal(first);
  const chosen = picked.value in tiles ? picked.value : (Object.keys(tiles)[0] ?? "");
  const stroke = useRef<{ from: Point; before: Grid } | null>(null);
  const paint = (to: Point): void => {
    if (!stroke.current) return;
    const { from, before } = stroke.current;
    const cells = (drawsBoxes ? cellsOfBox : cellsBetween)(from, to).filter((cell) => isInside(grid, cell));
    const drawn = withTile(before, cells, chosen);
    if (!drawsBoxes) Object.assign(stroke.current, { from: to, before: drawn });
    const differs = (tile: number, i: number): boolean =>
      tile !== grid.tiles[i] || drawn.entries?.[i] !== grid.entries?.[i];
    if (drawn.tiles.some(differs)) onDraw(drawn, stroke.current);
  };
  const cursor = useTool(viewer, {
    press(cell) {
      stroke.current = { from: cell, before: grid };
      paint(cell);
    },
    drag: paint,
    release() {},
  });
  const marks = cursor.value ? [boxAt(cursor.value)] : [];
  useLayoutEffect(() => viewer.show({ grid, marks }));
  return (
    <>
      <div class="easel">
        <LevelCanvas
          viewer={viewer}
          description={`${name}. ${isTouch.value ? "Drag to draw" : "Draw with the pointer, or with the arrows and Space"}.`}
        />
      </div>
      <Palette
        like={grid}
        tiles={tiles}
        chosen={chosen}
        onChoose={(symbol) => {
          picked.value = symbol;
        }}
      />
    </>
  );
}

import { type Signal, useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import type { Grid, Mark, Point } from "tilewright";
import { arrowKeys } from "../canvas/gestures.js";
import type { Tool, Viewer } from "../canvas/viewer.js";

export function boxAt({ x, y }: Point, tone: Mark["tone"] = "focus"): Mark {
  return { shape: "box", x, y, width: 1, height: 1, tone, text: "", kept: false };
}

export function isInside({ width, height }: Grid, { x, y }: Point): boolean {
  return x >= 0 && y >= 0 && x < width && y < height;
}

/** The cells from `from` to `to`, each sharing a side with the last, so a quick drag leaves no holes. */
export function cellsBetween(from: Point, to: Point): Point[] {
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const length = Math.abs(dx) + Math.abs(dy);
  return Array.from({ length: length + 1 }, (_, i) => {
    const across = length && Math.round((i * Math.abs(dx)) / length);
    return { x: from.x + Math.sign(dx) * across, y: from.y + Math.sign(dy) * (i - across) };
  });
}

/** Gives a viewer's drags to `tool`. By keyboard, the arrows move a cursor and Space or Enter is the button. */
export function useTool(viewer: Viewer, tool: Tool): Signal<Point | null> {
  const cursor = useSignal<Point | null>(null);
  const latest = useRef(tool);
  latest.current = tool;
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const isButton = ({ key }: KeyboardEvent): boolean => key === " " || key === "Enter";
    let isDown = false;
    const onKeyDown = (event: KeyboardEvent): void => {
      const arrow = arrowKeys[event.key];
      const { centre, world } = viewer.camera;
      if (!world || (!arrow && !isButton(event))) return;
      event.preventDefault();
      const from = cursor.value ?? { x: Math.floor(centre.x), y: Math.floor(centre.y) };
      const limit = (value: number, size: number): number => Math.max(0, Math.min(size - 1, value));
      cursor.value = {
        x: limit(from.x + (arrow?.x ?? 0), world.width),
        y: limit(from.y + (arrow?.y ?? 0), world.height),
      };
      if (isDown) latest.current.drag(cursor.value);
      else if (!arrow) latest.current.press(cursor.value);
      isDown ||= !arrow;
    };
    const onKeyUp = (event: KeyboardEvent): void => {
      if (!isDown || !isButton(event)) return;
      isDown = false;
      latest.current.release();
    };
    viewer.canvas?.addEventListener("keydown", onKeyDown, { signal });
    viewer.canvas?.addEventListener("keyup", onKeyUp, { signal });
    viewer.canvas?.classList.add("has-tool");
    viewer.takesKeys = false;
    viewer.tool = {
      press: (cell) => latest.current.press(cell),
      drag: (cell) => latest.current.drag(cell),
      release: () => latest.current.release(),
    };
    return () => {
      listening.abort();
      viewer.canvas?.classList.remove("has-tool");
      viewer.takesKeys = true;
      viewer.tool = undefined;
    };
  }, [viewer]);
  return cursor;
}

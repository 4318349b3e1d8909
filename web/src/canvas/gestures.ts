// Pan, zoom and fit, by mouse, touch and keys.
import type { Point } from "tilewright";
import { pageKeys } from "../state/address.js";
import { isInFrame } from "../state/device.js";
import type { Viewer } from "./viewer.js";

export const ZOOM_STEP = 1.4;
/** A second finger lands within about this long of the first. */
const SECOND_FINGER_MS = 120;
export const arrowKeys: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

function handleKey(viewer: Viewer, event: KeyboardEvent): void {
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  const arrow = viewer.takesKeys ? arrowKeys[event.key] : undefined;
  const stride = 64 * devicePixelRatio;
  if (arrow) viewer.move((camera) => camera.panBy(-arrow.x * stride, -arrow.y * stride));
  else if (event.key === "+" || event.key === "=") viewer.move((camera) => camera.zoomBy(ZOOM_STEP));
  else if (event.key === "-") viewer.move((camera) => camera.zoomBy(1 / ZOOM_STEP));
  else if (event.key === "0") viewer.move((camera) => camera.fit());
  else return;
  event.preventDefault();
}

export function listenForGestures(viewer: Viewer, canvas: HTMLCanvasElement, signal: AbortSignal): void {
  const pointers = new Map<number, Point>();
  let usingTool = false;
  /** A finger that has not used the tool yet, as it may be the first of two. */
  let undecided: { cell: Point; since: number } | undefined;
  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    handle: (event: HTMLElementEventMap[Name]) => void,
  ): void => canvas.addEventListener(name, handle, { signal, passive: false });
  const pixelOf = ({ clientX, clientY }: MouseEvent): Point => {
    const box = canvas.getBoundingClientRect();
    return {
      x: ((clientX - box.left) * canvas.width) / box.width,
      y: ((clientY - box.top) * canvas.height) / box.height,
    };
  };
  const hover = (event: MouseEvent): Point => {
    const { x, y } = viewer.camera.toWorld(pixelOf(event));
    const cell = { x: Math.floor(x), y: Math.floor(y) };
    if (cell.x !== viewer.hovered.value?.x || cell.y !== viewer.hovered.value?.y) viewer.hovered.value = cell;
    return cell;
  };
  const pressTool = (): void => {
    if (undecided) viewer.tool?.press(undecided.cell);
    undecided = undefined;
  };
  const releaseTool = (): void => {
    if (usingTool && !undecided) viewer.tool?.release();
    usingTool = false;
    undecided = undefined;
  };
  const lift = (event: PointerEvent): void => {
    if (undecided && event.type === "pointerup") {
      pressTool();
      viewer.tool?.drag(hover(event));
    }
    pointers.delete(event.pointerId);
    releaseTool();
  };

  on("pointerdown", (event) => {
    if (event.isTrusted) canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, pixelOf(event));
    releaseTool();
    const cell = hover(event);
    usingTool = !!viewer.tool && pointers.size === 1 && event.button === 0 && !event.shiftKey;
    if (usingTool) undecided = { cell, since: event.timeStamp };
    if (event.pointerType !== "touch") pressTool();
  });
  on("pointermove", (event) => {
    const from = pointers.get(event.pointerId);
    if (!from) return void hover(event);
    const to = pixelOf(event);
    pointers.set(event.pointerId, to);
    if (undecided && event.timeStamp - undecided.since < SECOND_FINGER_MS) return;
    pressTool();
    if (usingTool) return viewer.tool?.drag(hover(event));
    if (pointers.size === 1 && event.pointerType === "touch" && viewer.showsAll) return; // the page scrolls instead
    const other = [...pointers.values()].find((point) => point !== to);
    viewer.move((camera) => {
      camera.panBy((to.x - from.x) / pointers.size, (to.y - from.y) / pointers.size);
      if (!other) return;
      const spread = (point: Point): number => Math.max(1, Math.hypot(point.x - other.x, point.y - other.y));
      camera.zoomBy(spread(to) / spread(from), { x: (to.x + other.x) / 2, y: (to.y + other.y) / 2 });
    });
  });
  on("pointerup", lift);
  on("pointercancel", lift);
  on("pointerleave", (event) => {
    if (event.pointerType === "mouse") viewer.hovered.value = null;
  });
  on("wheel", (event) => {
    // A reader who scrolls down a course page must get past it. A pinch on a touch pad comes with Ctrl.
    if ((isInFrame || pageKeys.peek().layout === "embed") && !event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode ? 30 : 1);
    viewer.move((camera) => {
      camera.panBy(-event.deltaX * devicePixelRatio, 0);
      camera.zoomBy(Math.exp(-Math.max(-150, Math.min(150, pixels)) * (event.ctrlKey ? 0.01 : 0.002)), pixelOf(event));
    });
  });
  on("keydown", (event) => handleKey(viewer, event));
}

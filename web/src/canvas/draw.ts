import { core } from "../engine/core.js";
import type { Scene } from "../state/scene.js";
import type { Band } from "./camera.js";
import { fieldImage } from "./colours.js";
import { drawMark, drawRoute } from "./marks.js";

const tintCanvases = new WeakMap<object, HTMLCanvasElement>();

export function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  return canvas.getContext("2d") as CanvasRenderingContext2D;
}

export function showImage(canvas: HTMLCanvasElement, image: ImageData): HTMLCanvasElement {
  canvas.width = image.width;
  canvas.height = image.height;
  contextOf(canvas).putImageData(image, 0, 0);
  return canvas;
}

export function drawScene(
  context: CanvasRenderingContext2D,
  scene: Scene,
  band: Band,
  scale: number,
  dark: boolean,
): void {
  const { grid, tint, origin = { x: 0, y: 0 } } = scene;
  const left = Math.round(band.left + origin.x * scale);
  const top = Math.round(band.top + origin.y * scale);
  const x = Math.max(0, left);
  const y = Math.max(band.y, top);
  const width = Math.min(context.canvas.width, Math.ceil(left + grid.width * scale)) - x;
  const height = Math.min(band.y + band.height, Math.ceil(top + grid.height * scale)) - y;
  if (width <= 0 || height <= 0) return;
  const pixels = core.paint(grid, {
    width,
    height,
    left: left - x,
    top: top - y,
    scale,
    dark,
    originX: origin.x,
    originY: origin.y,
    setting: scene.partOf?.kind === "platformer" ? core.settingOf(scene.partOf) : undefined,
    goal: scene.goal,
  });
  context.putImageData(new ImageData(pixels, width), x, y);

  context.save();
  context.beginPath();
  context.rect(x, y, width, height);
  context.clip();
  context.translate(left, top);
  context.imageSmoothingEnabled = false;
  if (tint) {
    const image =
      tintCanvases.get(tint.field) ?? showImage(document.createElement("canvas"), fieldImage(tint.field, tint.style));
    tintCanvases.set(tint.field, image);
    const { x: atX, y: atY } = tint.at ?? origin;
    context.drawImage(
      image,
      (atX - origin.x) * scale,
      (atY - origin.y) * scale,
      image.width * scale,
      image.height * scale,
    );
  }
  if (scene.route) drawRoute(context, scene.route, scale);
  for (const mark of scene.marks ?? []) drawMark(context, mark, scale);
  context.translate(-origin.x * scale, -origin.y * scale);
  scene.paintOver?.(context, scale);
  context.restore();
}

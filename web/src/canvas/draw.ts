import { core } from "../engine/core.js";
import type { Figure, Scene } from "../state/scene.js";
import type { Band } from "./camera.js";
import { fieldImage } from "./colours.js";
import { drawMark, drawRoute } from "./marks.js";

const SPRITE_SIZE = 16;
const tintCanvases = new WeakMap<object, HTMLCanvasElement>();
const spriteCanvases = new Map<string, HTMLCanvasElement>();

export function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  return canvas.getContext("2d") as CanvasRenderingContext2D;
}

export function showImage(canvas: HTMLCanvasElement, image: ImageData): HTMLCanvasElement {
  canvas.width = image.width;
  canvas.height = image.height;
  contextOf(canvas).putImageData(image, 0, 0);
  return canvas;
}

function cached<Key>(
  cache: { get(key: Key): HTMLCanvasElement | undefined; set(key: Key, canvas: HTMLCanvasElement): void },
  key: Key,
  make: () => ImageData,
): HTMLCanvasElement {
  const canvas = cache.get(key) ?? showImage(document.createElement("canvas"), make());
  cache.set(key, canvas);
  return canvas;
}

function drawFigure(context: CanvasRenderingContext2D, { sprite, x, y, mirrored }: Figure, scale: number): void {
  context.save();
  context.translate(Math.round((x + (mirrored ? 1 : 0)) * scale), Math.round(y * scale));
  if (mirrored) context.scale(-1, 1);
  context.drawImage(
    cached(spriteCanvases, sprite, () => new ImageData(core.sprite(sprite), SPRITE_SIZE)),
    0,
    0,
    scale,
    scale,
  );
  context.restore();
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
    const image = cached(tintCanvases, tint.field, () => fieldImage(tint.field, tint.style));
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
  for (const figure of scene.figures ?? []) drawFigure(context, figure, scale);
  context.restore();
}

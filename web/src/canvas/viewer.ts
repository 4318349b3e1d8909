import { signal } from "@preact/signals";
import type { Point } from "tilewright";
import { isInFrame } from "../state/device.js";
import type { Scene } from "../state/scene.js";
import { isDark } from "../state/theme.js";
import { Camera } from "./camera.js";
import { contextOf, drawScene } from "./draw.js";

/** Takes over one-finger drags from panning. Positions are world cells. */
export interface Tool {
  press(cell: Point): void;
  drag(cell: Point): void;
  release(): void;
}

/** A canvas, its camera and what it shows. */
export class Viewer {
  readonly camera = new Camera();
  /** The cell under the pointer. */
  readonly hovered = signal<Point | null>(null);
  /** Counts the user's pans and zooms, and changes of the canvas's size. */
  readonly moves = signal(0);
  tool?: Tool;
  /** Off while a game has the arrow keys. */
  takesKeys = true;
  canvas?: HTMLCanvasElement;
  scene: Scene | null = null;
  #frame = 0;

  /** There is nothing to pan to. */
  get showsAll(): boolean {
    return this.camera.isFitted && !!this.camera.world;
  }

  /** Returns the function that lets go of the canvas. */
  attach(canvas: HTMLCanvasElement): () => void {
    this.canvas = canvas;
    const observer = new ResizeObserver(([entry]) => {
      if (!entry) return;
      const exact = entry.devicePixelContentBoxSize?.[0];
      const pixels = (css: number, device = 0): number =>
        Math.max(1, Math.abs(device - css * devicePixelRatio) < 1 ? device : Math.round(css * devicePixelRatio));
      canvas.width = pixels(entry.contentRect.width, exact?.inlineSize);
      canvas.height = pixels(entry.contentRect.height, exact?.blockSize);
      this.camera.canvas = { width: canvas.width, height: canvas.height };
      if (this.camera.isFitted) this.camera.fit();
      this.moves.value++;
      this.draw();
    });
    try {
      observer.observe(canvas, { box: "device-pixel-content-box" });
    } catch {
      observer.observe(canvas); // Safari
    }
    return () => observer.disconnect();
  }

  show(scene: Scene | null): void {
    const wraps = scene?.grid.kind === "platformer" && !scene.isPlayed;
    this.scene = scene;
    const { camera } = this;
    const world =
      scene && !scene.origin ? { width: scene.grid.width, height: scene.grid.height } : (scene?.world ?? null);
    const changed =
      world?.width !== camera.world?.width || world?.height !== camera.world?.height || wraps !== camera.wraps;
    camera.world = world;
    camera.wraps = wraps;
    if (changed && !scene?.isPlayed) camera.fit();
    this.requestDraw();
  }

  move(change: (camera: Camera) => void): void {
    change(this.camera);
    this.moves.value++;
    this.requestDraw();
  }

  requestDraw(): void {
    this.#frame ||= requestAnimationFrame(() => this.draw());
  }

  draw(): void {
    cancelAnimationFrame(this.#frame);
    this.#frame = 0;
    if (!this.canvas) return;
    this.canvas.classList.toggle("lets-scroll", this.showsAll || isInFrame);
    const context = contextOf(this.canvas);
    context.clearRect(0, 0, this.canvas.width, this.canvas.height);
    if (!this.scene) return;
    for (const band of this.camera.bands) drawScene(context, this.scene, band, this.camera.scale, isDark.peek());
  }
}

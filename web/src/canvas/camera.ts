import type { Point, Rect } from "tilewright";

export interface Size {
  width: number;
  height: number;
}

/** Where the world's origin falls on the canvas, for the part of the canvas from `y` down by `height`. */
export interface Band {
  left: number;
  top: number;
  y: number;
  height: number;
}

/** The painter draws tiles of this many pixels or more at whole sizes only. */
const SMALLEST_DRAWN_TILE = 4;
const BAND_GAP_TILES = 0.7;
const LARGEST_TILE = 192;

/** What part of the world a canvas shows. All lengths are in device pixels, except `centre` and `world`. */
export class Camera {
  canvas: Size = { width: 1, height: 1 };
  /** null if the world is endless. */
  world: Size | null = null;
  /** A long, low level wraps like a line of text. */
  wraps = false;
  centre: Point = { x: 0, y: 0 };
  /** In an endless world: the area that `fit` shows, and the most tiles along a side of the view. */
  home: Rect = { x: 0, y: 0, width: 64, height: 64 };
  widestView = 700;
  /** While true, the camera fits the world again when it or the canvas changes size. */
  isFitted = true;
  #zoom = 16;

  get scale(): number {
    return this.#zoom < SMALLEST_DRAWN_TILE ? this.#zoom : Math.floor(this.#zoom);
  }

  set scale(pixels: number) {
    const smallest = this.world ? 0.05 : Math.max(this.canvas.width, this.canvas.height) / this.widestView;
    this.#zoom = Math.min(LARGEST_TILE, Math.max(smallest, pixels));
  }

  get bands(): Band[] {
    const { canvas, world, scale } = this;
    const count = this.#bandCount();
    const left = Math.round((canvas.width * count) / 2 - this.centre.x * scale);
    if (count === 1 || !world)
      return [{ left, top: Math.round(canvas.height / 2 - this.centre.y * scale), y: 0, height: canvas.height }];
    const height = Math.ceil(world.height * scale);
    const pitch = height + Math.floor(BAND_GAP_TILES * scale);
    const first = Math.round((canvas.height - pitch * (count - 1) - height) / 2);
    return Array.from({ length: count }, (_, i) => ({
      left: left - i * canvas.width,
      top: first + i * pitch,
      y: first + i * pitch,
      height,
    }));
  }

  /** The world position under a pixel. */
  toWorld(pixel: Point): Point {
    const bands = this.bands;
    const { left, top } = bands.findLast(({ y }) => y <= pixel.y) ?? (bands[0] as Band);
    return { x: (pixel.x - left) / this.scale, y: (pixel.y - top) / this.scale };
  }

  fit(): void {
    const { canvas, world } = this;
    this.isFitted = true;
    if (!world) {
      const { x, y, width, height } = this.home;
      this.scale = Math.min(canvas.width / (width - 0.5), canvas.height / (height - 0.5));
      this.centre = { x: x + width / 2, y: y + height / 2 };
      return;
    }
    const scaleWith = (bands: number): number =>
      Math.min(
        (canvas.width * bands) / world.width,
        canvas.height / (world.height * bands + BAND_GAP_TILES * (bands - 1)),
      );
    this.scale = Math.max(...Array.from({ length: this.wraps ? 24 : 1 }, (_, i) => scaleWith(i + 1)));
    this.centre = { x: 0, y: world.height / 2 };
    if (!this.wraps) this.centre.x = world.width / 2;
    this.keepInside();
  }

  /** Zooms in on an area. The view stays put while the area is in it, so that it does not jump at each step. */
  frame({ x, y, width, height }: Rect): void {
    const { canvas } = this;
    const before = this.scale;
    this.scale = Math.min(canvas.width / width, canvas.height / height);
    // In a wrapped level, the middle of the first band.
    const shift = ((this.#bandCount() - 1) * canvas.width) / this.scale / 2;
    const isInView = Math.abs(x + width / 2 + shift - this.centre.x) <= (canvas.width / this.scale - width) / 2;
    this.isFitted = false;
    this.centre = { x: isInView && before === this.scale ? this.centre.x : x + width / 2 + shift, y: y + height / 2 };
    this.keepInside();
  }

  panBy(dx: number, dy: number): void {
    this.isFitted = false;
    this.centre = { x: this.centre.x - dx / this.scale, y: this.centre.y - dy / this.scale };
    this.keepInside();
  }

  zoomBy(factor: number, around: Point = { x: this.canvas.width / 2, y: this.canvas.height / 2 }): void {
    const before = this.toWorld(around);
    this.scale = this.#zoom * factor;
    const after = this.toWorld(around);
    this.panBy((after.x - before.x) * this.scale, (after.y - before.y) * this.scale);
  }

  /** A world larger than the view covers it, and a smaller one stays in it. */
  keepInside(): void {
    if (!this.world) return;
    const bands = this.#bandCount();
    const limit = (centre: number, pixels: number, size: number): number => {
      const half = pixels / this.scale / 2;
      return Math.max(Math.min(half, size - half), Math.min(Math.max(half, size - half), centre));
    };
    this.centre = {
      // Like text, a wrapped level that has room to spare starts at the left.
      x:
        bands > 1 && this.world.width * this.scale < this.canvas.width * bands
          ? (this.canvas.width * bands) / this.scale / 2
          : limit(this.centre.x, this.canvas.width * bands, this.world.width),
      y:
        this.wraps && this.world.height * this.scale <= this.canvas.height
          ? this.world.height / 2
          : limit(this.centre.y, this.canvas.height, this.world.height),
    };
  }

  #bandCount(): number {
    const { canvas, world, scale } = this;
    if (!this.wraps || !world) return 1;
    const room = Math.floor((canvas.height / scale + BAND_GAP_TILES) / (world.height + BAND_GAP_TILES) + 1e-9);
    return Math.max(1, Math.min(room, Math.ceil((world.width * scale) / canvas.width - 1e-9)));
  }
}

// The whole level, with a cross wherever the player died.
import type { Point } from "tilewright";
import { viewer } from "../canvas/mainViewer.js";
import type { Scene } from "../state/scene.js";
import { toolScene } from "../state/tools.js";
import { drawFigure } from "./figures.js";

/** On a whole level a tile is small, and a cross must still show. */
const SMALLEST_CROSS_PIXELS = 22;

export function showDeaths(scene: Scene, deaths: Point[]): void {
  toolScene.value = {
    ...scene,
    paintOver(context, scale) {
      const side = Math.max(1, (SMALLEST_CROSS_PIXELS * devicePixelRatio) / scale);
      for (const { x, y } of deaths) {
        const feet = Math.min(scene.grid.height, y + 0.5 + side / 2);
        drawFigure(context, { sprite: "cross", x: x + 0.5, y: feet, width: side, height: side }, scale);
      }
    },
  };
  viewer.move((camera) => camera.fit());
}

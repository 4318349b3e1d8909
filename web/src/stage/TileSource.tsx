import type { VNode } from "preact";
import { viewer } from "../canvas/mainViewer.js";
import { position, steps } from "../state/timeline.js";
import { Bars } from "../ui/Bars.js";
import { HeatMap } from "./Images.js";

const ODDS_SHOWN = 3;

/** The first cell, the number of cells, and the number in all, along one side of the latent. */
function spanAt(sources: Int32Array, index: number): [number, number, number] {
  const at = (i: number): number => sources.at(i) as number;
  return [at(2 * index), at(2 * index + 1), at(-2) + at(-1)];
}

/** For the tile under the pointer, once a network has chosen: its odds, and the noise that it depends on. */
export function TileSource(): VNode | null {
  const past = steps.value?.slice(0, position.value ?? 0) ?? [];
  const odds = past.find(({ sourceColumns }) => sourceColumns.length > 0);
  const cell = viewer.hovered.value;
  const { width = 0, height = 0 } = odds?.images[0] ?? {};
  if (!odds || !cell || cell.x < 0 || cell.y < 0 || cell.x >= width || cell.y >= height) return null;
  const bars = odds.images
    .map(({ values }, i) => ({
      label: odds.captions[i] ?? "",
      share: ((values[cell.y * width + cell.x] ?? 1) - 1) / 254,
    }))
    .sort((a, b) => b.share - a.share)
    .slice(0, ODDS_SHOWN)
    .map((bar, i) => ({ ...bar, chosen: i === 0 }));
  const [[x, across, columns], [y, down, rows]] = [spanAt(odds.sourceColumns, cell.x), spanAt(odds.sourceRows, cell.y)];
  const percent = (part: number, whole: number): string => `${(100 * part) / whole}%`;
  const frame = {
    left: percent(x, columns),
    width: percent(across, columns),
    top: percent(y, rows),
    height: percent(down, rows),
  };
  const noise = past[0]?.images[0];
  const band = viewer.camera.bands.findLast(({ left }) => left + cell.x * viewer.camera.scale >= 0);
  const isAtRight = (band?.left ?? 0) + cell.x * viewer.camera.scale > viewer.camera.canvas.width / 2;
  return (
    <div class={isAtRight ? "inspector source left" : "inspector source"}>
      <strong>
        Tile {cell.x}, {cell.y}
      </strong>
      <Bars bars={bars} />
      {noise && (
        <div class={rows > 1 ? "noise square" : "noise"}>
          <HeatMap image={noise} />
          <span style={frame} />
        </div>
      )}
      <p>
        {across * down === columns * rows
          ? "It depends on all of the noise."
          : `It comes from these ${across * down} of the ${columns * rows} cells of noise.`}
      </p>
    </div>
  );
}

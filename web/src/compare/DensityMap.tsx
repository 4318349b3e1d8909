import type { VNode } from "preact";
import type { Metric } from "tilewright";
import { pageKeys, setPageKeys } from "../state/address.js";
import { openInPlayground } from "../state/session.js";
import { Button } from "../ui/Button.js";
import { formatMetric } from "../ui/format.js";
import { metricOf, type Sample } from "./samples.js";

const BINS = { x: 36, y: 20 };
const CELL = 18;
const MARGIN = { left: 62, top: 8, bottom: 42, right: 22 };

interface Placed {
  sample: Sample;
  x: number;
  y: number;
}

function scaleOf(values: number[], bins: number, isWhole: boolean): { at(value: number): number; ticks: number[] } {
  const shown = isWhole ? [0, 1, ...values] : values;
  const low = Math.min(...shown);
  const span = Math.max(...shown) - low || 1;
  return {
    at: (value) => ((value - low) / span) * (bins - 1),
    ticks: [0, 0.25, 0.5, 0.75, 1].map((share) => low + share * span),
  };
}

/** A is squares, B is rings and the corpus is crosses. The more levels in a bin, the larger and stronger its mark. */
export function DensityMap({ samples, across, up }: { samples: Sample[]; across: Metric; up: Metric }): VNode {
  const placed = samples
    .map((sample) => ({ sample, x: metricOf(sample, across.id), y: metricOf(sample, up.id) }))
    .filter((p): p is Placed => p.x !== undefined && p.y !== undefined);
  if (placed.length === 0) return <p class="help">No level has both of these metrics.</p>;
  const isWhole = pageKeys.value.axes === "whole";
  const xs = scaleOf(
    placed.map(({ x }) => x),
    BINS.x,
    isWhole,
  );
  const ys = scaleOf(
    placed.map(({ y }) => y),
    BINS.y,
    isWhole,
  );
  const left = (bin: number): number => MARGIN.left + (bin + 0.5) * CELL;
  const top = (bin: number): number => MARGIN.top + (BINS.y - bin - 0.5) * CELL;
  const made = placed.filter(({ sample }) => sample.link);
  const bins = new Map<string, Placed & { count: number }>();
  for (const { sample, x, y } of made) {
    const place = { x: Math.round(xs.at(x)), y: Math.round(ys.at(y)) };
    const key = `${sample.set} ${place.x} ${place.y}`;
    bins.set(key, { sample, ...place, count: (bins.get(key)?.count ?? 0) + 1 });
  }
  const most = Math.max(...[...bins.values()].map(({ count }) => count));
  const [width, height] = [MARGIN.left + BINS.x * CELL + MARGIN.right, MARGIN.top + BINS.y * CELL + MARGIN.bottom];
  const open = (score: (point: Placed) => number) => (): void =>
    openInPlayground(made.reduce((best, point) => (score(point) > score(best) ? point : best)).sample.link);
  return (
    <>
      <svg
        class="density"
        viewBox={`0 0 ${width} ${height}`}
        role="img"
        aria-label={`${made.length} levels by ${across.label} and ${up.label}`}
      >
        <rect class="frame" x={MARGIN.left} y={MARGIN.top} width={BINS.x * CELL} height={BINS.y * CELL} />
        {[...bins].toSorted().map(([key, { sample, x, y, count }]) => {
          const strength = Math.sqrt(count / most);
          const size = CELL * (0.4 + 0.6 * strength);
          return (
            // biome-ignore lint/a11y/noStaticElementInteractions: the buttons below open levels by keyboard
            <g
              key={key}
              class={`set-${sample.set}`}
              transform={`translate(${left(x)} ${top(y)})`}
              opacity={0.45 + 0.55 * strength}
              onClick={() => openInPlayground(sample.link)}
            >
              <title>{count} here. Choose it to open one.</title>
              {sample.set === "A" ? (
                <rect x={-size / 2} y={-size / 2} width={size} height={size} />
              ) : (
                <circle r={size / 2 - 1} />
              )}
            </g>
          );
        })}
        {placed
          .filter(({ sample }) => !sample.link)
          .map(({ x, y }, i) => (
            <path key={i} class="set-corpus" d={`M${left(xs.at(x)) - 4} ${top(ys.at(y)) - 4}l8 8m0-8l-8 8`} />
          ))}
        {xs.ticks.map((value) => (
          <text key={value} x={left(xs.at(value))} y={height - 26}>
            {formatMetric({ ...across, value })}
          </text>
        ))}
        {ys.ticks.map((value) => (
          <text key={value} x={MARGIN.left - 20} y={top(ys.at(value)) + 4}>
            {formatMetric({ ...up, value })}
          </text>
        ))}
        <text x={left(BINS.x / 2)} y={height - 6}>
          {across.label}
        </text>
        <text transform={`translate(12 ${top(BINS.y / 2)}) rotate(-90)`}>{up.label}</text>
      </svg>
      {made.length > 0 && (
        <div class="chips">
          <Button
            label="Axes from 0 to 1"
            pressed={isWhole}
            onClick={() => setPageKeys({ axes: isWhole ? undefined : "whole" })}
          />
          <Button label={`Open the lowest ${across.label}`} onClick={open(({ x }) => -x)} />
          <Button label={`Highest ${across.label}`} onClick={open(({ x }) => x)} />
          <Button label={`Lowest ${up.label}`} onClick={open(({ y }) => -y)} />
          <Button label={`Highest ${up.label}`} onClick={open(({ y }) => y)} />
        </div>
      )}
    </>
  );
}

import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Step } from "tilewright";
import { Picture } from "../canvas/Thumbnail.js";
import { level } from "../state/session.js";
import { columnOf } from "../state/tiles.js";
import { formatMetric } from "../ui/format.js";

const TILE_PIXELS = 32;

function Choice({ label, share, chosen, tiles = "" }: Step["bars"][number]): VNode {
  const whole = level.value ?? undefined;
  const grid = useMemo(() => columnOf(tiles, whole ?? { kind: "any" }), [tiles, whole]);
  return (
    <li class={chosen ? "chosen" : ""}>
      <Picture grid={grid} partOf={whole} label={label} pixels={TILE_PIXELS * tiles.length} />
      {tiles.length === 1 && <span>{label}</span>}
      <strong>{share < 0.001 ? "<0.1%" : formatMetric({ value: share, isShare: true })}</strong>
    </li>
  );
}

/** The tiles or columns that a draw chose between, with their odds. */
export function Choices({ bars }: { bars: Step["bars"] }): VNode {
  return (
    <ul class={bars[0]?.tiles?.length === 1 ? "choices" : "choices tall"} aria-label="The odds">
      {bars.map((bar, i) => (
        <Choice key={i} {...bar} />
      ))}
    </ul>
  );
}

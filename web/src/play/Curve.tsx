import type { VNode } from "preact";
import type { DirectorTurn, EndlessHistory } from "tilewright";

const SIZE = { width: 200, height: 44, edge: 4 };
const FEWEST_TURNS = 12;
const MOST_TURNS = 40;

/** How the difficulty has gone. A dot's title says why it moved. */
export function Curve({ start, turns }: EndlessHistory): VNode {
  const first: Partial<DirectorTurn> = { difficulty: start, reason: `It starts at ${start}.` };
  const points = [first, ...turns].slice(-MOST_TURNS).map((turn, i, all) => ({
    ...turn,
    x: SIZE.edge + (i * (SIZE.width - 2 * SIZE.edge)) / Math.max(FEWEST_TURNS, all.length - 1),
    y: SIZE.edge + (1 - (turn.difficulty ?? 0) / 100) * (SIZE.height - 2 * SIZE.edge),
  }));
  return (
    <svg
      class="curve"
      viewBox={`0 0 ${SIZE.width} ${SIZE.height}`}
      role="img"
      aria-label={`Difficulty so far: ${points.map(({ difficulty }) => difficulty).join(", ")}`}
    >
      <polyline points={points.map(({ x, y }) => `${x},${y}`).join(" ")} />
      {points.map(({ x, y, sign, reason }) => (
        <circle key={x} cx={x} cy={y} r="3" class={sign}>
          <title>{reason}</title>
        </circle>
      ))}
    </svg>
  );
}

import type { VNode } from "preact";
import type { Point, Step } from "tilewright";

const WIDTH = 260;
const ROW_HEIGHT = 22;

/** Leaves take a column each, and a parent sits over its children. Parents come first in `nodes`. */
function layOut(nodes: Step["tree"]): Point[] {
  const places: Point[] = [];
  let columns = 0;
  const place = (index: number, depth: number): number => {
    const xs = nodes.flatMap((node, child) => (node.parent === index ? [place(child, depth + 1)] : []));
    const x = xs.length === 0 ? columns++ : (Math.min(...xs) + Math.max(...xs)) / 2;
    places[index] = { x, y: depth };
    return x;
  };
  for (const [index, node] of nodes.entries()) if (node.parent < 0) place(index, 0);
  return places;
}

/** A tree of nodes with no names. */
export function Tree({ nodes }: { nodes: Step["tree"] }): VNode {
  const places = layOut(nodes);
  const columns = 1 + Math.max(...places.map(({ x }) => x));
  const rows = 1 + Math.max(...places.map(({ y }) => y));
  const at = (index: number): string => {
    const { x, y } = places[index] as Point;
    return `${((x + 0.5) * WIDTH) / columns} ${(y + 0.5) * ROW_HEIGHT}`;
  };
  return (
    <svg
      class="tree"
      viewBox={`0 0 ${WIDTH} ${rows * ROW_HEIGHT}`}
      role="img"
      aria-label={`A tree of ${nodes.length} nodes.`}
    >
      {nodes.map(({ parent }, i) => parent >= 0 && <path key={i} d={`M${at(parent)}L${at(i)}`} />)}
      {nodes.map(({ tone }, i) => (
        <g key={i} class={tone} transform={`translate(${at(i)})`}>
          <circle r={tone === "focus" ? 6 : 3.5} />
        </g>
      ))}
    </svg>
  );
}

import type { VNode } from "preact";
import type { Point, Step } from "tilewright";

/** Leaves take a column each, and a parent sits over its children. Parents come first in `nodes`. */
function layOut(nodes: Step["tree"]): Point[] {
  const places: Point[] = [];
  let columns = 0;
  const place = (index: number, depth: number): number => {
    const xs = nodes.flatMap((node, child) => (node.parent === index ? [place(child, depth + 1)] : []));
    const x =
      xs.length === 0 ? columns++ : nodes[index]?.label ? (xs[0] as number) : (Math.min(...xs) + Math.max(...xs)) / 2;
    places[index] = { x, y: depth };
    return x;
  };
  for (const [index, node] of nodes.entries()) if (node.parent < 0) place(index, 0);
  return places;
}

export function Tree({ nodes }: { nodes: Step["tree"] }): VNode {
  const places = layOut(nodes);
  const columns = 1 + Math.max(...places.map(({ x }) => x));
  const rows = 1 + Math.max(...places.map(({ y }) => y));
  const isLabelled = nodes.some(({ label }) => label);
  const pitch = isLabelled ? { x: 52, y: 21 } : { x: 260 / columns, y: 22 };
  const width = Math.max(260, columns * pitch.x);
  const at = (index: number): Point => {
    const { x, y } = places[index] as Point;
    return { x: (width - columns * pitch.x) / 2 + (x + 0.5) * pitch.x, y: (y + 0.5) * pitch.y };
  };
  return (
    <svg
      class="tree"
      viewBox={`0 0 ${width} ${rows * pitch.y}`}
      role="img"
      aria-label={`A tree of ${nodes.length} nodes. ${nodes.map(({ label }) => label).join(" ")}`}
    >
      {nodes.map(
        ({ parent }, i) =>
          parent >= 0 && (
            <path
              key={i}
              d={`M${at(parent).x} ${at(parent).y}${isLabelled ? `H${at(i).x}V` : `L${at(i).x} `}${at(i).y}`}
            />
          ),
      )}
      {nodes.map(({ label, tone }, i) => (
        <g key={i} class={tone} transform={`translate(${at(i).x} ${at(i).y})`}>
          {label ? (
            <rect x="-24.5" y="-8" width="49" height="16" rx={tone === "plain" ? 0 : 8} />
          ) : (
            <circle r={tone === "focus" ? 6 : 3.5} />
          )}
          <text y="3.3">{label}</text>
        </g>
      ))}
    </svg>
  );
}

import type { VNode } from "preact";
import type { Point, Step } from "tilewright";
import { useSize } from "../ui/useSize.js";
import { type Layout, layOutGraph } from "./graphLayout.js";

const PITCH = { x: 56, y: 23 };
const MARGIN = 12;
const LARGEST_ZOOM = 3;
const LONGEST_LABEL = 9;

/** A way that wraps leaves at the right, and comes back at the left with the same number. */
function Edge({ from, to, number }: { from: Point; to: Point; number: number }): VNode {
  if (to.x > from.x) return <path d={`M${from.x} ${from.y}V${to.y}H${to.x}`} />;
  const reach = PITCH.x / 2 + MARGIN / 2;
  return (
    <>
      <path d={`M${from.x} ${from.y}h${reach}M${to.x} ${to.y}h${-reach}`} />
      {[
        { x: from.x + reach, y: from.y },
        { x: to.x - reach, y: to.y },
      ].map(({ x, y }) => (
        <g key={x} class="joint" transform={`translate(${x} ${y})`}>
          <circle r="5.3" />
          <text y="2.5">{number}</text>
        </g>
      ))}
    </>
  );
}

/** A mission's graph, as large as its box allows. */
export function Graph({ nodes }: { nodes: Step["tree"] }): VNode {
  const [box, size] = useSize();
  const sizeOf = ({ width, height }: Layout): Point => ({ x: width * PITCH.x + 2 * MARGIN, y: height * PITCH.y });
  const zoomOf = (layout: Layout): number =>
    Math.min(size.width / sizeOf(layout).x, size.height / sizeOf(layout).y, LARGEST_ZOOM);
  const layout = layOutGraph(nodes, zoomOf);
  const [{ x: width, y: height }, zoom] = [sizeOf(layout), zoomOf(layout)];
  const places = layout.places.map(({ x, y }) => ({ x: MARGIN + (x + 0.5) * PITCH.x, y: (y + 0.5) * PITCH.y }));
  const at = (index: number): Point => places[index] as Point;
  const wrapping = [
    ...new Set(nodes.flatMap(({ parent }, i) => (parent >= 0 && at(i).x <= at(parent).x ? [parent] : []))),
  ];
  return (
    <div ref={box} class="graph">
      <svg
        class="tree"
        width={width * zoom}
        height={height * zoom}
        viewBox={`0 0 ${width} ${height}`}
        role="img"
        aria-label={`A graph of ${nodes.length} nodes. ${nodes.map(({ label }) => label).join(" ")}`}
      >
        {nodes.map(
          ({ parent }, i) =>
            parent >= 0 && <Edge key={i} from={at(parent)} to={at(i)} number={wrapping.indexOf(parent) + 1} />,
        )}
        {nodes.map(({ label, tone }, i) => (
          <g key={i} class={tone} transform={`translate(${at(i).x} ${at(i).y})`}>
            <rect x="-24.5" y="-8.5" width="49" height="17" rx={/^\p{Lu}/u.test(label) ? 0 : 8} />
            <text y="3.4" textLength={label.length > LONGEST_LABEL ? 45 : undefined} lengthAdjust="spacingAndGlyphs">
              {label}
            </text>
          </g>
        ))}
      </svg>
    </div>
  );
}

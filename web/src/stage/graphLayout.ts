// Lays out a mission like text: the main way runs left to right, side branches hang under it, and long ones wrap.
import type { Point, Step } from "tilewright";

/** Each node's column and lane, before wrapping. A node's last child carries its own way on. */
function lanesOf(nodes: Step["tree"]): Point[] {
  const childrenOf = (index: number): number[] =>
    nodes.flatMap(({ parent }, child) => (parent === index ? [child] : []));
  const places: Point[] = [];
  const lowest: number[] = [];
  const placeWay = (first: number, column: number): void => {
    const way = [first];
    for (let next = childrenOf(first).at(-1); next !== undefined; next = childrenOf(next).at(-1)) way.push(next);
    const columns = [column - 1, ...way.map((_, i) => column + i)].filter((x) => x >= 0);
    const lane = 1 + Math.max(...columns.map((x) => lowest[x] ?? -1));
    for (const x of columns) lowest[x] = lane;
    for (const [i, node] of way.entries()) places[node] = { x: column + i, y: lane };
    // From the far end back, so that no branch crosses another.
    for (const [i, node] of [...way.entries()].reverse())
      for (const side of childrenOf(node).slice(0, -1).reverse()) placeWay(side, column + i + 1);
  };
  for (const root of childrenOf(-1).reverse()) placeWay(root, 0);
  return places;
}

export interface Layout {
  places: Point[];
  width: number;
  height: number;
}

const GAP_BETWEEN_BANDS = 0.5;

function wrapped(lanes: Point[], width: number): Layout {
  const bandOf = ({ x }: Point): number => Math.floor(x / width);
  const tops = [0];
  for (let band = 0; band <= Math.max(...lanes.map(bandOf)); band++) {
    const deepest = Math.max(...lanes.filter((place) => bandOf(place) === band).map(({ y }) => y));
    tops.push((tops[band] as number) + deepest + 1 + GAP_BETWEEN_BANDS);
  }
  const places = lanes.map((place) => ({ x: place.x % width, y: (tops[bandOf(place)] as number) + place.y }));
  return { places, width, height: (tops.at(-1) as number) - GAP_BETWEEN_BANDS };
}

/** The layout that `zoomOf` finds largest. Of equals, it takes the one with the fewest bands. */
export function layOutGraph(nodes: Step["tree"], zoomOf: (layout: Layout) => number): Layout {
  const lanes = lanesOf(nodes);
  const columns = 1 + Math.max(...lanes.map(({ x }) => x));
  const layouts = Array.from({ length: columns }, (_, i) => wrapped(lanes, columns - i));
  return layouts.reduce((best, layout) => (zoomOf(layout) > zoomOf(best) ? layout : best));
}

import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import uPlot from "uplot";
import "uplot/dist/uPlot.min.css";
import { isDark } from "../state/theme.js";

interface Props {
  title: string;
  xLabel: string;
  x: number[];
  series: { label: string; values: (number | null)[] }[];
  logarithmic?: boolean;
  /** The x axis runs from 0 to here, however few points there are yet. */
  xEnd?: number | undefined;
  /** The y axis runs from 0 to here. */
  yEnd?: number;
}

/** Lines differ by dash as well as by colour. */
const DASHES = [[], [8, 5], [2, 4], [10, 4, 2, 4]];
const COLOURS = {
  light: ["#4147c4", "#c25400", "#0d7044", "#a1338f"],
  dark: ["#a3adff", "#ffab5e", "#62dba0", "#f59be6"],
};
const HEIGHT = 210;
/** The x axis counts steps or generations. */
const WHOLE_STEPS = [1, 10, 100, 1e3, 1e4, 1e5, 1e6].flatMap((power) => [power, 2 * power, 5 * power]);

/** The value under the pointer, or else the latest. */
function legendValue(plot: uPlot, pointed: number | null, series: number, index: number | null): string {
  const value = index === null ? [...(plot.data[series] ?? [])].at(-1) : pointed;
  return typeof value === "number" ? String(series === 0 ? value : Number(value.toPrecision(3))) : "";
}

export function Chart({ title, xLabel, x, series, logarithmic, xEnd, yEnd }: Props): VNode {
  const holder = useRef<HTMLDivElement>(null);
  const plot = useRef<uPlot | null>(null);
  const theme = isDark.value ? "dark" : "light";
  const labels = series.map(({ label }) => label);
  useEffect(() => {
    const element = holder.current;
    if (!element) return;
    const axis = {
      stroke: theme === "dark" ? "#a5aac2" : "#5b5f73",
      grid: { stroke: "#8882" },
      ticks: { show: false },
    };
    const lines = labels.map((label, i) => ({
      label,
      stroke: COLOURS[theme][i],
      dash: DASHES[i],
      width: 3,
      points: { show: false },
      value: legendValue,
    }));
    const chart = new uPlot(
      {
        width: element.clientWidth,
        height: HEIGHT,
        scales: {
          x: { time: false, range: xEnd ? [0, xEnd] : undefined },
          y: { distr: logarithmic ? 3 : 1, range: yEnd ? [0, yEnd] : undefined },
        },
        axes: [{ ...axis, label: xLabel, size: 28, incrs: WHOLE_STEPS }, axis],
        series: [{ label: xLabel, value: legendValue }, ...lines],
      },
      [[], ...labels.map(() => [])],
      element,
    );
    plot.current = chart;
    // In the next frame, since a new width may wrap the legend, and so resize the element again.
    let frame = 0;
    const observer = new ResizeObserver(() => {
      cancelAnimationFrame(frame);
      frame = requestAnimationFrame(() => chart.setSize({ width: element.clientWidth, height: HEIGHT }));
    });
    observer.observe(element);
    return () => {
      cancelAnimationFrame(frame);
      observer.disconnect();
      chart.destroy();
    };
  }, [theme, labels.join("\n"), xLabel, logarithmic, xEnd, yEnd]);
  useEffect(() => {
    plot.current?.setData([x, ...series.map(({ values }) => values)]);
    if (x.length === 0 && !xEnd) plot.current?.setScale("x", { min: 0, max: 1 }); // or it keeps the last run's
    plot.current?.setLegend({});
  });
  const latest = series.map(({ label, values }) => `${label} ${values.at(-1)?.toFixed(3) ?? "none yet"}`).join(", ");
  return <div ref={holder} class="chart" role="img" aria-label={`${title}. Latest: ${latest}.`} />;
}

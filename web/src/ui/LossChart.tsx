import type { VNode } from "preact";
import type { TrainingRecord } from "tilewright";
import { Chart } from "./Chart.js";

const MOST_LINES = 4;

export function LossChart({ losses, lastStep }: { losses: TrainingRecord["losses"]; lastStep?: number }): VNode {
  const names = Object.keys(Object.assign({}, ...losses)).filter((name) => name !== "step");
  // Several losses differ by powers of ten. One alone may fall below zero.
  const logarithmic = names.length > 1;
  const shown = (value?: number): number | null => (value === undefined || (logarithmic && value <= 0) ? null : value);
  return (
    <Chart
      title="Losses in training"
      xLabel="Step"
      logarithmic={logarithmic}
      x={losses.map(({ step }) => step)}
      xEnd={lastStep}
      series={names.slice(0, MOST_LINES).map((label) => ({ label, values: losses.map((loss) => shown(loss[label])) }))}
    />
  );
}

import type { Metric } from "tilewright";

export function formatMetric({ value, isShare }: Pick<Metric, "value" | "isShare">): string {
  const shown = isShare ? value * 100 : value;
  const places = Math.abs(shown) >= 10 ? 0 : isShare ? 1 : 2;
  return `${Number(shown.toFixed(places))}${isShare ? "%" : ""}`;
}

import type { Metric } from "tilewright";

export function formatMetric({ value, isShare }: Pick<Metric, "value" | "isShare">): string {
  const shown = isShare ? value * 100 : value;
  const places = Math.abs(shown) >= 10 ? 0 : isShare ? 1 : 2;
  return `${Number(shown.toFixed(places))}${isShare ? "%" : ""}`;
}

/** The core's messages are clauses, fit for a command line. A parameter's name at the start keeps its case. */
export function asSentence(message: string): string {
  const text = /^\w+ (must|\()/.test(message) ? message : message.charAt(0).toUpperCase() + message.slice(1);
  return /[.!?]$/.test(text) ? text : `${text}.`;
}

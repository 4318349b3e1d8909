import type { VNode } from "preact";
import type { Step } from "tilewright";
import { formatMetric } from "./format.js";

export function Bars({ bars }: { bars: Step["bars"] }): VNode {
  return (
    <ul class="bars">
      {bars.map(({ label, share, chosen }, i) => (
        <li key={i} class={chosen ? "chosen" : ""}>
          <span>
            {chosen && "▸ "}
            {label}
          </span>
          <span class="bar" style={{ "--share": share }} />
          <span>{formatMetric({ value: share, isShare: true })}</span>
        </li>
      ))}
    </ul>
  );
}

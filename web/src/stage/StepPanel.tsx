import type { VNode } from "preact";
import type { Step } from "tilewright";
import { fieldImage } from "../canvas/colours.js";
import { showImage } from "../canvas/draw.js";
import { generator } from "../state/session.js";
import { currentStep, stageOf, steps } from "../state/timeline.js";
import { formatMetric } from "../ui/format.js";
import { Tree } from "./Tree.js";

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

/** The pseudocode with the current line lit, and whatever else the step has to show. */
export default function StepPanel(): VNode | null {
  const step = currentStep.value;
  if (!step) return null;
  // Stages that this run never reached, such as finishing when it is off, are left out.
  const stages = new Set(steps.value?.map(stageOf));
  const lines = generator.value.pseudocode.filter(({ stage }) => stages.has(stage));
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section class="step-panel" aria-label="This step" tabIndex={0}>
      {step.tree.length > 0 && <Tree nodes={step.tree} />}
      <ol class="code">
        {lines.map(({ tag, text }) => (
          <li key={tag} aria-current={tag === step.line ? "step" : undefined}>
            {text}
          </li>
        ))}
      </ol>
      {step.bars.length > 0 && <Bars bars={step.bars} />}
      {step.images.length > 0 && (
        <div class="activations" role="img" aria-label="The layer's first channels">
          {step.images.map((image, i) => (
            <canvas key={i} ref={(canvas) => void (canvas && showImage(canvas, fieldImage(image, "heat")))} />
          ))}
        </div>
      )}
    </section>
  );
}

import type { VNode } from "preact";
import { fieldImage } from "../canvas/colours.js";
import { showImage } from "../canvas/draw.js";
import { shownGenerator } from "../state/session.js";
import { currentStep, stageOf, steps } from "../state/timeline.js";
import { Bars } from "../ui/Bars.js";
import { Tree } from "./Tree.js";

/** The pseudocode with the current line lit, and whatever else the step has to show. */
export default function StepPanel(): VNode | null {
  const step = currentStep.value;
  if (!step) return null;
  // Stages that this run never reached, such as finishing when it is off, are left out.
  const stages = new Set(steps.value?.map(stageOf));
  const lines = shownGenerator.value?.pseudocode.filter(({ stage }) => stages.has(stage)) ?? [];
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

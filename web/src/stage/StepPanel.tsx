import type { VNode } from "preact";
import type { Step } from "tilewright";
import { RulePicture } from "../canvas/RulePicture.js";
import { level, shownGenerator } from "../state/session.js";
import { currentStep, seek, stageOf, steps } from "../state/timeline.js";
import { Bars } from "../ui/Bars.js";
import { Choices } from "./Choices.js";
import { Graph } from "./Graph.js";
import { Tree } from "./Tree.js";
import "../styles/steps.css";

/** The steps that make one chain, such as a network's layers. */
function Chain({ all, current }: { all: Step[]; current: Step }): VNode {
  return (
    <ol class="chain" aria-label="The network">
      {all.map(
        (step, i) =>
          step.title && (
            <li key={i}>
              <button type="button" aria-current={step === current ? "step" : undefined} onClick={() => seek(() => i)}>
                {step.title}
              </button>
            </li>
          ),
      )}
    </ol>
  );
}

/** The pseudocode with the current line lit, and whatever else the step has to show. */
export default function StepPanel(): VNode | null {
  const step = currentStep.value;
  if (!step) return null;
  // Only this stage's lines, so that they can be large.
  const lines = shownGenerator.value?.pseudocode.filter(({ stage }) => stage === stageOf(step)) ?? [];
  const stages = [...new Set(steps.value?.map(stageOf))];
  const Nodes = step.tree.some(({ label }) => label) ? Graph : Tree;
  const kind = level.value?.kind ?? "any";
  const Odds = step.bars[0]?.tiles ? Choices : Bars;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section class="step-panel" aria-label="This step" tabIndex={0}>
      {step.title && <Chain all={steps.value ?? []} current={step} />}
      {step.tree.length > 0 && step.subject !== "tree" && <Nodes nodes={step.tree} />}
      {step.rewritten.length > 0 && (
        <div class="rewrite">
          <RulePicture text={step.rewritten[0] ?? ""} kind={kind} label="Before" />
          <span aria-hidden="true">→</span>
          <RulePicture text={step.rewritten[1] ?? ""} kind={kind} label="After" />
        </div>
      )}
      {step.bars.length > 0 && <Odds bars={step.bars} />}
      <p class="help">
        {stages.map((stage, i) => (
          <span key={stage}>
            {i > 0 && " → "}
            {stage === stageOf(step) ? <strong>{stage}</strong> : stage}
          </span>
        ))}
      </p>
      <ol class="code">
        {lines.map(({ tag, text }) => (
          <li key={tag} aria-current={tag === step.line ? "step" : undefined}>
            {text}
          </li>
        ))}
      </ol>
    </section>
  );
}

import { effect } from "@preact/signals";
import type { ComponentType, VNode } from "preact";
import { useEffect } from "preact/hooks";
import { currentScene } from "../canvas/currentScene.js";
import { LevelCanvas } from "../canvas/LevelCanvas.js";
import { viewer } from "../canvas/mainViewer.js";
import { can } from "../state/declared.js";
import { awaitsGenerator, evaluation, isWorking, level, shownRecipe } from "../state/session.js";
import { currentStep } from "../state/timeline.js";
import type { ToolName } from "../state/tools.js";
import { overlay, tool } from "../state/tools.js";
import { lazy } from "../ui/lazy.js";
import { describeLevel } from "./Metrics.js";
import { offeredTools, Toolbar } from "./Toolbar.js";

const StepPanel = lazy(() => import("./StepPanel.js"));
const StepStage = lazy(() => import("./StepStage.js"));
const CellInspector = lazy(() => import("./CellInspector.js"));

interface Props {
  /** Shows the tool in use. */
  ToolPanel: ComponentType<{ name: Exclude<ToolName, "look"> }>;
}

function Canvas(): VNode {
  const result = evaluation.value?.of === level.value ? evaluation.value.result : undefined;
  return <LevelCanvas viewer={viewer} description={describeLevel(level.value, result)} />;
}

function Progress(): VNode | null {
  if (!isWorking.value) return null;
  return <div class="working">{awaitsGenerator.value ? "Downloading the generator…" : "Making the level…"}</div>;
}

function Inspector(): VNode | null {
  return viewer.hovered.value && can(shownRecipe.value, "rule") ? <CellInspector /> : null;
}

function BelowCanvas({ ToolPanel }: Props): VNode | null {
  const name = tool.value;
  if (name !== "look" && offeredTools().includes(name)) return <ToolPanel name={name} />;
  return overlay.value && <p class="tool-panel help">{overlay.value.legend}</p>;
}

/** A new level is painted at once. With useSignalEffect it would wait a frame, and the viewer then another. */
function followScene(): () => void {
  let painted = level.peek();
  return effect(() => {
    viewer.show(currentScene());
    if (level.value !== painted) viewer.draw();
    painted = level.value;
  });
}

export function Stage(props: Props): VNode {
  useEffect(followScene, []);
  return (
    <section class="stage" aria-label="Level">
      <Toolbar />
      <div class="view">
        <Canvas />
        {currentStep.value && <StepStage />}
        <Progress />
        <Inspector />
      </div>
      <BelowCanvas {...props} />
      {currentStep.value && <StepPanel />}
    </section>
  );
}

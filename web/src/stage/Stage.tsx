import { effect } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { LevelCanvas } from "../canvas/LevelCanvas.js";
import { evaluation, isWorking, level } from "../state/session.js";
import { currentStep } from "../state/timeline.js";
import { lazy } from "../ui/lazy.js";
import { CellInspector } from "./CellInspector.js";
import { describeLevel } from "./Metrics.js";
import { currentScene } from "./scene.js";
import { offeredTools, Toolbar } from "./Toolbar.js";
import { overlay, tool } from "./tools.js";
import { viewer } from "./viewer.js";

const StepPanel = lazy(() => import("./StepPanel.js"));
const Walk = lazy(() => import("../play/Walk.js"));
const Platformer = lazy(() => import("../play/Platformer.js"));
const Infer = lazy(() => import("../brush/Infer.js"));
const Brush = lazy(() => import("../brush/Brush.js"));

function Canvas(): VNode {
  return <LevelCanvas viewer={viewer} description={describeLevel(level.value, evaluation.value?.result)} />;
}

function Progress(): VNode | null {
  return isWorking.value ? <div class="working">Making the level…</div> : null;
}

function ToolPanel(): VNode | null {
  const name = offeredTools().includes(tool.value) ? tool.value : "look";
  if (name === "draw") return <Brush />;
  if (name === "infer") return <Infer />;
  const Game = level.value?.kind === "platformer" ? Platformer : Walk;
  if (name === "play" || name === "solution") return <Game key={name} watching={name === "solution"} />;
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

export function Stage(): VNode {
  useEffect(followScene, []);
  return (
    <section class="stage" aria-label="Level">
      <Toolbar />
      <div class="view">
        <Canvas />
        <Progress />
        <CellInspector />
      </div>
      <ToolPanel />
      {currentStep.value && <StepPanel />}
    </section>
  );
}

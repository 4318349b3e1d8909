import { useSignalEffect } from "@preact/signals";
import { Maximize, Minus, Plus } from "lucide-preact";
import type { VNode } from "preact";
import { ZOOM_STEP } from "../canvas/gestures.js";
import { LevelCanvas } from "../canvas/LevelCanvas.js";
import { evaluation, isWorking, level } from "../state/session.js";
import { Button } from "../ui/Button.js";
import { CellInspector } from "./CellInspector.js";
import { describeLevel } from "./Metrics.js";
import { StepPanel } from "./StepPanel.js";
import { currentScene } from "./scene.js";
import { viewer } from "./viewer.js";

function Canvas(): VNode {
  return <LevelCanvas viewer={viewer} description={describeLevel(level.value, evaluation.value?.result)} />;
}

function Progress(): VNode | null {
  return isWorking.value ? <div class="working">Making the level…</div> : null;
}

export function Stage(): VNode {
  useSignalEffect(() => viewer.show(currentScene()));
  return (
    <section class="stage" aria-label="Level">
      <div class="toolbar">
        <div class="group zoom">
          <Button
            label="Zoom out"
            icon={Minus}
            show="icon"
            onClick={() => viewer.move((camera) => camera.zoomBy(1 / ZOOM_STEP))}
          />
          <Button
            label="Zoom in"
            icon={Plus}
            show="icon"
            onClick={() => viewer.move((camera) => camera.zoomBy(ZOOM_STEP))}
          />
          <Button label="Fit" icon={Maximize} show="icon" onClick={() => viewer.move((camera) => camera.fit())} />
        </div>
      </div>
      <div class="view">
        <Canvas />
        <Progress />
        <CellInspector />
      </div>
      <StepPanel />
    </section>
  );
}

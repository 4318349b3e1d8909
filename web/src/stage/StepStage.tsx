// What a step puts on the stage: its graph or its pictures in place of the level, or a close look at part of it.
import type { VNode } from "preact";
import { useEffect, useLayoutEffect } from "preact/hooks";
import { viewer } from "../canvas/mainViewer.js";
import { currentStep, zoomsIn } from "../state/timeline.js";
import { Graph } from "./Graph.js";
import { Images } from "./Images.js";
import { TileSource } from "./TileSource.js";
import "../styles/steps.css";

function useFocus(): void {
  const focus = zoomsIn.value ? currentStep.value?.focus : null;
  viewer.moves.value;
  const { width, height } = viewer.camera.canvas;
  useLayoutEffect(() => {
    if (focus) viewer.move((camera) => camera.frame(focus));
  }, [focus, width, height]);
  const isZoomed = !!focus;
  useEffect(() => (isZoomed ? () => viewer.move((camera) => camera.fit()) : undefined), [isZoomed]);
}

export default function StepStage(): VNode | null {
  useFocus();
  const step = currentStep.value;
  if (!step || step.subject === "level") return <TileSource />;
  return <div class="figure">{step.subject === "tree" ? <Graph nodes={step.tree} /> : <Images step={step} />}</div>;
}

import { useSignalEffect } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { isTouch } from "../state/device.js";
import { isDark } from "../state/theme.js";
import { listenForGestures } from "./gestures.js";
import type { Viewer } from "./viewer.js";

export function LevelCanvas({ viewer, description }: { viewer: Viewer; description: string }): VNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    if (!canvas.current) return;
    const listening = new AbortController();
    const detach = viewer.attach(canvas.current);
    listenForGestures(viewer, canvas.current, listening.signal);
    return () => {
      listening.abort();
      detach();
    };
  }, [viewer]);
  useSignalEffect(() => {
    isDark.value;
    viewer.requestDraw();
  });
  return (
    <canvas
      ref={canvas}
      class="level-canvas"
      role="img"
      tabIndex={0}
      aria-label={isTouch.value ? description : `${description} Arrow keys pan, plus and minus zoom, and 0 fits.`}
    />
  );
}

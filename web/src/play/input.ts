import { useEffect, useRef } from "preact/hooks";
import { viewer } from "../canvas/mainViewer.js";
import { tool, toolScene } from "../state/tools.js";

export type Control = "right" | "down" | "left" | "up" | "jump" | "walk";

const controlOfKey: Record<string, Control> = {
  ArrowRight: "right",
  KeyD: "right",
  ArrowDown: "down",
  KeyS: "down",
  ArrowLeft: "left",
  KeyA: "left",
  ArrowUp: "up",
  KeyW: "up",
  Space: "jump",
  KeyZ: "jump",
  ShiftLeft: "walk",
  ShiftRight: "walk",
};

export interface Controls {
  /** In the order they were pressed. */
  held: Set<Control>;
  press(control: Control): void;
}

/** Gives the keyboard and the canvas to a game while its component is shown. Escape ends it. */
export function useControls(onPress: (control: Control) => void): Controls {
  const latest = useRef(onPress);
  latest.current = onPress;
  const { current: controls } = useRef<Controls>({
    held: new Set(),
    press(control) {
      controls.held.add(control);
      latest.current(control);
    },
  });
  useEffect(() => {
    const listening = new AbortController();
    const { signal } = listening;
    const onKeyDown = (event: KeyboardEvent): void => {
      const target = event.target as HTMLElement;
      const control = controlOfKey[event.code];
      if (
        target.closest("input:not([type=checkbox]), select, textarea, dialog") ||
        event.ctrlKey ||
        event.metaKey ||
        event.altKey
      )
        return;
      if (event.code === "Escape") tool.value = "look";
      if (!control || (event.code === "Space" && target.closest("button, input, summary"))) return;
      event.preventDefault();
      if (!event.repeat) controls.press(control);
    };
    addEventListener("keydown", onKeyDown, { signal });
    addEventListener("keyup", (event) => controls.held.delete(controlOfKey[event.code] as Control), { signal });
    addEventListener("blur", () => controls.held.clear(), { signal });
    viewer.takesKeys = false;
    viewer.canvas?.focus({ preventScroll: true });
    return () => {
      listening.abort();
      viewer.takesKeys = true;
      toolScene.value = null;
      viewer.move((camera) => camera.fit());
    };
  }, []);
  return controls;
}

/** Calls `tick` before every frame, with the milliseconds since the last. */
export function useFrames(tick: (elapsed: number) => void): void {
  const latest = useRef(tick);
  latest.current = tick;
  useEffect(() => {
    let last = performance.now();
    let frame = requestAnimationFrame(function onFrame(now) {
      frame = requestAnimationFrame(onFrame);
      latest.current(Math.min(100, Math.max(0, now - last)));
      last = now;
    });
    return () => cancelAnimationFrame(frame);
  }, []);
}

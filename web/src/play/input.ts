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

export function focusGame(): void {
  viewer.canvas?.focus({ preventScroll: true });
}

/** Buttons still answer to Enter. Sliders keep their arrows, and check boxes their Space. */
function isForGame({ target, code, ctrlKey, metaKey, altKey }: KeyboardEvent): boolean {
  const inputs = code === "Space" ? "input:not([type=range])" : "input:not([type=checkbox])";
  return !ctrlKey && !metaKey && !altKey && !(target as Element).closest(`${inputs}, select, textarea, dialog`);
}

/** A control that was used by pointer has no use for the keys. */
function takeFocusBack(click: MouseEvent): void {
  if (click.detail === 0) return;
  // A label moves the focus only after its click.
  setTimeout(() => {
    const focused = document.activeElement;
    if (focused?.matches("button, summary, [type=range], [type=checkbox]") && !focused.closest("dialog")) focusGame();
  });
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
      if (!isForGame(event)) return;
      if (event.code === "Escape") tool.value = "look";
      const control = controlOfKey[event.code];
      if (!control) return;
      event.preventDefault();
      if (!event.repeat) controls.press(control);
    };
    const onKeyUp = (event: KeyboardEvent): void => {
      controls.held.delete(controlOfKey[event.code] as Control);
      if (event.code === "Space" && isForGame(event)) event.preventDefault(); // which is when it presses a button
    };
    addEventListener("keydown", onKeyDown, { signal });
    addEventListener("keyup", onKeyUp, { signal });
    addEventListener("click", takeFocusBack, { signal });
    addEventListener("blur", () => controls.held.clear(), { signal });
    viewer.takesKeys = false;
    focusGame();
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

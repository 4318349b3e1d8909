// Keys, touch buttons and gamepads, as one set of controls.
import { useLayoutEffect, useRef } from "preact/hooks";
import { viewer } from "../canvas/mainViewer.js";
import { tool, toolScene } from "../state/tools.js";

export type Control = "right" | "down" | "left" | "up" | "jump" | "walk" | "wait" | "restart" | "confirm";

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
  KeyR: "restart",
  Enter: "confirm",
};

/** By their places in the Gamepad API's standard layout. */
const controlOfButton: Record<number, Control> = {
  0: "jump",
  1: "jump",
  2: "walk",
  8: "restart",
  9: "confirm",
  12: "up",
  13: "down",
  14: "left",
  15: "right",
};
const STICK_DEAD_ZONE = 0.4;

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
  const takers = `${inputs}, select, textarea, dialog${code === "Enter" ? ", button, a, summary" : ""}`;
  return !ctrlKey && !metaKey && !altKey && !(target as Element).closest(takers);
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

function gamepads(): Gamepad[] {
  try {
    return navigator.getGamepads().filter((pad) => pad !== null);
  } catch {
    return []; // over plain http, or in a frame that may not ask
  }
}

/** A stick's up is no jump, since a thumb that runs is seldom level. So only its stronger axis counts. */
function heldOnGamepads(): Set<Control> {
  return new Set(
    gamepads().flatMap(({ buttons, axes: [x = 0, y = 0] }): Control[] => {
      const pressed = buttons.flatMap((button, i) => (button.pressed && controlOfButton[i]) || []);
      if (Math.hypot(x, y) < STICK_DEAD_ZONE) return pressed;
      return [...pressed, Math.abs(x) >= Math.abs(y) ? (x > 0 ? "right" : "left") : y > 0 ? "down" : "up"];
    }),
  );
}

/** Gives the keyboard, the gamepads and the canvas to a game while its component is shown. Escape ends it. */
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
  // A gamepad sends no events for its buttons.
  const onGamepads = useRef(new Set<Control>());
  useFrames(() => {
    const [before, now] = [onGamepads.current, heldOnGamepads()];
    for (const control of before) if (!now.has(control)) controls.held.delete(control);
    for (const control of now) if (!before.has(control)) controls.press(control);
    onGamepads.current = now;
  });
  useLayoutEffect(() => {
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

/** Calls `tick` before every frame, with the milliseconds since the last. It stops as soon as its component goes. */
export function useFrames(tick: (elapsed: number) => void): void {
  const latest = useRef(tick);
  latest.current = tick;
  useLayoutEffect(() => {
    let last = performance.now();
    let frame = requestAnimationFrame(function onFrame(now) {
      frame = requestAnimationFrame(onFrame);
      latest.current(Math.min(100, Math.max(0, now - last)));
      last = now;
    });
    return () => cancelAnimationFrame(frame);
  }, []);
}

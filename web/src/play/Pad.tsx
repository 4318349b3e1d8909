import { ArrowDown, ArrowLeft, ArrowRight, ArrowUp, ChevronsUp, Hourglass } from "lucide-preact";
import type { VNode } from "preact";
import type { Controls } from "./input.js";

const icons = { left: ArrowLeft, up: ArrowUp, down: ArrowDown, right: ArrowRight, jump: ChevronsUp, wait: Hourglass };

export type PadButton = keyof typeof icons;

/** Buttons to hold, for touch screens. */
export function Pad({ controls, shown }: { controls: Controls; shown: PadButton[] }): VNode {
  return (
    <div class="pad">
      {shown.map((control) => {
        const Icon = icons[control];
        const release = (): void => void controls.held.delete(control);
        const press = ({ buttons, pointerId, currentTarget }: PointerEvent): void => {
          // A touch would otherwise stay with its first button, though a thumb slides from one to the next.
          const button = currentTarget as Element;
          if (button.hasPointerCapture(pointerId)) button.releasePointerCapture(pointerId);
          if (buttons !== 0 && !controls.held.has(control)) controls.press(control);
        };
        return (
          <button
            key={control}
            type="button"
            class={`button show-icon ${control}`}
            tabIndex={-1}
            onPointerDown={press}
            onPointerEnter={press}
            onPointerUp={release}
            onPointerCancel={release}
            onPointerLeave={release}
            onContextMenu={(event) => event.preventDefault()}
          >
            <Icon aria-hidden="true" />
            <small>{control}</small>
          </button>
        );
      })}
    </div>
  );
}

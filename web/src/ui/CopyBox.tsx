import type { VNode } from "preact";

/** Text that is all selected at a touch. */
export function CopyBox({ label, text }: { label: string; text: string }): VNode {
  const select = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => currentTarget.select();
  return <input type="text" readOnly aria-label={label} value={text} onFocus={select} onClick={select} />;
}

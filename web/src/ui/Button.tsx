import type { LucideIcon } from "lucide-preact";
import type { VNode } from "preact";
import { isCramped, isTouch } from "../state/device.js";

interface Props {
  label: string;
  onClick(): void;
  icon?: LucideIcon;
  /** "icon" shows the icon alone, and "auto" does so on a small screen. */
  show?: "both" | "icon" | "auto";
  /** A word of the label, for under an icon on a touch screen. The default is the whole label. */
  caption?: string;
  primary?: boolean;
  pressed?: boolean;
  disabled?: boolean;
}

export function Button(props: Props): VNode {
  const { label, onClick, icon: Icon, show = "both", caption = label, primary, pressed, disabled } = props;
  const isIcon = show === "icon" || (show === "auto" && isCramped.value);
  return (
    <button
      type="button"
      class={`button${isIcon ? " show-icon" : ""}${primary ? " primary" : ""}`}
      title={isIcon ? label : undefined}
      aria-label={isIcon ? label : undefined}
      aria-pressed={pressed}
      disabled={disabled}
      onClick={() => onClick()}
    >
      {Icon && <Icon aria-hidden="true" />}
      {isIcon ? isTouch.value && <small>{caption}</small> : <span>{label}</span>}
    </button>
  );
}

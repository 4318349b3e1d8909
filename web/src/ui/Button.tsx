import type { LucideIcon } from "lucide-preact";
import type { VNode } from "preact";

interface Props {
  label: string;
  onClick(): void;
  icon?: LucideIcon;
  /** "icon" shows the icon alone, and "auto" does so on a phone. */
  show?: "both" | "icon" | "auto";
  primary?: boolean;
  pressed?: boolean;
  disabled?: boolean;
}

export function Button({ label, onClick, icon: Icon, show = "both", primary, pressed, disabled }: Props): VNode {
  return (
    <button
      type="button"
      class={`button show-${show}${primary ? " primary" : ""}`}
      title={show === "both" ? undefined : label}
      aria-pressed={pressed}
      disabled={disabled}
      onClick={() => onClick()}
    >
      {Icon && <Icon aria-hidden="true" />}
      <span>{label}</span>
    </button>
  );
}

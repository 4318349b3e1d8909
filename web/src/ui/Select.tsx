import type { VNode } from "preact";

interface Props {
  label: string;
  value: string;
  /** Each value, and how it reads. */
  options: Record<string, string>;
  onChange(value: string): void;
  hidesLabel?: boolean;
}

export function Select({ label, value, options, onChange, hidesLabel }: Props): VNode {
  const menu = (
    <select aria-label={label} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
      {Object.entries(options).map(([key, name]) => (
        <option key={key} value={key}>
          {name}
        </option>
      ))}
    </select>
  );
  return hidesLabel ? (
    menu
  ) : (
    <span class="group">
      {label} {menu}
    </span>
  );
}

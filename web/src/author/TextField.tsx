import type { VNode } from "preact";

interface Props {
  label: string;
  value: string;
  most: number;
  rows?: number;
  onChange(value: string): void;
}

export function TextField({ label, value, most, rows, onChange }: Props): VNode {
  const shared = {
    value,
    maxLength: most,
    onInput: (event: { currentTarget: { value: string } }): void => onChange(event.currentTarget.value.slice(0, most)),
  };
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: either branch is a control
    <label class="labelled">
      {label}
      {rows ? <textarea rows={rows} {...shared} /> : <input type="text" {...shared} />}
    </label>
  );
}

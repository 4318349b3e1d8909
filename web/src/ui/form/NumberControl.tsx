import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { ParamInfo } from "tilewright";
import { type ControlProps, Field, useDraft } from "./Field.js";

const CURVED_POSITIONS = 200;

interface Track {
  min: number;
  max: number;
  step: number;
  positionOf(value: number): number;
  valueAt(position: number, current: number): number;
}

/** A range such as 8 to 2048 is logarithmic, or its useful part would be a few pixels wide. */
function trackOf({ type, min: lowest, max: highest }: ParamInfo): Track {
  const [min, max] = [lowest ?? 0, highest ?? 1];
  const step = type === "int" ? 1 : max - min <= 5 ? 0.01 : 0.1;
  if (type !== "int" || min < 1 || max <= 256)
    return { min, max, step, positionOf: (value) => value, valueAt: (position) => position };
  const positionOf = (value: number): number =>
    Math.round((CURVED_POSITIONS * Math.log(value / min)) / Math.log(max / min));
  return {
    min: 0,
    max: CURVED_POSITIONS,
    step,
    positionOf,
    valueAt(position, current) {
      const value = Math.round(min * (max / min) ** (position / CURVED_POSITIONS));
      const nudge = position - positionOf(current);
      return value === current && Math.abs(nudge) === 1 ? current + nudge : value; // an arrow key must always move it
    },
  };
}

export function NumberControl(props: ControlProps<number>): VNode {
  const { id, param, value } = props;
  const draft = useDraft(value, props.set);
  const gesture = useRef({});
  const track = trackOf(param);
  const hasSlider = (param.max ?? 0) <= 1e6;
  const box = (
    <input
      id={hasSlider ? undefined : id}
      type="number"
      class={hasSlider ? "" : "long"}
      aria-label={hasSlider ? `${param.label} value` : undefined}
      aria-invalid={!!draft.error}
      min={param.min ?? undefined}
      max={param.max ?? undefined}
      step={track.step}
      value={draft.text}
      onChange={(event) => draft.edit(event.currentTarget.value)}
    />
  );
  return (
    <Field {...props} set={(reset) => draft.edit(String(reset))} error={draft.error} beside={box}>
      {hasSlider && (
        <input
          id={id}
          type="range"
          aria-describedby={`${id}-help`}
          aria-valuetext={String(value)}
          min={track.min}
          max={track.max}
          step={track.step}
          value={track.positionOf(value)}
          onInput={(event) =>
            draft.edit(String(track.valueAt(event.currentTarget.valueAsNumber, value)), gesture.current)
          }
          onChange={() => {
            gesture.current = {};
          }}
        />
      )}
    </Field>
  );
}

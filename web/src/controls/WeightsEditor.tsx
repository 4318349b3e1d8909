import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { type Grid, tileOfEntry } from "tilewright";
import { Swatch } from "../canvas/Swatch.js";
import { level } from "../state/session.js";
import { type ControlProps, codeAttributes, Field, useDraft } from "../ui/form/Field.js";

/** The slider's stops. */
const WEIGHTS = [0, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50];
/** The text box reaches the others. */
const MOST_SLIDERS = 24;

function weightsIn(text: string): Map<string, number> {
  return new Map(
    [...text.matchAll(/\s*(.[^=]*)=([^,]+),?/g)].map(([, name = "", weight]) => [name.trim(), Number(weight)]),
  );
}

/** Each tile, by its name. A symbol whose weight has taken it off the level keeps its slider. */
function tilesIn(shown: Grid & { raw: Uint8Array | null }, weighted: string[]): [name: string, tile: string][] {
  if (shown.palette) return shown.palette.entries.slice(0, MOST_SLIDERS).map(({ name }, i) => [name, tileOfEntry(i)]);
  const symbols = [...new Set(shown.raw ?? shown.tiles)].map((code) => String.fromCharCode(code));
  const all = new Set([...symbols, ...weighted.filter((name) => /^[!-~]$/.test(name))]);
  return [...all]
    .sort()
    .slice(0, MOST_SLIDERS)
    .map((symbol) => [symbol, symbol]);
}

/** The control for how often each tile of a sample should come. */
export default function WeightsEditor(props: ControlProps<string>): VNode {
  const { id, value } = props;
  const draft = useDraft(value, props.set);
  const weights = weightsIn(value);
  const shown = level.value;
  const tiles = useMemo(() => (shown ? tilesIn(shown, [...weights.keys()]) : []), [shown, value]);
  const change = (name: string, weight: number): void => {
    const changed = [...weights.set(name, weight)].filter(([, own]) => own !== 1);
    draft.edit(changed.map(([tile, own]) => `${tile}=${own}`).join(","), `${id} ${name}`);
  };
  return (
    <Field {...props} error={draft.error}>
      {shown &&
        tiles.map(([name, tile]) => {
          const weight = weights.get(name) ?? 1;
          return (
            <div key={name} class="found-tile weight">
              <Swatch like={shown} tile={tile} name={name} />
              <input
                type="range"
                aria-label={`Weight of ${name}`}
                aria-valuetext={String(weight)}
                max={WEIGHTS.length - 1}
                value={WEIGHTS.findLastIndex((stop) => stop <= weight)}
                onInput={(event) => change(name, WEIGHTS[event.currentTarget.valueAsNumber] ?? 1)}
              />
              <span>×{weight}</span>
            </div>
          );
        })}
      <input type="text" class="code-input" {...codeAttributes(id, draft)} />
    </Field>
  );
}

// One seed over the range of one parameter.
import type { VNode } from "preact";
import type { ParamInfo, ParamValue, Recipe } from "tilewright";
import { Thumbnail } from "../canvas/Thumbnail.js";
import { pageKeys, setPageKeys } from "../state/address.js";
import { declarationOf, linkOf } from "../state/declared.js";
import { openInPlayground } from "../state/session.js";
import { isOffered } from "../ui/form/ParamControls.js";
import { Select } from "../ui/Select.js";

const SWEEP_STEPS = 9;
const LARGEST_SWEPT = 128;

export function LevelCard({ caption, link, pixels }: { caption: string; link: string; pixels: number }): VNode {
  return (
    <button type="button" class="card" onClick={() => openInPlayground(link)}>
      <Thumbnail link={link} label="A level" pixels={pixels} />
      <span class="help">{caption}</span>
    </button>
  );
}

export function sweepableIn(recipe: Recipe): ParamInfo[] {
  const { params } = declarationOf(recipe);
  return params.filter((param) => param.type !== "text" && isOffered(param, params, recipe.params));
}

export function sweptValues({ type, choices, min, max, default: usual }: ParamInfo, count: number): ParamValue[] {
  if (type === "bool" || type === "choice") return type === "bool" ? [false, true] : choices;
  // Huge ranges are swept over their useful part.
  const high = Math.min(max ?? 1, Math.max(LARGEST_SWEPT, Number(usual) * 2));
  const low = Math.max(min ?? 0, -high);
  const valueAt = (i: number): number =>
    Number((low + ((high - low) * i) / (count - 1)).toFixed(type === "int" ? 0 : 3));
  return [...new Set(Array.from({ length: count }, (_, i) => valueAt(i)))];
}

export function ParamSelect(props: { label: string; chosen: ParamInfo; params: ParamInfo[]; pageKey: string }): VNode {
  return (
    <Select
      label={props.label}
      value={props.chosen.name}
      options={Object.fromEntries(props.params.map(({ name, label }) => [name, label]))}
      onChange={(name) => setPageKeys({ [props.pageKey]: name })}
    />
  );
}

export function Sweep({ recipe }: { recipe: Recipe }): VNode | null {
  const params = sweepableIn(recipe);
  const swept = params.find(({ name }) => name === pageKeys.value.sweep) ?? params[0];
  if (!swept) return null;
  const isLong = declarationOf(recipe).kind === "platformer";
  return (
    <>
      <ParamSelect label="Vary" chosen={swept} params={params} pageKey="sweep" />
      <div class={isLong ? "stack" : "cards"}>
        {sweptValues(swept, SWEEP_STEPS).map((value, i) => (
          <LevelCard
            key={i}
            caption={`${swept.label} ${value}`}
            link={linkOf(recipe, { [swept.name]: value })}
            pixels={isLong ? 1200 : 320}
          />
        ))}
      </div>
    </>
  );
}

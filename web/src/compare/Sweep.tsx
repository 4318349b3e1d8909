import type { VNode } from "preact";
import type { ParamInfo, ParamValue, Recipe } from "tilewright";
import { Thumbnail } from "../canvas/Thumbnail.js";
import { pageKeys, setPageKeys } from "../state/address.js";
import { declarationOf, linkOf } from "../state/declared.js";
import { openInPlayground } from "../state/session.js";
import { isOffered } from "../ui/form/ParamControls.js";
import { Select } from "../ui/Select.js";

const SEEDS = 24;
const SWEEP_STEPS = 9;
const LARGEST_SWEPT = 128;

function Sheet({ recipe, entries }: { recipe: Recipe; entries: { caption: string; link: string }[] }): VNode {
  const isLong = declarationOf(recipe).kind === "platformer";
  return (
    <div class={isLong ? "stack" : "cards"}>
      {entries.map(({ caption, link }, i) => (
        <button key={i} type="button" class="card" onClick={() => openInPlayground(link)}>
          <Thumbnail link={link} label="A level" pixels={isLong ? 1200 : 320} />
          <span class="help">{caption}</span>
        </button>
      ))}
    </div>
  );
}

export function Seeds({ recipe }: { recipe: Recipe }): VNode {
  const entries = Array.from({ length: SEEDS }, (_, i) => ({
    caption: `Seed ${i + 1}`,
    link: linkOf(recipe, {}, i + 1),
  }));
  return <Sheet recipe={recipe} entries={entries} />;
}

function sweptValues({ type, choices, min, max, default: usual }: ParamInfo): ParamValue[] {
  if (type === "bool" || type === "choice") return type === "bool" ? [false, true] : choices;
  // Huge ranges are swept over their useful part.
  const high = Math.min(max ?? 1, Math.max(LARGEST_SWEPT, Number(usual) * 2));
  const low = Math.max(min ?? 0, -high);
  return [
    ...new Set(
      Array.from({ length: SWEEP_STEPS }, (_, i) =>
        Number((low + ((high - low) * i) / (SWEEP_STEPS - 1)).toFixed(type === "int" ? 0 : 3)),
      ),
    ),
  ];
}

export function Sweep({ recipe }: { recipe: Recipe }): VNode | null {
  const { params } = declarationOf(recipe);
  const sweepable = params.filter((param) => param.type !== "text" && isOffered(param, params, recipe.params));
  const swept = sweepable.find(({ name }) => name === pageKeys.value.sweep) ?? sweepable[0];
  if (!swept) return null;
  const entries = sweptValues(swept).map((value) => ({
    caption: `${swept.label} ${value}`,
    link: linkOf(recipe, { [swept.name]: value }),
  }));
  return (
    <>
      <Select
        label="Vary"
        value={swept.name}
        options={Object.fromEntries(sweepable.map(({ name, label }) => [name, label]))}
        onChange={(sweep) => setPageKeys({ sweep })}
      />
      <Sheet recipe={recipe} entries={entries} />
    </>
  );
}

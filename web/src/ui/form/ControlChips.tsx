import type { VNode } from "preact";
import type { GeneratorInfo, Params } from "tilewright";
import { Button } from "../Button.js";
import { isOffered } from "./ParamControls.js";

interface Props {
  info: GeneratorInfo;
  values: Params;
  chosen: string[];
  onChange(chosen: string[]): void;
}

/** Chooses which of a generator's controls to show. "seed" counts as one. */
export function ControlChips({ info: { params }, values, chosen, onChange }: Props): VNode {
  const offered = params.filter((param) => param.editor !== "search" && isOffered(param, params, values));
  const labels = new Map([["seed", "Seed"], ...offered.map(({ name, label }) => [name, label] as const)]);
  const toggle = (name: string): void =>
    onChange(chosen.includes(name) ? chosen.filter((other) => other !== name) : [...chosen, name]);
  return (
    <fieldset class="chips" aria-label="Controls to show">
      {[...labels].map(([name, label]) => (
        <Button key={name} label={label} pressed={chosen.includes(name)} onClick={() => toggle(name)} />
      ))}
    </fieldset>
  );
}

import type { VNode } from "preact";
import type { GeneratorInfo, Params } from "tilewright";
import { generator, recipe, setParams } from "../state/session.js";
import { Button } from "../ui/Button.js";
import { isOffered, ParamControls } from "./ParamControls.js";
import { Picker } from "./Picker.js";
import { SeedBox } from "./SeedBox.js";

interface PresetsProps {
  info: Pick<GeneratorInfo, "params" | "presets">;
  values: Params;
  onChange(values: Params): void;
}

export function Presets({ info, values, onChange }: PresetsProps): VNode {
  const defaults = Object.fromEntries(info.params.map((param) => [param.name, param.default]));
  return (
    <fieldset class="chips" aria-label="Presets">
      {info.presets.map(({ name, params }) => {
        const wanted = { ...defaults, ...params };
        const isCurrent = Object.entries(wanted).every(([key, value]) => values[key] === value);
        return <Button key={name} label={name} pressed={isCurrent} onClick={() => onChange(wanted)} />;
      })}
    </fieldset>
  );
}

export function Sidebar(): VNode {
  const info = generator.value;
  const values = recipe.value.params;
  const offered = info.params.filter((param) => isOffered(param, info.params, values));
  return (
    <section class="sidebar" aria-label="Settings">
      <Picker />
      <SeedBox />
      <Presets info={info} values={values} onChange={setParams} />
      <ParamControls
        key={info.id}
        params={offered.filter((param) => !param.advanced)}
        values={values}
        onChange={setParams}
      />
      <details>
        <summary>More settings</summary>
        <div class="stack">
          <ParamControls
            key={info.id}
            params={offered.filter((param) => param.advanced)}
            values={values}
            onChange={setParams}
          />
        </div>
      </details>
      <p class="help">Method: {info.credit}.</p>
    </section>
  );
}

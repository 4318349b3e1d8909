import type { VNode } from "preact";
import type { GeneratorInfo, Params } from "tilewright";
import { Button } from "../Button.js";
import { defaultsOf, isOffered, ParamControls } from "./ParamControls.js";

const MOST_CHIPS = 6;

interface Props {
  info: GeneratorInfo;
  values: Params;
  onChange(changes: Params, gesture?: unknown): void;
}

function Presets({ info, values, onChange }: Props): VNode {
  // Choosing a preset leaves an endless level's window where it is, and the user's own model in place.
  const staying = [...(info.capabilities.endless?.slice(0, -1) ?? []), ...(info.capabilities.model ?? [])];
  const kept = Object.fromEntries(Object.entries(values).filter(([name]) => staying.includes(name)));
  const presets = info.presets.map(({ name, params }) => {
    const wanted = { ...defaultsOf(info.params), ...kept, ...params };
    return { name, wanted, isCurrent: Object.entries(wanted).every(([key, value]) => values[key] === value) };
  });
  if (presets.length <= MOST_CHIPS) {
    return (
      <fieldset class="chips" aria-label="Presets">
        {presets.map(({ name, wanted, isCurrent }) => (
          <Button key={name} label={name} pressed={isCurrent} onClick={() => onChange(wanted)} />
        ))}
      </fieldset>
    );
  }
  return (
    <label class="seed preset">
      <span>Preset</span>
      <select
        value={presets.findIndex(({ isCurrent }) => isCurrent)}
        onChange={(event) => onChange(presets[Number(event.currentTarget.value)]?.wanted ?? {})}
      >
        <option value={-1} hidden>
          Your own
        </option>
        {presets.map(({ name }, i) => (
          <option key={name} value={i}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

/** Presets, the main controls, and the rest one click away. */
export function SettingsForm(props: Props): VNode {
  const { info, values, onChange } = props;
  const offered = info.params.filter((param) => isOffered(param, info.params, values));
  const advanced = offered.filter((param) => param.advanced);
  return (
    <>
      <Presets {...props} />
      <ParamControls
        key={`${info.id}@${info.version}`}
        params={offered.filter((param) => !param.advanced)}
        values={values}
        onChange={onChange}
      />
      {advanced.length > 0 && (
        <details>
          <summary>More settings</summary>
          <div class="stack">
            <ParamControls key={`${info.id}@${info.version}`} params={advanced} values={values} onChange={onChange} />
          </div>
        </details>
      )}
      <p class="help">Method: {info.credit}.</p>
    </>
  );
}

import type { VNode } from "preact";
import type { ParamInfo } from "tilewright";
import { core } from "../engine/core.js";
import { pageKeys } from "../state/address.js";
import { changeTraining, chooseTrainer, namesFor, trainer, trainingRecipe } from "../state/trainer.js";
import { Button } from "../ui/Button.js";
import { type ControlProps, Field } from "../ui/form/Field.js";
import { ParamControls, provideEditors } from "../ui/form/ParamControls.js";
import { SettingsForm } from "../ui/form/SettingsForm.js";
import { type Drawing, ExamplePicker } from "./ExamplePicker.js";
import { changeRate, current } from "./runs.js";

const RATES = [0, 0.01, 0.1, 0.3, 1, 3, 10, 30, 100, 1000];

/** While a run is in progress, a new rate steers it. At other times it is a setting like any other. */
function RateControl(props: ControlProps<number>): VNode {
  const status = current.value?.status;
  const index = namesFor("rate").indexOf(props.param.name);
  const isLive = !!status && !status.isOver;
  const value = isLive ? (status.rates[index] ?? 1) : props.value;
  const set: ControlProps["set"] = (rate) => (isLive ? changeRate(index, Number(rate)) : props.set(rate));
  const menu = (
    <select
      id={props.id}
      aria-describedby={`${props.id}-help`}
      value={value}
      onChange={(event) => set(event.currentTarget.value)}
    >
      {[...new Set([...RATES, value])]
        .sort((a, b) => a - b)
        .map((rate) => (
          <option key={rate} value={rate}>
            × {rate}
          </option>
        ))}
    </select>
  );
  return <Field {...props} value={value} set={set} beside={menu} />;
}

provideEditors({ rate: RateControl });

const SEED = {
  name: "seed",
  label: "Seed",
  type: "text",
  default: "1",
  editor: "",
  help: "It decides the first weights, and each batch.",
} as ParamInfo;

function Seed(): VNode {
  return (
    <ParamControls
      params={[SEED]}
      values={{ seed: trainingRecipe.value.seed }}
      onChange={({ seed }, gesture) => changeTraining({}, gesture, String(seed))}
    />
  );
}

export function Controls({ Drawing }: { Drawing: Drawing }): VNode {
  const info = trainer.value;
  const { params: values } = trainingRecipe.value;
  const { lesson, controls } = pageKeys.value;
  if (lesson && controls !== undefined) {
    const offers = (name: string): boolean => controls.split(",").includes(name);
    return (
      <>
        {info.params.some(({ name, editor }) => editor.endsWith("examples") && offers(name)) && (
          <ExamplePicker Drawing={Drawing} />
        )}
        <ParamControls
          params={info.params.filter(({ name }) => offers(name))}
          values={values}
          onChange={changeTraining}
        />
        {offers("seed") && <Seed />}
      </>
    );
  }
  // A preset is a method, and leaves the examples alone.
  const method = { ...info, params: info.params.filter(({ editor }) => !editor.endsWith("examples")) };
  return (
    <>
      <fieldset class="chips" aria-label="Network to train">
        {core.training.trainers().map((one) => (
          <Button key={one.id} label={one.name} pressed={one.id === info.id} onClick={() => chooseTrainer(one)} />
        ))}
      </fieldset>
      <p class="help">{info.summary}</p>
      <ExamplePicker Drawing={Drawing} />
      <Seed />
      <SettingsForm info={method} values={values} onChange={changeTraining} />
    </>
  );
}

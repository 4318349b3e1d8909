import type { VNode } from "preact";
import { pageKeys, setPageKeys } from "../state/address.js";
import { awaitsGenerator, generator, recipe, setParams } from "../state/session.js";
import { awaitsPrediction } from "../state/teaching.js";
import { Button } from "../ui/Button.js";
import { isOffered, ParamControls } from "../ui/form/ParamControls.js";
import { SettingsForm } from "../ui/form/SettingsForm.js";
import { Picker } from "./Picker.js";
import { SeedBox } from "./SeedBox.js";

/** Only the controls that the link names. */
function ChosenControls({ names }: { names: string[] }): VNode | null {
  if (awaitsGenerator.value) return null; // they are the next generator's
  const { name, params } = generator.value;
  const values = recipe.value.params;
  const { lesson, layout } = pageKeys.value;
  return (
    <>
      {!lesson && <h2>{name}</h2>}
      {names.includes("seed") && <SeedBox />}
      <ParamControls
        params={params.filter((param) => names.includes(param.name) && isOffered(param, params, values))}
        values={values}
        onChange={setParams}
      />
      {!lesson && !layout && <Button label="Show all controls" onClick={() => setPageKeys({ controls: undefined })} />}
    </>
  );
}

export function Sidebar({ lesson }: { lesson: VNode }): VNode {
  const { controls } = pageKeys.value;
  return (
    <section class="sidebar" aria-label="Settings">
      {lesson}
      {controls !== undefined ? (
        <div class="contents" inert={awaitsPrediction.value}>
          <ChosenControls names={controls.split(",")} />
        </div>
      ) : (
        <>
          <Picker />
          {/* A change here would cancel the generator that is on its way. */}
          <div class="contents" inert={awaitsGenerator.value}>
            <SeedBox />
            <SettingsForm info={generator.value} values={recipe.value.params} onChange={setParams} />
          </div>
        </>
      )}
    </section>
  );
}

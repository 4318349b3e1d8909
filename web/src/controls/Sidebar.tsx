import { computed } from "@preact/signals";
import type { VNode } from "preact";
import { LessonSlot } from "../lessons/LessonSlot.js";
import { pageKeys, setPageKeys } from "../state/address.js";
import { problem } from "../state/problem.js";
import { generator, isWorking, level, recipe, setParams } from "../state/session.js";
import { Button } from "../ui/Button.js";
import { lazy } from "../ui/lazy.js";
import { isOffered, ParamControls } from "./ParamControls.js";
import { Picker } from "./Picker.js";
import { SeedBox } from "./SeedBox.js";
import { SettingsForm } from "./SettingsForm.js";

const OpenedPanel = lazy(() => import("../files/OpenedPanel.js"));
const isFromFile = computed(() => level.value?.link === "" && !isWorking.value && !problem.value?.remedy);

/** Only the controls that the link names. */
function ChosenControls({ names }: { names: string[] }): VNode {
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

export function Sidebar(): VNode {
  if (isFromFile.value) return <OpenedPanel />;
  const { controls } = pageKeys.value;
  return (
    <section class="sidebar" aria-label="Settings">
      <LessonSlot />
      {controls !== undefined ? (
        <ChosenControls names={controls.split(",")} />
      ) : (
        <>
          <Picker />
          <SeedBox />
          <SettingsForm info={generator.value} values={recipe.value.params} onChange={setParams} />
        </>
      )}
    </section>
  );
}

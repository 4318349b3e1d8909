import type { VNode } from "preact";
import { computed } from "@preact/signals";
import { problem } from "../state/problem.js";
import { generator, isWorking, level, recipe, setParams } from "../state/session.js";
import { Picker } from "./Picker.js";
import { SeedBox } from "./SeedBox.js";
import { SettingsForm } from "./SettingsForm.js";

import { lazy } from "../ui/lazy.js";

const OpenedPanel = lazy(() => import("../files/OpenedPanel.js"));
const isFromFile = computed(() => level.value?.link === "" && !isWorking.value && !problem.value?.remedy);

export function Sidebar(): VNode {
  if (isFromFile.value) return <OpenedPanel />;
  return (
    <section class="sidebar" aria-label="Settings">
      <Picker />
      <SeedBox />
      <SettingsForm info={generator.value} values={recipe.value.params} onChange={setParams} />
    </section>
  );
}

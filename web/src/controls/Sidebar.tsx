import type { VNode } from "preact";
import { generator, recipe, setParams } from "../state/session.js";
import { Picker } from "./Picker.js";
import { SeedBox } from "./SeedBox.js";
import { SettingsForm } from "./SettingsForm.js";

export function Sidebar(): VNode {
  return (
    <section class="sidebar" aria-label="Settings">
      <Picker />
      <SeedBox />
      <SettingsForm info={generator.value} values={recipe.value.params} onChange={setParams} />
    </section>
  );
}

import { Dumbbell, GraduationCap, LayoutGrid, Target } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { pageKeys, setPageKeys } from "../state/address.js";
import { generator } from "../state/session.js";
import { Button } from "../ui/Button.js";
import type { ControlProps } from "../ui/form/Field.js";
import { lazy, lazyWithWholeEngine } from "../ui/lazy.js";
import { useStartCue } from "../ui/useStartCue.js";

const dialogs = {
  search: lazyWithWholeEngine(() => import("./Search.js")),
  map: lazy(() => import("./LatentMap.js")),
  card: lazy(() => import("./ModelCard.js")),
};

/** Goes back to the last run, if it was for this generator. */
function openTraining(id: string): void {
  const { train } = pageKeys.value;
  setPageKeys({ view: "train", train: new URLSearchParams(train).get("g") === id ? train : id });
}

/** The control for `model`: what can be done with the trained network. */
export default function ModelTools({ value, set }: ControlProps<string>): VNode {
  const [open, setOpen] = useState<keyof typeof dialogs | null>(null);
  useStartCue(() => setOpen("card"));
  const { id, capabilities } = generator.value;
  const Open = open && dialogs[open];
  return (
    <div class="chips" data-param="model">
      {capabilities.latent && <Button label="Search" icon={Target} onClick={() => setOpen("search")} />}
      {capabilities.latentMap && <Button label="Wander" icon={LayoutGrid} onClick={() => setOpen("map")} />}
      <Button label="How it learned" icon={GraduationCap} onClick={() => setOpen("card")} />
      <Button label="Train your own" icon={Dumbbell} onClick={() => openTraining(id)} />
      {value && <Button label="Back to the built-in model" onClick={() => set("")} />}
      {Open && <Open onClose={() => setOpen(null)} />}
    </div>
  );
}

import { GraduationCap, LayoutGrid, Target } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ControlProps } from "../controls/Field.js";
import { recipe } from "../state/session.js";
import { Button } from "../ui/Button.js";
import { lazy, lazyWithWholeEngine } from "../ui/lazy.js";

const dialogs = {
  search: lazyWithWholeEngine(() => import("./Search.js")),
  map: lazy(() => import("./LatentMap.js")),
  card: lazy(() => import("./ModelCard.js")),
};

/** The control for `model`: what can be done with the trained network. */
export default function ModelTools({ value, set }: ControlProps<string>): VNode {
  const [open, setOpen] = useState<keyof typeof dialogs | null>(null);
  const { params } = recipe.value;
  const Open = open && dialogs[open];
  return (
    <div class="chips" data-param="model">
      {"latent" in params && <Button label="Search" icon={Target} onClick={() => setOpen("search")} />}
      {"map_x" in params && <Button label="Wander" icon={LayoutGrid} onClick={() => setOpen("map")} />}
      <Button label="How it learned" icon={GraduationCap} onClick={() => setOpen("card")} />
      {value && <Button label="Back to the built-in model" onClick={() => set("")} />}
      {Open && <Open onClose={() => setOpen(null)} />}
    </div>
  );
}

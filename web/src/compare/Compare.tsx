import { ArrowLeftRight, Pin, X } from "lucide-preact";
import type { VNode } from "preact";
import { core } from "../engine/core.js";
import { pageKeys, setPageKeys } from "../state/address.js";
import { sentenceOf } from "../state/problem.js";
import { openLink, shownRecipe } from "../state/session.js";
import { awaitsPrediction } from "../state/teaching.js";
import { Button } from "../ui/Button.js";
import { Grid } from "./Grid.js";
import { Pair } from "./Pair.js";
import { Range } from "./Range.js";
import { Require } from "./Require.js";
import { Seeds } from "./Seeds.js";
import { Sweep } from "./Sweep.js";

const modes = {
  pair: "Side by side",
  seeds: "Many seeds",
  sweep: "Sweep",
  grid: "Grid",
  range: "Expressive range",
  require: "Generate and test",
};

function Body({ mode }: { mode: string }): VNode | null {
  const a = shownRecipe.value;
  if (!a) return <p class="help">Comparing needs a generator. Choose one in the playground.</p>;
  if (mode === "seeds") return <Seeds recipe={a} />;
  if (mode === "require") return <Require recipe={a} />;
  if (mode === "sweep") return <Sweep recipe={a} />;
  if (mode === "grid") return <Grid recipe={a} />;
  const second = pageKeys.value.b ? core.readLink(pageKeys.value.b) : null;
  const b = second?.problems.length === 0 ? second.recipe : undefined;
  const swap = (): void => {
    openLink(b?.link ?? "");
    setPageKeys({ b: a.link }, { newEntry: false });
  };
  return (
    <>
      <div class="row">
        <Button
          label="Keep these settings as B"
          icon={Pin}
          primary={!b && mode !== "range"}
          onClick={() => setPageKeys({ b: a.link })}
        />
        {b && <Button label="Swap" icon={ArrowLeftRight} onClick={swap} />}
        {b && <Button label="Drop B" icon={X} onClick={() => setPageKeys({ b: undefined })} />}
        <p class="help">The controls change A.</p>
      </div>
      {second?.faults[0] && <p class="error">B's link is not right. {sentenceOf(second.faults[0])}</p>}
      {mode === "range" ? <Range recipes={b ? [a, b] : [a]} /> : <Pair recipes={b ? [a, b] : [a]} />}
    </>
  );
}

export default function Compare({ sidebar }: { sidebar: VNode }): VNode {
  const mode = pageKeys.value.mode ?? "pair";
  return (
    <main class="page">
      {sidebar}
      <section class="content" aria-label="Comparison" inert={awaitsPrediction.value}>
        <div class="row">
          {Object.entries(modes).map(([key, label]) => (
            <Button key={key} label={label} pressed={key === mode} onClick={() => setPageKeys({ mode: key })} />
          ))}
        </div>
        <Body mode={mode} />
      </section>
    </main>
  );
}

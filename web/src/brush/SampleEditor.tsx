import { FileUp, Square } from "lucide-preact";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { type Grid, gridOf } from "tilewright";
import { core } from "../engine/core.js";
import { changing, valuesOf } from "../state/declared.js";
import { takeFiles } from "../state/intake.js";
import { generator, recipe, setParams } from "../state/session.js";
import { Button } from "../ui/Button.js";
import { type ControlProps, Field, useDraft } from "../ui/form/Field.js";
import { pickFiles } from "../ui/pickFiles.js";
import { Easel } from "./Easel.js";
import { tilesFor } from "./Palette.js";

const BLANK = gridOf(Array(14).fill(",".repeat(14)), "any");
const LANDSCAPE = { ",": "Grass", "~": "Water", ":": "Sand", "=": "Road", T: "Tree", "^": "Mountain", H: "House" };

function tilesOfSample(sample: Grid): Record<string, string> {
  const isLandscape =
    sample.kind === "any" && !sample.palette && sample.tiles.some((code) => code === 44 || code === 126);
  return { ...tilesFor(sample), ...(isLandscape && LANDSCAPE) };
}

/** The control for the sample of wave function collapse. Drawing on a built-in sample makes it the user's own. */
export default function SampleEditor(props: ControlProps<string>): VNode {
  const { id, value } = props;
  const info = generator.value;
  const [builtin] = valuesOf(recipe.value, "samples");
  const samples = useMemo(
    () => (value.startsWith("file:") ? [] : core.learning.examples(recipe.value.link)),
    [value, builtin, info],
  );
  const draft = useDraft(value, (corpus, gesture) => {
    if (String(corpus).startsWith("file:")) throw new Error("this sample is too detailed for a link");
    setParams({ [props.param.name]: corpus, ...changing(info, "pins", "") }, gesture);
  });
  const draw = (sample: Grid, gesture?: unknown): void => draft.edit(core.learning.addCorpus([sample]), gesture);
  const only = samples.length === 1 ? samples[0] : undefined;
  const param = {
    ...props.param,
    label: "Sample",
    help: only ? "Draw on it, and the output follows." : "Your own levels.",
  };
  return (
    <Field {...props} param={param} error={draft.error} beside={<output id={id}>{value ? "Yours" : builtin}</output>}>
      {only && <Easel name="The sample" grid={only} tiles={tilesOfSample(only)} first="~" onDraw={draw} />}
      <div class="chips">
        <Button label="Start blank" icon={Square} onClick={() => draw(BLANK)} />
        <Button
          label="Load levels or a picture"
          icon={FileUp}
          onClick={() => takeFiles(pickFiles(), { learn: true })}
        />
      </div>
    </Field>
  );
}

import { useSignal } from "@preact/signals";
import { FileUp, Square } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useMemo, useRef } from "preact/hooks";
import { type Grid, gridOf, type Point } from "tilewright";
import { LevelCanvas } from "../canvas/LevelCanvas.js";
import { Viewer } from "../canvas/viewer.js";
import { core } from "../engine/core.js";
import { changing, valuesOf } from "../state/declared.js";
import { takeFiles } from "../state/intake.js";
import { generator, recipe, setParams } from "../state/session.js";
import { Button } from "../ui/Button.js";
import { type ControlProps, Field, useDraft } from "../ui/form/Field.js";
import { pickFiles } from "../ui/pickFiles.js";
import { Palette, tilesFor } from "./Palette.js";
import { boxAt, cellsBetween, isInside, useTool } from "./pointer.js";

const BLANK = gridOf(Array(14).fill(",".repeat(14)), "any");
const LANDSCAPE = { ",": "Grass", "~": "Water", ":": "Sand", "=": "Road", T: "Tree", "^": "Mountain", H: "House" };

function Easel({ sample, onDraw }: { sample: Grid; onDraw(sample: Grid, gesture: unknown): void }): VNode {
  const viewer = useMemo(() => new Viewer(), []);
  const tiles =
    sample.kind === "any" && sample.tiles.some((code) => code === 44 || code === 126)
      ? { ...tilesFor(sample), ...LANDSCAPE }
      : tilesFor(sample);
  const picked = useSignal("~");
  const chosen = picked.value in tiles ? picked.value : (Object.keys(tiles)[0] ?? "");
  const stroke = useRef<{ last: Point; tiles: Uint8Array } | null>(null);
  const paint = (to: Point): void => {
    if (!stroke.current) return;
    const cells = cellsBetween(stroke.current.last, to).filter((cell) => isInside(sample, cell));
    for (const { x, y } of cells) stroke.current.tiles[y * sample.width + x] = chosen.charCodeAt(0);
    stroke.current.last = to;
    if (stroke.current.tiles.some((tile, i) => tile !== sample.tiles[i]))
      onDraw({ ...sample, tiles: stroke.current.tiles }, stroke.current);
  };
  const cursor = useTool(viewer, {
    press(cell) {
      stroke.current = { last: cell, tiles: sample.tiles.slice() };
      paint(cell);
    },
    drag: paint,
    release() {},
  });
  const marks = cursor.value ? [boxAt(cursor.value)] : [];
  useLayoutEffect(() => viewer.show({ grid: sample, marks }));
  return (
    <>
      <div class="easel">
        <LevelCanvas viewer={viewer} description="The sample. Draw with the pointer, or with the arrows and Space." />
      </div>
      <Palette
        kind={sample.kind}
        tiles={tiles}
        chosen={chosen}
        onChoose={(symbol) => {
          picked.value = symbol;
        }}
      />
    </>
  );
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
  const param = {
    ...props.param,
    label: "Sample",
    help: samples.length === 1 ? "Draw on it, and the output follows." : "Your own levels.",
  };
  return (
    <Field {...props} param={param} error={draft.error} beside={<output id={id}>{value ? "Yours" : builtin}</output>}>
      {samples.length === 1 && <Easel sample={samples[0] as Grid} onDraw={draw} />}
      <div class="chips">
        <Button label="Start blank" icon={Square} onClick={() => draw(BLANK)} />
        <Button label="Load levels" icon={FileUp} onClick={() => takeFiles(pickFiles(), { learn: true })} />
      </div>
    </Field>
  );
}

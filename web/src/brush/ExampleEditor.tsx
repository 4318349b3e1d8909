import { Plus, RectangleHorizontal, Trash2, Undo2 } from "lucide-preact";
import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { type Grid, gridOf, type Kind } from "tilewright";
import { Button } from "../ui/Button.js";
import { Dialog } from "../ui/Dialog.js";
import { Select } from "../ui/Select.js";
import { Easel } from "./Easel.js";
import { tilesFor } from "./Palette.js";

const PIPE_SIDES = { "[": "Pipe, left", "]": "Pipe, right" };
/** A dungeon's network learns nothing else. */
const WALL_AND_FLOOR = { "#": "Wall", ".": "Floor" };

function blankOf(kind: Kind): Grid {
  if (kind !== "platformer") return gridOf(Array(36).fill("#".repeat(48)), "dungeon");
  return gridOf([...Array(13).fill("-".repeat(48)), "X".repeat(48)], kind);
}

interface Props {
  kind: Kind;
  /** With none, it starts with a blank level. */
  levels: Grid[];
  /** Gets the levels, or nothing if they are as they were. */
  onClose(drawn?: Grid[]): void;
}

/** Draws the examples for a network to learn from. */
export default function ExampleEditor({ kind, levels: given, onClose }: Props): VNode {
  const [history, setHistory] = useState([given.length > 0 ? given : [blankOf(kind)]]);
  const [wanted, setWanted] = useState(0);
  const [drawsBoxes, setDrawsBoxes] = useState(kind !== "platformer");
  const lastGesture = useRef<unknown>(null);
  const levels = history.at(-1) as Grid[];
  const index = Math.min(wanted, levels.length - 1);
  const grid = levels[index] as Grid;
  const change = (changed: Grid[], gesture?: unknown): void => {
    const goesOn = !!gesture && gesture === lastGesture.current;
    lastGesture.current = gesture;
    setHistory((earlier) => [...(goesOn ? earlier.slice(0, -1) : earlier), changed]);
  };
  const add = (): void => {
    change([...levels, { ...blankOf(kind), kind: grid.kind }]);
    setWanted(levels.length);
  };
  const finish = (): void => onClose(history.length > 1 ? levels : undefined);
  const tiles = { platformer: { ...tilesFor(grid), ...PIPE_SIDES }, any: tilesFor(grid) }[grid.kind as string];
  return (
    <Dialog title="Draw your examples" onClose={finish} wide>
      <div class="row">
        <Select
          label="Level"
          value={String(index)}
          options={Object.fromEntries(levels.map((_, i) => [i, `${i + 1} of ${levels.length}`]))}
          onChange={(number) => setWanted(Number(number))}
        />
        <Button label="Add a level" icon={Plus} disabled={grid.kind === "any"} onClick={add} />
        <Button
          label="Remove it"
          icon={Trash2}
          disabled={levels.length === 1}
          onClick={() => change(levels.toSpliced(index, 1))}
        />
        <Button
          label="Rectangles"
          icon={RectangleHorizontal}
          pressed={drawsBoxes}
          onClick={() => setDrawsBoxes(!drawsBoxes)}
        />
        <Button
          label="Undo"
          icon={Undo2}
          disabled={history.length === 1}
          onClick={() => setHistory(history.slice(0, -1))}
        />
      </div>
      <Easel
        name={`Example ${index + 1}`}
        grid={grid}
        tiles={tiles ?? WALL_AND_FLOOR}
        first={kind === "platformer" ? "X" : "."}
        drawsBoxes={drawsBoxes}
        onDraw={(drawn, gesture) => change(levels.with(index, drawn), gesture)}
      />
      <div class="row spread">
        <p class="help">One level is enough. The network learns best what it sees several times.</p>
        <Button label="Done" primary onClick={finish} />
      </div>
    </Dialog>
  );
}

// Chooses a Markov chain's context by clicking cells. The value is a picture such as "xo/xx", which the core checks.
import type { VNode } from "preact";
import { type ControlProps, codeAttributes, Field, useDraft } from "../ui/form/Field.js";

const COLUMNS = [-2, -1, 0, 1, 2];
const ROWS = [0, 1, 2];
/** What an empty value shows, and what the first click starts from. */
const USUAL = "xo/xx/.x";

const keyOf = (x: number, y: number): string => `${x},${y}`;

/** The chosen cells, as offsets from the one being drawn. */
function cellsIn(picture: string): Set<string> {
  const rows = picture.split("/");
  const top = rows.findIndex((row) => row.includes("o"));
  const left = rows[top]?.indexOf("o") ?? 0;
  return new Set(
    rows.flatMap((row, y) => [...row].flatMap((cell, x) => (cell === "x" ? [keyOf(x - left, y - top)] : []))),
  );
}

function pictureOf(cells: Set<string>): string {
  const symbolAt = (x: number, y: number): string => (x === 0 && y === 0 ? "o" : cells.has(keyOf(x, y)) ? "x" : ".");
  return ROWS.map((y) => COLUMNS.map((x) => symbolAt(x, y)).join("")).join("/");
}

function nameOf(x: number, y: number): string {
  return [y > 0 && `${y} below`, x !== 0 && `${Math.abs(x)} ${x < 0 ? "left" : "right"}`].filter(Boolean).join(", ");
}

export default function ContextEditor(props: ControlProps<string>): VNode {
  const draft = useDraft(props.value, props.set);
  const chosen = cellsIn(props.value || USUAL);
  const cellAt = (x: number, y: number): VNode => {
    const key = keyOf(x, y);
    // The cells to the right in its own row are not drawn yet.
    if (y === 0 && x >= 0) return <span key={key}>{x === 0 ? "?" : ""}</span>;
    const toggle = (): void => {
      if (!chosen.delete(key)) chosen.add(key);
      draft.edit(pictureOf(chosen));
    };
    return <button key={key} type="button" aria-label={nameOf(x, y)} aria-pressed={chosen.has(key)} onClick={toggle} />;
  };
  return (
    <Field {...props} error={draft.error}>
      <fieldset class="context-cells" aria-label="The cells that predict the tile marked ?">
        {ROWS.flatMap((y) => COLUMNS.map((x) => cellAt(x, y)))}
      </fieldset>
      <input type="text" class="code-input" placeholder="The usual cells" {...codeAttributes(props.id, draft)} />
    </Field>
  );
}

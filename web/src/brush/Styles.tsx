import { useSignal, useSignalEffect } from "@preact/signals";
import { Eraser, Trash2 } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Point } from "tilewright";
import { withOverlay } from "../canvas/currentScene.js";
import { viewer } from "../canvas/mainViewer.js";
import { core } from "../engine/core.js";
import { changing, declarationOf, linkOf, valuesOf } from "../state/declared.js";
import { isTouch } from "../state/device.js";
import { report } from "../state/problem.js";
import { drawnRecipe, level, openLink } from "../state/session.js";
import { toolScene } from "../state/tools.js";
import { Button } from "../ui/Button.js";
import { boxAt, cellsBetween, isInside, useTool } from "./pointer.js";

const ERASER = -1;

function paintedText(): string {
  return drawnRecipe.value ? String(valuesOf(drawnRecipe.value, "styles")[0] ?? "") : "";
}

function setPainted(text: string, gesture?: unknown): void {
  const recipe = drawnRecipe.value;
  if (recipe && text !== paintedText())
    openLink(linkOf(recipe, changing(declarationOf(recipe), "styles", text)), gesture);
}

/** Gives parts of the map a style of their own. The network redraws them, and blends them into their neighbours. */
export default function Styles(): VNode {
  const recipe = drawnRecipe.value;
  const info = recipe && declarationOf(recipe);
  const names = info?.params.find(({ name }) => name === info.capabilities.styles?.[1])?.choices ?? [];
  // It starts with a style that differs from the map's, so that the first stroke shows.
  const chosen = useSignal(names.findLastIndex((name) => name !== (recipe && valuesOf(recipe, "styles")[1])));
  const stroke = useRef<{ last: Point } | null>(null);
  const paint = (to: Point): void => {
    const shown = level.value;
    if (!stroke.current || !shown) return;
    const cells = cellsBetween(stroke.current.last, to).filter((cell) => isInside(shown, cell));
    stroke.current.last = to;
    try {
      setPainted(core.addStyles(paintedText(), cells, chosen.value), stroke.current);
    } catch (error) {
      report("The link has no room for more painting", error);
    }
  };
  const cursor = useTool(viewer, {
    press(cell) {
      stroke.current = { last: cell };
      paint(cell);
    },
    drag: paint,
    release() {
      stroke.current = null;
    },
  });
  useSignalEffect(() => {
    const pointed = viewer.hovered.value ?? cursor.value;
    if (level.value) toolScene.value = { ...withOverlay(level.value), marks: pointed ? [boxAt(pointed)] : [] };
  });
  useEffect(
    () => () => {
      toolScene.value = null;
    },
    [],
  );

  const choosing = (style: number) => (): void => {
    chosen.value = style;
  };
  return (
    <div class="tool-panel">
      <fieldset class="chips" aria-label="Style to paint">
        {names.map((name, style) => (
          <Button key={name} label={name} pressed={chosen.value === style} onClick={choosing(style)} />
        ))}
        <Button label="Eraser" icon={Eraser} show="icon" pressed={chosen.value === ERASER} onClick={choosing(ERASER)} />
      </fieldset>
      <p class="news help">
        {isTouch.value ? "Drag to paint" : "Drag, or use the arrows and Space"}. The network redraws what you paint.
      </p>
      <Button label="Clear" icon={Trash2} show="auto" disabled={!paintedText()} onClick={() => setPainted("")} />
    </div>
  );
}

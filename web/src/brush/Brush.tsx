import { useSignal, useSignalEffect } from "@preact/signals";
import { Trash2, Undo2 } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { LevelData, Point } from "tilewright";
import { withOverlay } from "../canvas/currentScene.js";
import { viewer } from "../canvas/mainViewer.js";
import { core } from "../engine/core.js";
import { isTouch } from "../state/device.js";
import { report } from "../state/problem.js";
import { level, showLevel, shownGenerator } from "../state/session.js";
import { withTile } from "../state/tiles.js";
import { toolScene } from "../state/tools.js";
import { Button } from "../ui/Button.js";
import { drawnText, isStair, setDrawn, takesPins, withDrawn } from "./drawn.js";
import { Palette, tilesFor } from "./Palette.js";
import { boxAt, cellsBetween, isInside, useTool } from "./pointer.js";

const MOST_PINS_MARKED = 500;
const FLOOR = ".".charCodeAt(0);

/** Draws on the level. A generator that takes pins is redrawn around them; other levels get edits on top. */
export default function Brush(): VNode {
  const shown = level.value as LevelData;
  const tiles = tilesFor(shown);
  const picked = useSignal<string | null>(null);
  const chosen =
    picked.value === "" || (picked.value && picked.value in tiles) ? picked.value : (Object.keys(tiles)[0] ?? "");
  const drawn = drawnText();
  const undos = useSignal<(() => void)[]>([]);
  const stroke = useRef<{ last: Point } | null>(null);

  const remember = (): void => {
    const info = shownGenerator.value;
    const before = info ? () => shownGenerator.value === info && setDrawn(drawn) : () => showLevel(shown);
    undos.value = [...undos.value, before];
  };
  const undo = (): void => {
    undos.value.at(-1)?.();
    undos.value = undos.value.slice(0, -1);
  };
  const paint = (to: Point): void => {
    const now = level.value;
    if (!stroke.current || !now) return;
    const { last } = stroke.current;
    // In a wrapped level, the next row on screen is far along.
    const cells = cellsBetween(
      Math.abs(last.x - to.x) * viewer.camera.scale > viewer.camera.canvas.width / 2 ? to : last,
      to,
    ).filter((cell) => isInside(now, cell));
    stroke.current.last = to;
    if (now.link) {
      try {
        setDrawn(withDrawn(now, cells, chosen), stroke.current);
      } catch (error) {
        report("The link has no room for more drawing", error);
      }
    } else if (chosen) {
      const moves = isStair(now, chosen) && cells.length > 0;
      const tiles = moves ? now.tiles.map((tile) => (tile === chosen.charCodeAt(0) ? FLOOR : tile)) : now.tiles;
      showLevel(withTile({ ...now, tiles, raw: now.raw ?? now.tiles }, moves ? cells.slice(-1) : cells, chosen));
    }
  };
  const cursor = useTool(viewer, {
    press(cell) {
      remember();
      stroke.current = { last: cell };
      paint(cell);
    },
    drag(cell) {
      if (cell.x !== stroke.current?.last.x || cell.y !== stroke.current?.last.y) paint(cell);
    },
    release() {
      stroke.current = null;
    },
  });

  useSignalEffect(() => {
    if (!level.value) return;
    const pins = core.listEdits(takesPins() ? drawnText() : "").slice(0, MOST_PINS_MARKED);
    const pointed = viewer.hovered.value ?? cursor.value;
    toolScene.value = {
      ...withOverlay(level.value),
      marks: [...pins.map((pin) => boxAt(pin, "good")), ...(pointed ? [boxAt(pointed)] : [])],
    };
  });
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (
        event.key === "z" &&
        (event.ctrlKey || event.metaKey) &&
        !(event.target as Element).closest("input, textarea")
      )
        undo();
    };
    addEventListener("keydown", onKey);
    return () => {
      removeEventListener("keydown", onKey);
      toolScene.value = null;
    };
  }, []);

  return (
    <div class="tool-panel">
      <Palette
        like={shown}
        tiles={tiles}
        chosen={chosen}
        hasEraser={!!shown.link}
        onChoose={(symbol) => {
          picked.value = symbol;
        }}
      />
      <p class="news help">
        {takesPins()
          ? "You are pinning: the level is redrawn around your tiles."
          : isTouch.value
            ? "Drag to draw. Two fingers pan."
            : "Drag, or use the arrows and Space. Shift pans."}
      </p>
      <Button label="Undo" icon={Undo2} show="auto" disabled={undos.value.length === 0} onClick={undo} />
      <Button
        label="Clear"
        icon={Trash2}
        show="auto"
        disabled={!drawn || !shown.link}
        onClick={() => {
          remember();
          setDrawn("");
        }}
      />
    </div>
  );
}

import { useSignal, useSignalEffect } from "@preact/signals";
import { Pin } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Inference, Mark, Point, Rect } from "tilewright";
import { viewer } from "../canvas/mainViewer.js";
import { core } from "../engine/core.js";
import { Lane } from "../engine/lane.js";
import { paste } from "../state/paste.js";
import { sentenceOf } from "../state/problem.js";
import { level } from "../state/session.js";
import { toolScene } from "../state/tools.js";
import { Button } from "../ui/Button.js";
import { formatMetric } from "../ui/format.js";
import { drawnText, setDrawn } from "./drawn.js";
import { isInside, useTool } from "./pointer.js";

const LARGEST = { width: 10, height: 5 };
const LIKELIEST = "likeliest";
const NOT_SKY = "not sky";
const SKY = "-";
const solver = new Lane();

function windowBetween(from: Point, to: Point): Rect {
  const width = Math.min(LARGEST.width, Math.abs(to.x - from.x) + 1);
  const height = Math.min(LARGEST.height, Math.abs(to.y - from.y) + 1);
  return {
    x: to.x < from.x ? from.x - width + 1 : from.x,
    y: to.y < from.y ? from.y - height + 1 : from.y,
    width,
    height,
  };
}

const asPercent = (value: number): string => formatMetric({ value, isShare: true });

/** Asks the Markov chain about a window: exact marginals as a heat map, or the most probable filling. */
export default function Infer(): VNode {
  const area = useSignal<Rect | null>(null);
  const answer = useSignal<{ area: Rect; inference: Inference } | null>(null);
  const error = useSignal("");
  const showing = useSignal(NOT_SKY);
  const anchor = useRef<Point | null>(null);
  const stretchTo = (cell: Point): void => {
    if (anchor.current && level.value && isInside(level.value, cell)) area.value = windowBetween(anchor.current, cell);
  };
  const cursor = useTool(viewer, {
    press(cell) {
      anchor.current = level.value && isInside(level.value, cell) ? cell : null;
      stretchTo(cell);
    },
    drag: stretchTo,
    release() {},
  });

  useSignalEffect(() => {
    const [shown, asked] = [level.value, area.value];
    answer.value = null;
    error.value = "";
    if (!shown || !asked) return;
    solver
      .run((engine) => engine.learning.infer(shown, asked))
      .then(
        (inference) => {
          if (area.value === asked && level.value === shown) answer.value = { area: asked, inference };
        },
        (fault) => {
          if (area.value === asked) error.value = sentenceOf(fault);
        },
      );
  });

  useSignalEffect(() => {
    if (!level.value) return;
    // The chain knows only what it made itself, so this shows the level before finishing.
    const grid = { ...level.value, tiles: (level.value.raw ?? level.value.tiles).slice() };
    const boxes = [area.value, cursor.value && { ...cursor.value, width: 1, height: 1 }].filter((box) => !!box);
    const marks = boxes.map((box): Mark => ({ ...box, shape: "box", tone: "focus", text: "", kept: false }));
    const { area: at, inference } = answer.value ?? {};
    if (at && inference && showing.value === LIKELIEST) paste(grid, { ...inference.likeliest, kind: grid.kind }, at);
    if (!at || !inference || showing.value === LIKELIEST) {
      toolScene.value = { grid, marks };
      return;
    }
    const counts = ({ tile, name }: { tile: string; name: string }): boolean =>
      showing.value === NOT_SKY ? tile !== SKY : name === showing.value;
    const values = Uint8Array.from(
      inference.marginals,
      (odds) => 1 + 254 * odds.reduce((sum, one) => sum + (counts(one) ? one.share : 0), 0),
    );
    toolScene.value = {
      grid,
      marks,
      tint: { style: "heat", at, field: { width: at.width, height: at.height, values } },
    };
  });
  useEffect(
    () => () => {
      toolScene.value = null;
    },
    [],
  );

  const { area: at, inference } = answer.value ?? {};
  const pointed = viewer.hovered.value ?? cursor.value;
  const odds =
    at && pointed && pointed.x >= at.x && pointed.x < at.x + at.width
      ? inference?.marginals[(pointed.y - at.y) * at.width + pointed.x - at.x]
      : undefined;
  const names = new Set([NOT_SKY, ...(inference?.marginals.flat().map(({ name }) => name) ?? []), showing.value]);
  names.delete(LIKELIEST);
  const pinLikeliest = (): void => {
    if (!at || !inference) return;
    const add = (pins: string, code: number, i: number): string =>
      core.addEdits(
        pins,
        [{ x: at.x + (i % at.width), y: at.y + Math.floor(i / at.width) }],
        String.fromCharCode(code),
      );
    setDrawn(inference.likeliest.tiles.reduce(add, drawnText()));
  };
  const summary = inference
    ? `Exact. Bright is likely. The most probable filling has a ${asPercent(inference.likeliestShare)} chance.`
    : "Drag a window of up to 10×5 tiles. All around it is evidence.";
  return (
    <div class="tool-panel">
      <select
        aria-label="Show"
        value={showing.value}
        onChange={(event) => {
          showing.value = event.currentTarget.value;
        }}
      >
        {[...names].map((name) => (
          <option key={name} value={name}>
            Odds of {name}
          </option>
        ))}
        <option value={LIKELIEST}>Most probable filling</option>
      </select>
      <p class={error.value ? "news error" : "news"} role="status">
        {error.value ||
          odds
            ?.toSorted((a, b) => b.share - a.share)
            .slice(0, 4)
            .map(({ name, share }) => `${name} ${asPercent(share)}`)
            .join(" · ") ||
          summary}
      </p>
      <Button
        label="Pin the filling"
        caption="Pin"
        icon={Pin}
        show="auto"
        disabled={!inference}
        onClick={pinLikeliest}
      />
    </div>
  );
}

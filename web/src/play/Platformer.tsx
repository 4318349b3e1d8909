import { useSignal } from "@preact/signals";
import { RotateCcw } from "lucide-preact";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { GameState, LevelData } from "tilewright";
import { visibleArea } from "../canvas/endless.js";
import { viewer } from "../canvas/mainViewer.js";
import { can } from "../state/declared.js";
import { isTouch } from "../state/device.js";
import { sentenceOf } from "../state/problem.js";
import { evaluation, level, shownRecipe } from "../state/session.js";
import { toolScene } from "../state/tools.js";
import { Button } from "../ui/Button.js";
import { type Control, focusGame, useControls, useFrames } from "./input.js";
import { Pad } from "./Pad.js";
import { inputOf, Run } from "./run.js";

const FEWEST_COLUMNS = 17;
const RETRY_MS = 900;

function newsOf({ outcome, frame }: GameState, watching: boolean): string {
  if (outcome === "won")
    return `${watching ? "The solver" : "You"} reached the goal in ${(frame / 60).toFixed(1)} seconds!`;
  if (outcome !== "playing") return outcome === "fell" ? "You fell. Again!" : "Ouch. Land on them from above!";
  if (watching) return `These are the solver's own moves. ${evaluation.value?.result.reason}`;
  return isTouch.value ? "Hold Jump to go higher." : "Arrows run, Space or Up jumps (hold for higher), Shift walks.";
}

/** Plays a platformer, or replays the solver's proof in the same simulation. */
export default function Platformer({ watching }: { watching: boolean }): VNode {
  const shown = level.value as LevelData;
  const attempt = useSignal(0);
  const isEndless = useSignal(false);
  const score = useSignal("");
  const news = useSignal("");
  const run = useRef<{ run: Run; lostMs: number } | null>(null);
  /** A tap between two frames still counts. */
  const tapped = useRef(new Set<Control>()).current;
  const controls = useControls((control) => tapped.add(control));

  useLayoutEffect(() => {
    try {
      run.current = { run: new Run(shown, isEndless.value ? shownRecipe.value : null), lostMs: 0 };
    } catch (error) {
      news.value = sentenceOf(error);
      toolScene.value = null;
    }
    return () => {
      run.current?.run.end();
      run.current = null;
    };
  }, [shown, attempt.value, isEndless.value]);

  useFrames((elapsed) => {
    const now = run.current;
    if (!now) return;
    now.run.advance(elapsed, (frame) => {
      if (watching) return evaluation.value?.of === shown ? evaluation.value.result.inputs[frame] : undefined;
      const input = inputOf([...controls.held, ...tapped]);
      tapped.clear();
      return frame === 0 && input === 0 ? undefined : input; // the world waits for the first key
    });
    const { state, hero } = now.run;
    score.value = `Column ${Math.floor(state.x)} · Coins ${state.coins}`;
    news.value = newsOf(state, watching);
    if (state.outcome === "fell" || state.outcome === "hurt") now.lostMs += elapsed;

    const { camera } = viewer;
    camera.wraps = camera.isFitted = false;
    camera.world = { width: state.width, height: shown.height };
    camera.scale = Math.min(camera.canvas.height / Math.min(shown.height, 16), camera.canvas.width / FEWEST_COLUMNS);
    camera.centre = { x: hero.x + 3, y: shown.height > 16 ? hero.y : shown.height / 2 };
    camera.keepInside();
    const view = visibleArea(3);
    const left = Math.max(0, view.x);
    toolScene.value = now.run.scene(left, Math.min(view.width, state.width - left));
    viewer.draw();
    if (now.lostMs > RETRY_MS) attempt.value++;
  });

  return (
    <div class="tool-panel">
      <p class="score">{score}</p>
      <p class="news" role="status">
        {news}
      </p>
      {!watching && can(shownRecipe.value, "length") && (
        <label class="group">
          <input
            type="checkbox"
            checked={isEndless.value}
            onChange={() => {
              isEndless.value = !isEndless.value;
              focusGame();
            }}
          />
          Endless
        </label>
      )}
      <Button label="Restart" icon={RotateCcw} show="auto" onClick={() => attempt.value++} />
      {!watching && <Pad controls={controls} shown={["left", "right", "jump"]} />}
    </div>
  );
}

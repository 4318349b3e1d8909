import { useSignal } from "@preact/signals";
import { RotateCcw } from "lucide-preact";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { LevelData } from "tilewright";
import { chunks, endlessRecipe, visibleArea } from "../canvas/endless.js";
import { viewer } from "../canvas/mainViewer.js";
import { isTouch, prefersStillness } from "../state/device.js";
import { evaluation, level } from "../state/session.js";
import { toolScene } from "../state/tools.js";
import { Button } from "../ui/Button.js";
import { directions, Expedition } from "./expedition.js";
import { type Control, useControls, useFrames } from "./input.js";
import { Pad } from "./Pad.js";

const CONTROLS: Control[] = ["right", "down", "left", "up"];
const TILE_PIXELS = 26;
const MS = { firstRepeat: 190, repeat: 85, solver: 70, glide: 45 };

/** Plays a top-down level, or follows the solver through it. */
export default function Walk({ watching }: { watching: boolean }): VNode {
  const shown = level.value as LevelData;
  const attempt = useSignal(0);
  const hasFog = useSignal(false);
  const game = useMemo(() => {
    if (shown.tiles.every((tile) => tile === 35)) return null;
    const expedition = new Expedition(shown, endlessRecipe.value);
    const { x, y } = expedition.walker.peek();
    return { expedition, hero: { x, y, mirrored: false }, wait: MS.firstRepeat, drawn: "", attempt: attempt.value };
  }, [shown, attempt.value]);

  const step = (direction: number, wait: number): void => {
    if (!game || direction < 0) return;
    game.expedition.move(direction);
    game.wait = wait;
    if (direction % 2 === 0) game.hero.mirrored = direction === 2;
  };
  const controls = useControls((control) => watching || step(CONTROLS.indexOf(control), MS.firstRepeat));
  const route = watching && evaluation.value?.of === shown ? evaluation.value.result.route : undefined;

  useFrames((elapsed) => {
    if (!game) return;
    const { expedition, hero } = game;
    game.wait -= elapsed;
    if (game.wait <= 0) {
      const { x, y, steps } = expedition.walker.value;
      const towardsRoute = directions.findIndex(
        (d) => x + d.x === route?.[2 * steps + 2] && y + d.y === route?.[2 * steps + 3],
      );
      if (watching) step(towardsRoute, MS.solver);
      else step(CONTROLS.indexOf([...controls.held].at(-1) as Control), MS.repeat);
    }
    const walker = expedition.walker.value;
    const share =
      prefersStillness.value || Math.hypot(walker.x - hero.x, walker.y - hero.y) < 0.02
        ? 1
        : 1 - Math.exp(-elapsed / MS.glide);
    hero.x += (walker.x - hero.x) * share;
    hero.y += (walker.y - hero.y) * share;

    const state = [hero.x, hero.y, hasFog.value, chunks.arrivals.value, viewer.moves.value, !route].join();
    if (state === game.drawn) return;
    const { camera } = viewer;
    if (!game.drawn && !watching) camera.scale = Math.max(camera.scale, TILE_PIXELS * devicePixelRatio);
    game.drawn = state;
    camera.isFitted &&= watching;
    camera.centre = { x: hero.x + 0.5, y: hero.y + 0.5 };
    camera.keepInside();
    const view = visibleArea(2);
    toolScene.value = {
      ...expedition.scene(view, hero, hasFog.value),
      route: route?.map((value, i) => value - (i % 2 ? view.y : view.x)),
    };
    viewer.draw();
  });

  if (!game) return <p class="tool-panel">The level has no floor to stand on.</p>;
  const { keys, treasure, steps, won } = game.expedition.walker.value;
  const hint = isTouch.value ? "Hold a button to keep walking." : "Walk with the arrows or WASD.";
  const held = [..."ABCDEFGH"].filter((_, i) => (keys >> i) & 1).join(" ");
  return (
    <div class="tool-panel">
      <p class="score">
        Steps {steps} · Treasure {treasure}
        {held && ` · Keys ${held}`}
      </p>
      <p class={won ? "news good" : "news"} role="status">
        {game.expedition.message.value || (watching ? "The solver fetches keys until the way is open." : hint)}
      </p>
      <label class="group">
        <input
          type="checkbox"
          checked={hasFog.value}
          onChange={() => {
            hasFog.value = !hasFog.value;
          }}
        />
        Field of view
      </label>
      <Button label="Restart" icon={RotateCcw} show="auto" onClick={() => attempt.value++} />
      {!watching && <Pad controls={controls} shown={["left", "up", "down", "right"]} />}
    </div>
  );
}

// The way in to playing. It holds the controls, and chooses the game that suits the level on screen.
import type { VNode } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import type { LevelData } from "tilewright";
import { endlessRecipe } from "../canvas/endless.js";
import { core } from "../engine/core.js";
import { pageKeys } from "../state/address.js";
import { can } from "../state/declared.js";
import { isTouch } from "../state/device.js";
import { sentenceOf } from "../state/problem.js";
import { level, shownGenerator, shownRecipe } from "../state/session.js";
import { toolScene } from "../state/tools.js";
import { Dungeon } from "./Dungeon.js";
import { Endless } from "./Endless.js";
import { useControls } from "./input.js";
import { type Hands, OneLevel } from "./OneLevel.js";
import { Switch } from "./Panel.js";
import { Platformer } from "./Platformer.js";
import "../styles/play.css";

/** For keys, and for touch. */
const HINTS = {
  platformer: ["Arrows run, Space or Up jumps (hold for higher), Shift walks.", "Hold Jump to go higher."],
  classic: ["Walk with the arrows or WASD.", "Hold a button to keep walking."],
  arcade: [
    "Arrows walk, and strike. Step away when a monster rears up. Space waits, or rests.",
    "Walk into a monster to strike. Step away when it rears up. Wait to rest.",
  ],
};

/** Why the level cannot be played, or "". */
function obstacleIn(shown: LevelData): string {
  try {
    (shown.kind === "platformer" ? core.play.startGame(shown) : core.play.startCrawl(shown)).delete();
    return "";
  } catch (error) {
    toolScene.value = null;
    return sentenceOf(error);
  }
}

function Game({ hands, watching }: { hands: Hands; watching: boolean }): VNode {
  const shown = level.value as LevelData;
  const [isEndless, setEndless] = useState(pageKeys.peek().play !== undefined);
  const obstacle = useMemo(() => obstacleIn(shown), [shown]);
  const isPlatformer = shown.kind === "platformer";
  const rules = shown.rules ?? shownGenerator.value?.rules ?? "classic";
  const hint = HINTS[isPlatformer ? "platformer" : rules][Number(isTouch.value)] as string;
  const mayBeEndless = isPlatformer && !watching && can(shownRecipe.value, "length");
  const endlessSwitch = mayBeEndless && <Switch label="Endless" isOn={isEndless} onChange={setEndless} />;
  if (mayBeEndless && isEndless) {
    return (
      <Endless level={shown} hands={hands} hint={hint}>
        {endlessSwitch}
      </Endless>
    );
  }
  if (obstacle) return <p class="tool-panel">{obstacle}</p>;
  const aim = isPlatformer ? "Reach the flag" : endlessRecipe.value ? "Explore" : "Find the stairs";
  return (
    <OneLevel Game={isPlatformer ? Platformer : Dungeon} {...{ level: shown, hands, watching, aim, hint }}>
      {endlessSwitch}
    </OneLevel>
  );
}

export default function Play({ watching }: { watching: boolean }): VNode {
  const hands = useRef<Hands | null>(null);
  hands.current = useControls((control) => {
    hands.current?.onPress?.(control);
    hands.current?.onCommand?.(control);
  });
  const { play, adapt, lesson, step } = pageKeys.value;
  return <Game key={[play, adapt, lesson, step].join()} hands={hands.current} watching={watching} />;
}

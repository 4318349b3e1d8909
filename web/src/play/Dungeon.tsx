import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { type CrawlState, type Grid, type Point, type Rect, Turn } from "tilewright";
import { chunks, endlessRecipe, windowOf } from "../canvas/endless.js";
import { core } from "../engine/core.js";
import { evaluation } from "../state/session.js";
import { around } from "./fog.js";
import { useHeld } from "./held.js";
import { type Control, useFrames } from "./input.js";
import type { GameProps } from "./OneLevel.js";
import { Pad, type PadButton } from "./Pad.js";
import { Panel, Switch } from "./Panel.js";
import { solverInputs } from "./rival.js";
import { TopView } from "./top-view.js";

const turnOfControl: Partial<Record<Control, number>> = { ...Turn, jump: Turn.wait };
/** A held key repeats. It slows in a fight, and pauses at news, so that nobody walks into a blow unseen. */
const MS = { firstRepeat: 190, repeat: 85, fight: 280, alarm: 550, solver: 70, solverFight: 170 };

const hasFog = signal(false);

function Score({ state }: { state: CrawlState }): VNode {
  const { rules, hearts, mostHearts, strength, keys, treasure, steps, turns } = state;
  const held = [..."ABCDEFGH"].filter((_, i) => (keys >> i) & 1).join(" ");
  return (
    <>
      {rules === "arcade" && (
        <span class="hearts" role="img" aria-label={`${hearts} of ${mostHearts} hearts`}>
          {"♥\uFE0E".repeat(hearts)}
          <span>{"♡".repeat(mostHearts - hearts)}</span>{" "}
        </span>
      )}
      {rules === "arcade" ? `Turns ${turns}` : `Steps ${steps}`} · Treasure {treasure}
      {strength > 1 && " · Sword"}
      {held && ` · Keys ${held}`}
    </>
  );
}

/** Plays a top-down level, finite or endless, or follows the solver through it. */
export function Dungeon({ level, hands, watching, rival, onStart, onWin, onRestart }: GameProps): VNode {
  const endless = endlessRecipe.peek();
  const crawl = useHeld(() => core.play.startCrawl(level, endless ? windowOf(endless) : undefined));
  const ghost = useHeld(() => rival && core.play.startCrawl(level), [rival]);
  const read = (area: Rect): Grid => {
    if (endless) crawl.see(chunks.read(endless, area), area);
    return { kind: level.kind, ...crawl.scenery(area) };
  };
  const view = useMemo(() => new TopView(level, !!endless, read), []);
  const now = useMemo(() => {
    const state = crawl.state();
    view.update(state);
    return {
      state,
      inputs: [] as number[],
      pause: MS.firstRepeat,
      ghostMoves: 0,
      ghost: undefined as Point | undefined,
    };
  }, []);
  const [shown, setShown] = useState(now.state);
  const solution = useMemo(() => (watching ? solverInputs(level) : undefined), [evaluation.value]);

  const moveGhost = (): void => {
    if (!ghost || !rival) return;
    while (now.ghostMoves < rival.inputs.length && ghost.state().turns < now.state.turns)
      ghost.take(rival.inputs[now.ghostMoves++] as number);
    now.ghost = ghost.state();
  };

  const take = (input: number | undefined, pause: number, pauseInFight: number): void => {
    if (input === undefined || now.state.won) return;
    read(around(now.state, 1)); // an endless world must be known there
    if (crawl.take(input) && now.inputs.push(input) === 1) onStart();
    now.state = crawl.state();
    const { events, monsters, won, turns, treasure, deaths } = now.state;
    const isAlarmed = !watching && events.some(({ type }) => type === "wake" || type === "death");
    now.pause = isAlarmed ? MS.alarm : monsters.length > 0 ? pauseInFight : pause;
    moveGhost();
    view.update(now.state);
    setShown(now.state);
    if (won)
      onWin({ result: { won, time: turns, coins: treasure, deaths: deaths.length / 2 }, inputs: now.inputs, deaths });
  };
  hands.onPress = (control) => watching || take(turnOfControl[control], MS.firstRepeat, MS.fight);

  useFrames((elapsed) => {
    now.pause -= elapsed;
    const held = [...hands.held].map((control) => turnOfControl[control]).findLast((turn) => turn !== undefined);
    if (now.pause <= 0 && watching) take(solution?.[now.inputs.length], MS.solver, MS.solverFight);
    else if (now.pause <= 0) take(held, MS.repeat, MS.fight);
    const route = watching && evaluation.value?.of === level ? evaluation.value.result.route : undefined;
    view.show(elapsed, { state: now.state, ghost: now.ghost, hasFog: hasFog.value, route });
  });

  const buttons: PadButton[] = ["left", "up", "down", "right", ...(shown.rules === "arcade" ? ["wait" as const] : [])];
  const aside = watching ? "The solver fetches keys until the way is open." : "";
  return (
    <Panel score={<Score state={shown} />} news={shown.message || aside} onRestart={onRestart}>
      <Switch label="Field of view" isOn={hasFog.value} onChange={(isOn) => (hasFog.value = isOn)} />
      {!watching && <Pad controls={hands} shown={buttons} />}
    </Panel>
  );
}

import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo, useRef } from "preact/hooks";
import type { AttemptState } from "tilewright";
import { core } from "../engine/core.js";
import { evaluation } from "../state/session.js";
import { cellsOf } from "./figures.js";
import { useHeld } from "./held.js";
import { type Control, useFrames } from "./input.js";
import type { GameProps, Hands } from "./OneLevel.js";
import { Pad, type PadButton } from "./Pad.js";
import { Panel } from "./Panel.js";
import { solverInputs } from "./rival.js";
import { FRAMES_A_SECOND, inputOf, SideView } from "./side-view.js";

export const SIDE_BUTTONS: PadButton[] = ["left", "right", "jump"];

/** Returns what reads a frame's input. A tap between two frames still counts. */
export function useInput(hands: Hands): () => number {
  const tapped = useRef(new Set<Control>()).current;
  hands.onPress = (control) => tapped.add(control);
  return () => {
    const input = inputOf([...hands.held, ...tapped]);
    tapped.clear();
    return input;
  };
}

function newsOf({ events, outcome }: AttemptState): string | undefined {
  const news: Partial<Record<string, string>> = {
    death: outcome === "fell" ? "You fell. Again!" : "Ouch. Land on them from above!",
    sprout: "A power-up! Catch it.",
    grow: "You have grown: you break bricks, and survive one hit.",
    hurt: "That cost you the power-up.",
    checkpoint: "A checkpoint.",
  };
  return events.map(({ type }) => news[type]).findLast(Boolean);
}

/** Plays a platformer, or replays the solver's proof in the same simulation. */
export function Platformer({ level, hands, watching, rival, onStart, onWin, onRestart }: GameProps): VNode {
  const attempt = useHeld(() => core.play.startAttempt(level));
  const ghost = useHeld(() => rival && core.play.startAttempt(level), [rival]);
  const view = useMemo(() => new SideView(), [rival]);
  const now = useMemo(() => ({ state: attempt.state(), inputs: [] as number[] }), []);
  const score = useSignal("");
  const news = useSignal(watching ? `These are the solver's own moves. ${evaluation.value?.result.reason}` : "");
  const readInput = useInput(hands);

  const nextInput = (): number | undefined => {
    if (watching) return solverInputs(level)?.[now.inputs.length];
    const input = readInput();
    return now.state.isWaiting && input === 0 ? undefined : input;
  };

  const win = ({ time, coins, deaths }: AttemptState): void => {
    const seconds = (time / FRAMES_A_SECOND).toFixed(1);
    news.value = `${watching ? "The solver" : "You"} reached the goal in ${seconds} seconds!`;
    onWin({ result: { won: true, time, coins, deaths: deaths.length / 2 }, inputs: now.inputs, deaths });
  };

  const step = (): AttemptState => {
    const input = nextInput();
    const hasMoved = input !== undefined && attempt.step(input);
    if (hasMoved) {
      if (now.inputs.length === 0) onStart();
      ghost?.step(rival?.inputs[now.inputs.length] ?? 0);
      now.inputs.push(input);
    }
    if (ghost) view.updateGhost(ghost.state());
    now.state = attempt.state();
    if (!watching) news.value = newsOf(now.state) ?? news.value;
    if (hasMoved && now.state.outcome === "won") win(now.state);
    return now.state;
  };

  useFrames((elapsed) => {
    view.advance(elapsed, step);
    const { time, coins, deaths, width } = now.state;
    score.value = `${(time / FRAMES_A_SECOND).toFixed(1)} s · Coins ${coins} · Deaths ${deaths.length / 2}`;
    const scenery = attempt.scenery.bind(attempt);
    view.show({ level, scenery, goal: level.finish?.x ?? width - 1, deaths: cellsOf(deaths) });
  });

  return (
    <Panel score={score} news={news} onRestart={onRestart}>
      {!watching && <Pad controls={hands} shown={SIDE_BUTTONS} />}
    </Panel>
  );
}

// Endless play. The core decides which stretch it wants and when, and a worker makes it.
import { useSignal } from "@preact/signals";
import { Bot, Flag } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { EndlessHistory, EndlessState, Grid, LevelData, Mark, StretchOrder } from "tilewright";
import { core } from "../engine/core.js";
import { inPool } from "../engine/pool.js";
import { pageKeys } from "../state/address.js";
import { paste } from "../state/paste.js";
import { problem, report } from "../state/problem.js";
import { awaitsPrediction } from "../state/teaching.js";
import { Button } from "../ui/Button.js";
import { lazy } from "../ui/lazy.js";
import { Card } from "./Card.js";
import { Curve } from "./Curve.js";
import { cellsOf } from "./figures.js";
import { useHeld } from "./held.js";
import { useFrames } from "./input.js";
import type { Hands } from "./OneLevel.js";
import { Pad } from "./Pad.js";
import { Panel, Switch } from "./Panel.js";
import { SIDE_BUTTONS, useInput } from "./Platformer.js";
import { showDeaths } from "./review.js";
import { SideView } from "./side-view.js";

const Simulated = lazy(() => import("./Simulated.js"));
const SKY = 45;
const REVIEWED_STRETCHES = 12;

interface Props {
  level: LevelData;
  hands: Hands;
  hint: string;
  /** The switch that leaves endless play. */
  children: ComponentChildren;
}

/** The latest stretches, end to end, each with its difficulty. */
function review({ stretches }: EndlessHistory): void {
  const shown = stretches.slice(-REVIEWED_STRETCHES);
  const { width = 1, height = 1 } = shown[0]?.grid ?? {};
  const all: Grid = {
    kind: "platformer",
    width: width * shown.length,
    height,
    tiles: new Uint8Array(width * shown.length * height).fill(SKY),
  };
  for (const [i, { grid }] of shown.entries()) paste(all, { ...grid, kind: all.kind }, { x: i * width, y: 0 });
  const deaths = shown.flatMap((stretch, i) => cellsOf(stretch.deaths).map(({ x, y }) => ({ x: x + i * width, y })));
  const labels = shown.flatMap(({ order: { difficulty } }, i): Mark[] => {
    const border: Mark = { shape: "box", tone: "plain", x: i * width, y: 0, width, height, text: "", kept: false };
    return [border, { ...border, shape: "label", x: border.x + 2, width: 1, text: String(difficulty ?? "") }];
  });
  showDeaths({ grid: all, marks: labels, goal: -1 }, deaths);
}

interface RunProps extends Props {
  adapts: boolean;
  /** The bots' card lies over it. */
  isCovered: boolean;
  onRestart(): void;
}

function Run({ level, hands, hint, children, adapts, isCovered, onRestart }: RunProps): VNode {
  const run = useHeld(() => core.play.startEndless(level.link, { adapts }));
  const ended = useMemo(() => new AbortController(), []);
  useLayoutEffect(() => () => ended.abort(), []);
  const view = useMemo(() => new SideView(), []);
  const now = useMemo(() => ({ state: null as EndlessState | null, ordered: 0, turns: -1, stretch: 0 }), []);
  const [history, setHistory] = useState(() => run.history());
  const [phase, setPhase] = useState<"start" | "play" | "review">("start");
  // Stretches take the level's setting, but not the user's art, which has no tiles for them.
  const look: Grid = { ...level, palette: undefined };
  const score = useSignal("");
  const readInput = useInput(hands);
  hands.onCommand = (control) => control === "restart" && onRestart();

  const fetchStretch = (order: StretchOrder): void => {
    now.ordered = order.number;
    const again = (): void => {
      problem.value = null;
      now.ordered = 0;
    };
    inPool((engine) => engine.play.makeStretch(level.link, order), ended.signal).then(
      (stretch) => run.deliver(stretch),
      (error) => report("The next stretch could not be made", error, { label: "Try again", run: again }),
    );
  };

  const step = (): EndlessState | null => {
    const input = isCovered ? 0 : readInput();
    if (now.state && (!now.state.isWaiting || input !== 0)) {
      run.step(input);
      if (phase === "start") setPhase("play");
    }
    now.state = run.state();
    return now.state;
  };

  useFrames((elapsed) => {
    if (phase === "review") return;
    const order = run.order();
    if (order && order.number !== now.ordered) fetchStretch(order);
    view.advance(elapsed, step);
    if (!now.state) return;
    const { cleared, coins, died, turns, stretch } = now.state;
    score.value = `Stretches ${cleared} · Coins ${coins} · Deaths ${died}`;
    if (turns !== now.turns || stretch.number !== now.stretch) setHistory(run.history());
    Object.assign(now, { turns, stretch: stretch.number });
    view.show({ level: look, scenery: run.scenery.bind(run), goal: -1, deaths: [] });
  });
  useLayoutEffect(() => void (phase === "review" && review(history)), [phase]);

  const current = history.stretches.at(-1);
  const why =
    adapts && `${history.turns.at(-1)?.reason ?? ""} This stretch was chosen at ${current?.order.difficulty}. `;
  const news =
    phase === "review"
      ? `Each cross is a place where you died.${adapts ? " A number is a stretch's difficulty." : ""}`
      : current
        ? [why, current.method]
        : "Making a stretch…";
  return (
    <>
      <Panel score={score} news={news} onRestart={onRestart}>
        {adapts && <Curve {...history} />}
        {phase !== "review" && (
          <span class="group votes">
            {adapts && <Button label="Too easy" onClick={() => run.vote("too-easy")} />}
            {adapts && <Button label="Too hard" onClick={() => run.vote("too-hard")} />}
            <Button
              label="Finish"
              icon={Flag}
              show="auto"
              disabled={phase === "start"}
              onClick={() => setPhase("review")}
            />
          </span>
        )}
        {phase !== "review" && !isCovered && !awaitsPrediction.value && <Pad controls={hands} shown={SIDE_BUTTONS} />}
      </Panel>
      {phase === "start" && !isCovered && (
        <Card label="Before the start" place="start">
          <h2>Run as far as you can</h2>
          <p>{hint}</p>
          <div class="chips">{children}</div>
        </Card>
      )}
    </>
  );
}

export function Endless({ children, ...props }: Props): VNode {
  const [restarts, setRestarts] = useState(0);
  const [showsBots, setShowsBots] = useState(pageKeys.peek().play === "bots");
  const [adapts, setAdapts] = useState(pageKeys.peek().adapt !== "off");
  const key = useMemo(() => ({}), [props.level, restarts, adapts]);
  const adaptSwitch = <Switch label="Adapt to the player" isOn={adapts} onChange={setAdapts} />;
  return (
    <>
      <Run key={key} {...props} adapts={adapts} isCovered={showsBots} onRestart={() => setRestarts(restarts + 1)}>
        {children}
        {adaptSwitch}
        <Button label="Simulated players" icon={Bot} onClick={() => setShowsBots(true)} />
      </Run>
      {showsBots && (
        <Card label="Simulated players" place="wide">
          <Simulated link={props.level.link} adapts={adapts} onClose={() => setShowsBots(false)}>
            {adaptSwitch}
          </Simulated>
        </Card>
      )}
    </>
  );
}

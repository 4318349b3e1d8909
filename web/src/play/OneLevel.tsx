// The loop around one level, of either kind: a start, the game, and a win card that leads on.
import type { ComponentChildren, ComponentType, VNode } from "preact";
import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import type { LevelData } from "tilewright";
import { pageKeys } from "../state/address.js";
import { evaluation } from "../state/session.js";
import { Button } from "../ui/Button.js";
import { Select } from "../ui/Select.js";
import { Card } from "./Card.js";
import { cellsOf } from "./figures.js";
import { type Control, type Controls, focusGame } from "./input.js";
import { Panel } from "./Panel.js";
import { showDeaths } from "./review.js";
import { type Rival, rivalChoice, rivalInLink, solverRival, timeText } from "./rival.js";
import { openNextLevel, type Win, WinCard } from "./WinCard.js";

/** What a game gets from the page's one set of controls. The game sets `onPress`, and the loop around it `onCommand`. */
export interface Hands extends Controls {
  onPress?: ((control: Control) => void) | undefined;
  onCommand?: ((control: Control) => void) | undefined;
}

export interface GameProps {
  level: LevelData;
  hands: Hands;
  /** The solver plays. */
  watching: boolean;
  /** It changes only before the start. */
  rival: Rival | undefined;
  onStart(): void;
  onWin(win: Win): void;
  onRestart(): void;
}

interface Props extends Pick<GameProps, "level" | "hands" | "watching"> {
  Game: ComponentType<GameProps>;
  aim: string;
  hint: string;
  /** More choices for the start card. */
  children?: ComponentChildren;
}

function Go({ Game, aim, hint, children, onRestart, ...given }: Props & { onRestart(): void }): VNode {
  const { level, hands, watching } = given;
  const [run] = useState(pageKeys.peek().run);
  const linked = useMemo(() => (run === undefined || watching ? undefined : rivalInLink(level, run)), []);
  const solver = useMemo(() => (watching ? undefined : solverRival(level)), [evaluation.value]);
  const rivals = { nobody: undefined, solver, link: typeof linked === "string" ? undefined : linked };
  const wanted = rivalChoice.value ?? "link";
  const [started, setStarted] = useState<{ rival: Rival | undefined }>();
  const rival = started ? started.rival : rivals[wanted];
  const [win, setWin] = useState<Win>();
  const [isReviewing, setReviewing] = useState(false);

  hands.onCommand = (control) => {
    if (control === "restart") onRestart();
    if (control === "confirm" && win) openNextLevel(level);
  };
  useLayoutEffect(() => void (isReviewing && win && showDeaths({ grid: level }, cellsOf(win.deaths))), [isReviewing]);
  if (isReviewing && win) {
    return (
      <Panel score={`Deaths ${win.result.deaths}`} news="Each cross is a place where you died." onRestart={onRestart}>
        {level.link && <Button label="Next level" primary onClick={() => openNextLevel(level)} />}
      </Panel>
    );
  }

  const names = {
    nobody: "Nobody",
    ...(rivals.link && { link: `The link's run, ${timeText(rivals.link.result.time, level)}` }),
    ...(solver && { solver: `The solver, ${timeText(solver.result.time, level)}` }),
  };
  const choose = (choice: string): void => {
    rivalChoice.value = choice as typeof wanted;
    focusGame();
  };
  return (
    <>
      <Game {...given} rival={rival} onStart={() => setStarted({ rival })} onWin={setWin} onRestart={onRestart} />
      {!started && !watching && (
        <Card label="Before the start" place="start">
          <h2>{rival ? `Beat ${timeText(rival.result.time, level)}` : aim}</h2>
          <p>{hint}</p>
          {typeof linked === "string" && <p role="alert">{linked}</p>}
          <div class="chips">
            {(solver || rivals.link) && (
              <Select label="Race" value={rival ? wanted : "nobody"} options={names} onChange={choose} />
            )}
            {children}
          </div>
        </Card>
      )}
      {win && !watching && (
        <WinCard level={level} win={win} rival={rival} onAgain={onRestart} onReview={() => setReviewing(true)} />
      )}
    </>
  );
}

export function OneLevel(props: Props): VNode {
  const [restarts, setRestarts] = useState(0);
  const key = useMemo(() => ({}), [props.level, restarts]);
  return <Go key={key} {...props} onRestart={() => setRestarts(restarts + 1)} />;
}

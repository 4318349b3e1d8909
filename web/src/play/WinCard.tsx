import { ArrowRight, MapPin, RotateCcw, Share2 } from "lucide-preact";
import type { VNode } from "preact";
import type { LevelData, RunResult } from "tilewright";
import { core } from "../engine/core.js";
import { setPageKeys } from "../state/address.js";
import { dialog } from "../state/dialog.js";
import { announce, report, sentenceOf } from "../state/problem.js";
import { openLink } from "../state/session.js";
import { Button } from "../ui/Button.js";
import { Card } from "./Card.js";
import { type Rival, timeText } from "./rival.js";

export interface Win {
  result: RunResult;
  inputs: number[];
  deaths: Int32Array;
}

export function openNextLevel({ link }: LevelData): void {
  try {
    if (link) openLink(core.play.nextLink(link));
  } catch (error) {
    report("There is no next level", error);
  }
}

function share({ inputs }: Win): void {
  try {
    setPageKeys({ run: core.play.packRun(inputs) });
  } catch (error) {
    setPageKeys({ run: undefined });
    announce(`The link has the level, but not your run. ${sentenceOf(error)}`);
  }
  dialog.value = "share";
}

function againstRival({ name, result }: Rival, time: number, level: LevelData): string {
  const lead = timeText(Math.abs(result.time - time), level);
  if (time === result.time) return `A tie with ${name}.`;
  return time < result.time ? `You beat ${name} by ${lead}!` : `You were ${lead} behind ${name}.`;
}

interface Props {
  level: LevelData;
  win: Win;
  rival: Rival | undefined;
  onAgain(): void;
  onReview(): void;
}

export function WinCard({ level, win, rival, onAgain, onReview }: Props): VNode {
  const { time, coins, deaths } = win.result;
  const isPlatformer = level.kind === "platformer";
  const figures = { Time: timeText(time, level), [isPlatformer ? "Coins" : "Treasure"]: coins, Deaths: deaths };
  return (
    <Card label="You won" place="middle">
      <h2>{isPlatformer ? "You reached the flag!" : "You reached the stairs!"}</h2>
      <dl>
        {Object.entries(figures).map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      {rival && <p>{againstRival(rival, time, level)}</p>}
      <div class="chips">
        {level.link && <Button label="Next level" icon={ArrowRight} primary onClick={() => openNextLevel(level)} />}
        {level.link && <Button label="Share my run" icon={Share2} onClick={() => share(win)} />}
        <Button label="Again" icon={RotateCcw} onClick={onAgain} />
        {deaths > 0 && <Button label="Where I died" icon={MapPin} onClick={onReview} />}
      </div>
    </Card>
  );
}

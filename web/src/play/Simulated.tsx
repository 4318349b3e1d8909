// Two bots play the endless game, so that a class can see in seconds what adapting does over an hour of play.
import { Bot, X } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { DirectorTurn } from "tilewright";
import { inPool } from "../engine/pool.js";
import { awaitsPrediction } from "../state/teaching.js";
import { Button } from "../ui/Button.js";
import { Chart } from "../ui/Chart.js";
import { useTask } from "../ui/task.js";
import { useStartCue } from "../ui/useStartCue.js";
import { failureRate, meanDifficulty, PLAYERS, TRIES } from "./players.js";

interface Props {
  link: string;
  adapts: boolean;
  /** The switch for that. */
  children: VNode;
  onClose(): void;
}

export default function Simulated({ link, adapts, children, onClose }: Props): VNode {
  const [runs, setRuns] = useState<DirectorTurn[][]>();
  const task = useTask();
  const simulate = (): void =>
    task.start(async (signal) => {
      const play = ({ shakiness }: { shakiness: number }): Promise<DirectorTurn[]> =>
        inPool((engine) => engine.play.simulate(link, { shakiness, adapts, tries: TRIES }), signal);
      setRuns(await Promise.all(PLAYERS.map(play)));
    });
  useStartCue(simulate);
  useEffect(() => {
    task.cancel();
    setRuns(undefined);
  }, [link, adapts]);
  const series = PLAYERS.map(({ name }, i) => ({
    label: name,
    values: runs?.[i]?.map((turn) => turn.difficulty) ?? [],
  }));
  return (
    <>
      <div class="dialog-head">
        <h2>Simulated players</h2>
        <Button label="Close" icon={X} show="icon" onClick={onClose} />
      </div>
      <div class="chips">
        <Button
          label={task.progress === null ? "Let them play" : "Playing…"}
          icon={Bot}
          primary
          disabled={task.progress !== null || awaitsPrediction.value}
          onClick={simulate}
        />
        {children}
      </div>
      <div role="status">
        {awaitsPrediction.value && <p>Lock in your prediction first.</p>}
        {task.error || (!runs && `Two bots have ${TRIES} tries each. One times its jumps better than the other.`)}
        {runs?.map((turns, i) => (
          <p key={i}>
            <strong>{PLAYERS[i]?.name}</strong>
            {adapts && ` (${i === 0 ? "solid" : "dashed"})`} fails {Math.round(100 * failureRate(turns))}% of its tries
            {adapts && `, at a difficulty of about ${Math.round(meanDifficulty(turns))}`}.
          </p>
        ))}
      </div>
      {runs && adapts && (
        <Chart title="Difficulty" xLabel="Try" x={runs[0]?.map((_, i) => i + 1) ?? []} series={series} yEnd={100} />
      )}
    </>
  );
}

import { Pause, Play, RotateCcw, StepForward } from "lucide-preact";
import type { VNode } from "preact";
import { Button } from "../ui/Button.js";
import { frameAt, type Run } from "./run.js";
import { current, isRunning, msPerStep, pause, scrubbed, startOver, takeOneStep, train } from "./runs.js";

/** Nothing for a short wait. */
function timeLeft({ status: { step, steps } }: Run): string {
  const minutes = Math.round(((steps - step) * msPerStep.value) / 60_000);
  if (!isRunning.value || minutes < 2) return "";
  return `; about ${minutes < 120 ? `${minutes} minutes` : `${Math.round(minutes / 60)} hours`} to go`;
}

function Scrubber({ run }: { run: Run }): VNode {
  const { frames, status } = run;
  const frame = frameAt(run, scrubbed.value ?? Infinity);
  const place = `Step ${scrubbed.value ?? status.step} of ${status.steps}`;
  return (
    <div class="scrubber">
      <p>
        <strong>{place}</strong>{" "}
        <span class="help">
          {scrubbed.value === null && status.isOver
            ? status.failure
              ? "Stopped"
              : "Done"
            : `${frame?.stage ?? ""}${timeLeft(run)}`}
        </span>
      </p>
      <input
        type="range"
        aria-label="Scrub back"
        aria-valuetext={place}
        max={frames.length - 1}
        value={frame ? frames.indexOf(frame) : 0}
        onInput={({ currentTarget: { valueAsNumber: index } }) => {
          scrubbed.value = index < frames.length - 1 ? (frames[index]?.step ?? null) : null;
        }}
      />
    </div>
  );
}

export function Transport({ canStart }: { canStart: boolean }): VNode {
  const run = current.value;
  const isStuck = run ? run.status.isOver : !canStart;
  return (
    <div class="row transport">
      <Button
        label={isRunning.value ? "Pause" : run && !isStuck ? "Resume" : "Train"}
        icon={isRunning.value ? Pause : Play}
        primary
        disabled={isStuck}
        onClick={isRunning.value ? pause : train}
      />
      <Button label="One step" icon={StepForward} disabled={isStuck} onClick={takeOneStep} />
      <Button label="Start over" icon={RotateCcw} show="auto" disabled={!run} onClick={startOver} />
      {run && <Scrubber run={run} />}
    </div>
  );
}

// One run, as it stood at some step.
import { Check, Download, Gamepad2 } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useMemo } from "preact/hooks";
import { Picture } from "../canvas/Thumbnail.js";
import { asSentence } from "../state/problem.js";
import { Button } from "../ui/Button.js";
import { Chart } from "../ui/Chart.js";
import { formatMetric } from "../ui/format.js";
import { LossChart } from "../ui/LossChart.js";
import { Critic } from "./Critic.js";
import { openLevelOf, playLevelOf, saveModel } from "./models.js";
import { areWide, type Frame, frameAt, type Run, recipeOf, titleOf } from "./run.js";

function Uses({ frame: { model, levels }, trainer }: { frame: Frame; trainer: string }): VNode {
  if (!model)
    return <p class="help">So large a network keeps its weights for only some steps, and not for this one.</p>;
  return (
    <div class="chips">
      <Button label="Use this model" icon={Check} onClick={() => openLevelOf(model)} />
      {levels[0]?.kind !== "any" && (
        <Button label="Play its level" icon={Gamepad2} onClick={() => playLevelOf(model)} />
      )}
      <Button label="Save the model" icon={Download} onClick={() => saveModel(model, trainer)} />
    </div>
  );
}

function Charts({ frames, lastStep }: { frames: Frame[]; lastStep: number }): VNode {
  const shares = new Map(
    frames.flatMap(({ measures }) => measures.filter(({ isShare }) => isShare).map(({ id, label }) => [id, label])),
  );
  const percentIn = ({ measures }: Frame, wanted: string): number | null => {
    const measure = measures.find(({ id }) => id === wanted);
    return measure ? 100 * measure.value : null;
  };
  const series = [...shares].map(([id, label]) => ({
    label: `${label}, %`,
    values: frames.map((frame) => percentIn(frame, id)),
  }));
  return (
    <div class="charts">
      <div>
        <h3>Its levels</h3>
        <Chart
          title="Measures of its levels"
          xLabel="Step"
          x={frames.map(({ step }) => step)}
          xEnd={lastStep}
          yEnd={125}
          series={series}
        />
      </div>
      <div>
        <h3>Losses</h3>
        <LossChart losses={frames.map(({ step, losses }) => ({ ...losses, step }))} lastStep={lastStep} />
      </div>
    </div>
  );
}

function Moment({ frames, frame, lastStep }: { frames: Frame[]; frame: Frame; lastStep: number }): VNode {
  const isWide = areWide(frame.levels);
  return (
    <>
      <div class={isWide ? "samples wide" : "samples"}>
        {frame.levels.map((grid, i) => (
          <Picture
            key={i}
            grid={grid}
            partOf={grid}
            pixels={isWide ? 1344 : 380}
            label={`Noise ${i + 1} at step ${frame.step}`}
          />
        ))}
      </div>
      <ul class="readings" aria-label="Measures">
        {frame.measures.map((measure) => (
          <li key={measure.id} title={measure.help}>
            {measure.label} <strong>{formatMetric(measure)}</strong>
          </li>
        ))}
      </ul>
      <div class="evidence">
        <Charts frames={frames.slice(0, frames.indexOf(frame) + 1)} lastStep={lastStep} />
        <Critic verdicts={frame.verdicts} />
      </div>
      <details>
        <summary>What the measures mean</summary>
        {frame.measures.map(({ id, label, help }) => (
          <p key={id} class="help">
            <strong>{label}.</strong> {help}
          </p>
        ))}
      </details>
    </>
  );
}

export function RunPanel({
  run,
  step,
  children,
}: {
  run: Run;
  step: number;
  children?: ComponentChildren;
}): VNode | null {
  const frame = frameAt(run, step);
  const { link, steps, failure } = run.status;
  // The status changes many times between two frames.
  const moment = useMemo(
    () => frame && <Moment frames={run.frames} frame={frame} lastStep={steps} />,
    [run.frames, frame, steps],
  );
  const title = useMemo(() => titleOf(run), [link]);
  if (!frame) return null;
  return (
    <section class="run" aria-label={title}>
      <div class="run-head">
        <h2>{title}</h2>
        {children}
      </div>
      {failure && (
        <p class="error" role="alert">
          {asSentence(failure)}
        </p>
      )}
      <div class="row spread">
        <p class="help">
          The same {frame.levels.length} noises, unfinished, at step {frame.step}
          {areWide(frame.levels) && ". Each shows as much of its start as fits"}
        </p>
        <Uses frame={frame} trainer={recipeOf(run).id} />
      </div>
      {moment}
    </section>
  );
}

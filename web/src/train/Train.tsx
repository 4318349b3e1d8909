import { useSignalEffect } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { pageKeys } from "../state/address.js";
import { sentenceOf } from "../state/problem.js";
import { awaitsPrediction } from "../state/teaching.js";
import { awaitedModel, showTraining, trainingLink, trainingRecipe } from "../state/trainer.js";
import { EraseButton } from "../ui/EraseButton.js";
import { Select } from "../ui/Select.js";
import { useStartCue } from "../ui/useStartCue.js";
import { Controls } from "./Controls.js";
import type { Drawing } from "./ExamplePicker.js";
import { useExamples } from "./examples.js";
import { openLevelOf } from "./models.js";
import { Preview } from "./Preview.js";
import { RunPanel } from "./RunPanel.js";
import { type Run, recipeOf, titleOf } from "./run.js";
import { besideChoice, current, forgetAll, pause, runs, scrubbed, train } from "./runs.js";
import { Transport } from "./Transport.js";
import "../styles/train.css";

/** The same trainer. In a lesson, also the same but for what the step lets a student change. */
function isAlike(run: Run): boolean {
  const [other, own] = [recipeOf(run), trainingRecipe.value];
  const { lesson, controls = "" } = pageKeys.value;
  const isFree = (name: string): boolean => !lesson || controls.split(",").includes(name);
  return (
    other.id === own.id &&
    Object.entries(own.params).every(([name, value]) => isFree(name) || other.params[name] === value)
  );
}

function Runs(): VNode {
  const run = current.value;
  const examples = useExamples({ isWanted: !run });
  const { faults } = trainingLink.value;
  const others = runs.value.filter(({ id }) => id !== run?.id).reverse();
  const beside = others.find(besideChoice.value === null ? isAlike : ({ id }) => id === besideChoice.value);
  // Two runs keep in step while one is in progress.
  const step = scrubbed.value ?? (run && !run.status.isOver ? run.status.step : Infinity);
  return (
    <section class="content" aria-label="Training" inert={awaitsPrediction.value}>
      {faults.length > 0 && (
        <p class="error" role="alert">
          This link is not quite right, so these are the nearest valid settings. {faults.map(sentenceOf).join(" ")}
        </p>
      )}
      <Transport canStart={!examples?.error} />
      <div class="runs">
        {run ? <RunPanel run={run} step={step} /> : <Preview examples={examples} />}
        {beside && (
          <RunPanel key={beside.id} run={beside} step={step}>
            <button type="button" class="quiet" onClick={() => showTraining(beside.status.link)}>
              Go to this run
            </button>
          </RunPanel>
        )}
      </div>
      <div class="row spread">
        {others.length > 0 && (
          <Select
            label="Beside it"
            value={beside?.id ?? ""}
            options={Object.fromEntries([["", "No other run"], ...others.map((other) => [other.id, titleOf(other)])])}
            onChange={(id) => (besideChoice.value = id)}
          />
        )}
        <EraseButton
          label="Forget all runs"
          question="Forget all runs?"
          yes="Forget them"
          no="Keep them"
          onErase={forgetAll}
        >
          This removes your runs, and all your own models and examples, from this browser. Save what you need first.
        </EraseButton>
      </div>
    </section>
  );
}

/** A level's link asked for this run: starts it, and goes back to the level when it ends. */
function useAwaitedModel(): void {
  const awaited = awaitedModel.value;
  useEffect(() => void (awaited && train()), [awaited]);
  useSignalEffect(() => {
    const [wanted, run] = [awaitedModel.value, current.value];
    if (!wanted) return;
    const last = run?.status.isOver ? run.frames.at(-1) : undefined;
    if (trainingRecipe.value.link !== wanted.run) {
      awaitedModel.value = null;
    } else if (last?.model) {
      awaitedModel.value = null;
      void openLevelOf(last.model, { name: wanted.name, link: wanted.level });
    }
  });
}

export default function Train({ lesson, Drawing }: { lesson: VNode; Drawing: Drawing }): VNode {
  useEffect(() => pause, []);
  useStartCue(train);
  useAwaitedModel();
  return (
    <main class="page train">
      <section class="sidebar" aria-label="Settings">
        {lesson}
        <div class="contents" inert={awaitsPrediction.value}>
          <Controls Drawing={Drawing} />
        </div>
      </section>
      <Runs />
    </main>
  );
}

import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import { type ModelCard as Card, type Evaluation, gridOf, type Kind, type TrainingRecord } from "tilewright";
import { Picture } from "../canvas/Thumbnail.js";
import { core } from "../engine/core.js";
import { inPool } from "../engine/pool.js";
import { changing, declarationOf, linkOf } from "../state/declared.js";
import { asSentence, sentenceOf } from "../state/problem.js";
import { recipe } from "../state/session.js";
import { Dialog } from "../ui/Dialog.js";
import { formatMetric } from "../ui/format.js";
import { LossChart } from "../ui/LossChart.js";

const SAMPLES = 30;

function Checkpoints({ training, kind }: { training: TrainingRecord; kind: Kind }): VNode | null {
  const chosen = useSignal(0);
  const snapshot = training.snapshots[chosen.value];
  const grid = useMemo(() => snapshot && gridOf(snapshot.rows, kind), [snapshot, kind]);
  if (!snapshot || !grid) return null;
  return (
    <div class="stack">
      <Picture
        grid={grid}
        label={`The same noise after ${snapshot.step} steps`}
        pixels={kind === "platformer" ? 1000 : 512}
      />
      <label>
        <strong>Step {snapshot.step}.</strong> {asSentence(snapshot.stage.replace(/^\d/, "stage $&"))} The noise is the
        same at each checkpoint.
        <input
          type="range"
          max={training.snapshots.length - 1}
          value={chosen.value}
          onInput={(event) => {
            chosen.value = event.currentTarget.valueAsNumber;
          }}
        />
      </label>
    </div>
  );
}

function Figures({ results }: { results: Evaluation[] }): VNode {
  const meanOf = (value: (result: Evaluation) => number): number =>
    results.reduce((sum, result) => sum + value(result), 0) / results.length;
  const metrics =
    results[0]?.metrics.map((metric, i) => ({ ...metric, value: meanOf((result) => result.metrics[i]?.value ?? 0) })) ??
    [];
  const won = meanOf((result) => Number(result.completable === true));
  return (
    <p>
      <strong>Means of {results.length} unfinished levels, measured now:</strong>{" "}
      {results.some(({ inputs }) => inputs.length > 0) && `Completable ${Math.round(won * 100)}% · `}
      {metrics
        .filter(({ id }) => id !== "path")
        .map((metric) => `${metric.label} ${formatMetric(metric)}`)
        .join(" · ")}
    </p>
  );
}

export default function ModelCard({ onClose }: { onClose(): void }): VNode {
  const card = useSignal<Card | null>(null);
  const error = useSignal("");
  const results = useSignal<Evaluation[]>([]);
  const plain = core.learning.plainLink(recipe.value.link);

  useEffect(() => {
    const wanted = new AbortController();
    card.value = null;
    results.value = [];
    error.value = "";
    const fail = (fault: unknown): void => {
      error.value = sentenceOf(fault);
    };
    inPool((engine) => engine.learning.modelCard(plain), wanted.signal).then((found) => {
      card.value = found;
    }, fail);
    const { recipe: sampled } = core.readLink(plain);
    for (let seed = 1; seed <= SAMPLES; seed++) {
      const link = linkOf(sampled, changing(declarationOf(sampled), "finish", false), seed);
      inPool(async (engine) => engine.evaluate(await engine.fromLink(link)), wanted.signal).then((result) => {
        results.value = [...results.value, result];
      }, fail);
    }
    return () => wanted.abort();
  }, [plain]);
  const { name, architecture, kind, weights, training } = card.value ?? {};
  return (
    <Dialog title="How it learned" onClose={onClose} wide>
      {error.value && <p class="error">{error.value}</p>}
      {training && kind && (
        <div class={kind === "platformer" ? "stack" : "columns even"}>
          <Checkpoints training={training} kind={kind} />
          <LossChart losses={training.losses} />
        </div>
      )}
      {name && (
        <>
          <h3>Model card: {name.startsWith("recipe:") ? "trained from its recipe" : name}</h3>
          <p>
            A {kind} {architecture?.toUpperCase()} of {weights?.toLocaleString("en")} weights.{" "}
            {training
              ? `It trained ${training.minutes ? `for ${training.minutes} minutes on one core, ` : ""}on ${training.levels} levels: ${training.data}.`
              : "Its file has no record of its training."}
          </p>
          {training && <code class="help command">{training.command}</code>}
          <Figures results={results.value} />
        </>
      )}
    </Dialog>
  );
}

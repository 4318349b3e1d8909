import { useSignal } from "@preact/signals";
import { proxy } from "comlink";
import { Square, Target } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useMemo } from "preact/hooks";
import type { Params, SearchProgress } from "tilewright";
import { Picture } from "../canvas/Thumbnail.js";
import { core } from "../engine/core.js";
import { Lane } from "../engine/lane.js";
import { sentenceOf } from "../state/problem.js";
import { generator, level, openLink, recipe } from "../state/session.js";
import { Button } from "../ui/Button.js";
import { Chart } from "../ui/Chart.js";
import { Dialog } from "../ui/Dialog.js";
import { defaultsOf, ParamControls } from "../ui/form/ParamControls.js";
import { formatMetric } from "../ui/format.js";

const GENERATIONS = 80;
const searcher = new Lane();

export default function Search({ onClose }: { onClose(): void }): VNode {
  const { kind } = generator.value;
  const declared = useMemo(() => core.learning.searchTargets(kind), [kind]);
  const values = useSignal<Params>(defaultsOf(declared));
  const free = useSignal<string[]>([]);
  const history = useSignal<SearchProgress[]>([]);
  const isRunning = useSignal(false);
  const error = useSignal("");
  const stop = (): void => {
    searcher.stop();
    isRunning.value = false;
  };
  useEffect(() => stop, []);

  const start = async (): Promise<void> => {
    const targets = Object.fromEntries(Object.entries(values.value).filter(([name]) => !free.value.includes(name)));
    const gesture = {};
    const hear = (progress: SearchProgress): void => {
      if (!isRunning.value) return;
      history.value = [...history.value, progress];
      if (progress.link !== recipe.value.link) openLink(progress.link, gesture);
    };
    history.value = [];
    error.value = "";
    isRunning.value = true;
    try {
      const result = await searcher.run((engine) =>
        engine.learning.search(recipe.value.link, { targets, generations: GENERATIONS }, proxy(hear)),
      );
      if (history.value.length < result.generation) hear(result);
    } catch (fault) {
      error.value = sentenceOf(fault);
    }
    isRunning.value = false;
  };

  const latest = history.value.at(-1);
  const reached = declared.flatMap(({ name, label, type }) => {
    const value = latest?.reached[name];
    return value === undefined
      ? []
      : [
          `${label}: ${type === "bool" ? (value === 1 ? "yes" : "no") : formatMetric({ value, isShare: type === "float" })}`,
        ];
  });
  return (
    <Dialog title="Search the latent space" onClose={onClose} wide>
      <div class="columns">
        <div class="stack">
          {declared.map((param) => (
            <div key={param.name} class="target">
              {param.type !== "bool" && (
                <input
                  type="checkbox"
                  aria-label={`Aim for ${param.label}`}
                  checked={!free.value.includes(param.name)}
                  onChange={() => {
                    free.value = free.value.includes(param.name)
                      ? free.value.filter((name) => name !== param.name)
                      : [...free.value, param.name];
                  }}
                />
              )}
              <ParamControls
                params={[param]}
                values={values.value}
                onChange={(changes) => {
                  const value = changes[param.name];
                  values.value = { ...values.value, [param.name]: param.type === "bool" ? !!value : Number(value) };
                }}
              />
            </div>
          ))}
          <Button
            label={isRunning.value ? "Stop" : "Start the search"}
            icon={isRunning.value ? Square : Target}
            primary
            onClick={isRunning.value ? stop : start}
          />
        </div>
        <div class="stack">
          <Chart
            title="Distance from the targets"
            xLabel="Generation"
            x={history.value.map(({ generation }) => generation)}
            series={(["best", "mean"] as const).map((label) => ({
              label,
              values: history.value.map((progress) => progress[label]),
            }))}
          />
          <p class={error.value ? "error" : "score"}>
            {error.value ||
              (latest
                ? `Generation ${latest.generation}. ${reached.join(" · ")}`
                : "CMA-ES tries 16 latents at a time, and moves towards the best. The result goes in the link.")}
          </p>
          <p class="help">The search measures what the network alone makes, so its result has finishing turned off.</p>
          {level.value && kind !== "platformer" && (
            <Picture grid={level.value} label="The best level so far" pixels={512} />
          )}
        </div>
      </div>
      {level.value && kind === "platformer" && (
        <Picture grid={level.value} label="The best level so far" pixels={1400} />
      )}
    </Dialog>
  );
}

// Generate and test: tries seeds in order until a level meets the requirements.
import { Plus, Search, X } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Metric, Recipe, SeedSearch } from "tilewright";
import { Picture } from "../canvas/Thumbnail.js";
import { useMeasured } from "../canvas/useMeasured.js";
import { inPool } from "../engine/pool.js";
import { pageKeys, setPageKeys } from "../state/address.js";
import { openInPlayground } from "../state/session.js";
import { Button } from "../ui/Button.js";
import { formatMetric } from "../ui/format.js";
import { Select } from "../ui/Select.js";
import { TaskButton } from "../ui/TaskButton.js";
import { useTask } from "../ui/task.js";

const BUDGETS = { 100: "100 seeds", 1000: "1,000 seeds", 10000: "10,000 seeds" };
const SIGNS = { ">=": "at least", "<=": "at most" };
/** Few enough that a slow generator still shows progress, and soon stops when asked. */
const SEEDS_AT_A_TIME = 5;
const COMPLETABLE = "completable";

function NewRequirement({
  metrics,
  canBeWon,
  onAdd,
}: {
  metrics: Metric[];
  canBeWon: boolean;
  onAdd(text: string): void;
}): VNode {
  const [id, setId] = useState("path");
  const [sign, setSign] = useState(">=");
  const [typed, setTyped] = useState<string>();
  const isVerdict = canBeWon && id === COMPLETABLE;
  const metric = metrics.find((one) => one.id === id) ?? (metrics[0] as Metric);
  const bound = typed ?? String(Number((metric.value * (metric.isShare ? 100 : 1)).toFixed(metric.isShare ? 0 : 2)));
  const unit = metric.isShare ? "%" : "";
  const names = Object.fromEntries(metrics.map((one) => [one.id, one.label]));
  return (
    <>
      <div class="row">
        <Select
          label="Require"
          value={isVerdict ? id : metric.id}
          options={canBeWon ? { ...names, [COMPLETABLE]: "Can be won" } : names}
          onChange={(chosen) => {
            setId(chosen);
            setTyped(undefined);
          }}
        />
        {!isVerdict && (
          <span class="group">
            <Select label="Comparison" hidesLabel value={sign} options={SIGNS} onChange={setSign} />
            <input
              type="number"
              step="any"
              aria-label="Bound"
              value={bound}
              onInput={(event) => setTyped(event.currentTarget.value)}
            />
            {unit}
          </span>
        )}
        <Button
          label="Add"
          icon={Plus}
          disabled={!isVerdict && !bound}
          onClick={() => onAdd(isVerdict ? id : metric.id + sign + bound + unit)}
        />
      </div>
      {!isVerdict && (
        <p class="help">
          {metric.help} This level has {formatMetric(metric)}.
        </p>
      )}
    </>
  );
}

function Outcome({ found, isRunning }: { found: SeedSearch; isRunning: boolean }): VNode {
  const tries = `${found.tries.toLocaleString("en")} ${found.tries === 1 ? "try" : "tries"}`;
  const nearest = `The nearest ${isRunning ? "so far " : ""}is seed ${found.seed}, with ${found.reached}.`;
  return (
    <>
      <p class="summary" role={isRunning ? undefined : "status"}>
        <strong>
          {found.met ? `It took ${tries}: seed ${found.seed} has ${found.reached}.` : `None in ${tries}. ${nearest}`}
        </strong>{" "}
        <Button label={`Open seed ${found.seed}`} onClick={() => openInPlayground(found.level.link)} />
      </p>
      <Picture grid={found.level} label="The level" pixels={1000} />
    </>
  );
}

export function Require({ recipe }: { recipe: Recipe }): VNode {
  const written = pageKeys.value.require ?? "";
  const sample = useMeasured([recipe.link]).get(recipe.link);
  // One that was added for another generator may name a metric that this one lacks.
  const applies = (text: string): boolean =>
    text === COMPLETABLE || (sample?.result?.metrics.some(({ id }) => id === text.split(/\W/)[0]) ?? true);
  const requirements = written.split(",").filter((text) => text && applies(text));
  const setRequirements = (list: string[]): void => setPageKeys({ require: [...new Set(list)].join(",") || undefined });
  const [budget, setBudget] = useState(1000);
  const [found, setFound] = useState<SeedSearch>();
  const task = useTask();
  useEffect(() => {
    task.cancel();
    setFound(undefined);
  }, [recipe.link, written]);

  const search = async (signal: AbortSignal, setProgress: (share: number) => void): Promise<void> => {
    let best: SeedSearch | undefined;
    for (let [seed, tries] = [recipe.seed, 0]; tries < budget && !best?.met; ) {
      const options = { version: recipe.version, params: recipe.params, seed, require: requirements };
      const part = await inPool(
        (engine) => engine.generateAndTest(recipe.id, { ...options, tries: SEEDS_AT_A_TIME }),
        signal,
      );
      tries += part.tries;
      seed = part.nextSeed;
      best = { ...(!best || part.met || part.shortfall < best.shortfall ? part : best), tries };
      setFound(best);
      setProgress(tries / budget);
    }
  };

  return (
    <>
      <p class="help">The simplest search: try seeds in order, and keep the first level that is good enough.</p>
      {sample?.result ? (
        <NewRequirement
          metrics={sample.result.metrics}
          canBeWon={sample.level?.kind !== "any"}
          onAdd={(text) => setRequirements([...requirements, text])}
        />
      ) : (
        <p class="help">{sample?.error ?? "Measuring…"}</p>
      )}
      <div class="row">
        {requirements.map((text) => (
          <button
            key={text}
            type="button"
            class="button"
            aria-label={`Remove ${text}`}
            onClick={() => setRequirements(requirements.filter((other) => other !== text))}
          >
            <code>{text}</code> <X aria-hidden="true" />
          </button>
        ))}
        <Select
          label="Try up to"
          value={String(budget)}
          options={BUDGETS}
          onChange={(chosen) => setBudget(Number(chosen))}
        />
        <TaskButton task={task} label="Find a level" icon={Search} disabled={requirements.length === 0} work={search} />
      </div>
      {found && <Outcome found={found} isRunning={task.progress !== null} />}
    </>
  );
}

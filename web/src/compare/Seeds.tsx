// The same settings with many seeds, each with a figure.
import { ArrowDownToLine } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Metric, Recipe } from "tilewright";
import { Picture } from "../canvas/Thumbnail.js";
import { useMeasured } from "../canvas/useMeasured.js";
import { pageKeys, setPageKeys } from "../state/address.js";
import { declarationOf, linkOf } from "../state/declared.js";
import { openInPlayground } from "../state/session.js";
import { Button } from "../ui/Button.js";
import { formatMetric } from "../ui/format.js";
import { Select } from "../ui/Select.js";
import { useStartCue } from "../ui/useStartCue.js";
import { type Entry, figureOf, isLost, sorted, worstOf } from "./ranking.js";

const SEEDS = 24;
const ORDERS = { seed: "By seed", low: "Lowest first", high: "Highest first" };

/** The one that the link names, or else one that tells these levels apart, and for choice, good from bad. */
function metricFor(entries: Entry[], metrics: Metric[]): Metric | undefined {
  const varied = metrics.filter(({ id }) => new Set(entries.map((entry) => figureOf(entry, id))).size > 1);
  return (
    metrics.find(({ id }) => id === pageKeys.value.metric) ??
    varied.find(({ better }) => better !== "neither") ??
    varied[0] ??
    metrics[0]
  );
}

function Summary({ entries, metric }: { entries: Entry[]; metric: Metric }): VNode {
  const values = entries.flatMap((entry) => figureOf(entry, metric.id) ?? []).sort((a, b) => a - b);
  const [low, middle, high] = [0, values.length >> 1, -1].map((i) =>
    formatMetric({ ...metric, value: values.at(i) ?? 0 }),
  );
  const lost = entries.filter(isLost).length;
  return (
    <p class="summary" role="status">
      <strong>
        {metric.label} runs from {low} to {high}, with a median of {middle}.
        {lost > 0 && ` ${lost} of ${SEEDS} cannot be won.`}
      </strong>{" "}
      <span class="help">{metric.help}</span>
    </p>
  );
}

export function Seeds({ recipe }: { recipe: Recipe }): VNode {
  const links = Array.from({ length: SEEDS }, (_, i) => linkOf(recipe, {}, i + 1));
  const measured = useMeasured(links);
  const entries = links.map((link, i): Entry => ({ seed: i + 1, link, ...measured.get(link) }));
  const isComplete = links.every((link) => measured.has(link));
  const metrics = entries.find(({ result }) => result)?.result?.metrics ?? [];
  const metric = isComplete || pageKeys.value.metric ? metricFor(entries, metrics) : undefined;
  const order = pageKeys.value.sort ?? "seed";
  const worst = isComplete && metric ? worstOf(entries, metric) : undefined;
  const isLong = declarationOf(recipe).kind === "platformer";
  const jump = (): void => {
    const card = document.querySelector<HTMLElement>(".card.worst");
    card?.scrollIntoView({ block: "center" });
    card?.focus();
  };
  const [isCued, setCued] = useState(false);
  useStartCue(() => setCued(true));
  useEffect(() => void (isCued && worst && jump()), [isCued, !!worst]);
  return (
    <>
      <div class="row">
        <Select
          label="Show"
          value={metric?.id ?? ""}
          options={Object.fromEntries(metrics.map(({ id, label }) => [id, label]))}
          onChange={(id) => setPageKeys({ metric: id })}
        />
        <Select label="Order" value={order} options={ORDERS} onChange={(sort) => setPageKeys({ sort })} />
        <Button label="Jump to the worst" icon={ArrowDownToLine} disabled={!worst} onClick={jump} />
      </div>
      {isComplete && metric ? (
        <Summary entries={entries} metric={metric} />
      ) : (
        <p class="help">{isComplete ? "These settings make no levels." : "Measuring…"}</p>
      )}
      <div class={isLong ? "stack" : "cards"}>
        {(isComplete && metric ? sorted(entries, metric.id, order) : entries).map((entry) => {
          const value = metric && figureOf(entry, metric.id);
          const isWorst = entry === worst?.entry;
          return (
            <button
              key={entry.seed}
              type="button"
              class={isWorst ? "card worst" : "card"}
              onClick={() => openInPlayground(entry.link)}
            >
              {entry.level ? (
                <Picture grid={entry.level} label="A level" pixels={isLong ? 1200 : 320} />
              ) : (
                <span class="picture blank help">{entry.error}</span>
              )}
              <span class="caption">
                {metric && value !== undefined && (
                  <strong>
                    {metric.label} {formatMetric({ ...metric, value })} ·{" "}
                  </strong>
                )}
                Seed {entry.seed}
                {isLost(entry) && " · cannot be won"}
                {isWorst && <em> · {worst.reason}</em>}
              </span>
            </button>
          );
        })}
      </div>
    </>
  );
}

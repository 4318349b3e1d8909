import { CircleCheck, CircleHelp, CircleX, Microscope } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Evaluation, LevelData } from "tilewright";
import { endlessRecipe } from "../canvas/endless.js";
import { changing, declarationOf, linkOf, valuesOf } from "../state/declared.js";
import { asSentence } from "../state/problem.js";
import { evaluation, level, needsOwnFile, openLink, shownRecipe } from "../state/session.js";
import { Button } from "../ui/Button.js";
import { Dialog } from "../ui/Dialog.js";
import { formatMetric } from "../ui/format.js";

const MOST_NOTICES = 5;

export function describeLevel(shown: LevelData | null, result?: Evaluation): string {
  if (!shown) return "No level yet.";
  const figures = result?.metrics.map((metric) => `${metric.label} ${formatMetric(metric)}`).join(", ");
  const what = `A ${shown.kind === "any" ? "level" : shown.kind} of ${shown.width} by ${shown.height} tiles.`;
  return result ? `${what} ${result.reason} ${figures}.` : what;
}

function Verdict({ of, result }: { of: LevelData; result: Evaluation }): VNode {
  if (of.kind === "any") return <p class="verdict help">{result.reason}</p>;
  // Without finishing, nothing promised a way through. Then its lack is news about the method, and no fault.
  const isFinding = !!shownRecipe.value && valuesOf(shownRecipe.value, "finish")[0] === false;
  const [Icon, tone, word] =
    result.completable === null
      ? [CircleHelp, "", "Undecided"]
      : result.completable
        ? [CircleCheck, "good", "Completable"]
        : isFinding
          ? [Microscope, "", "Not completable without finishing"]
          : [CircleX, "bad", "Not completable"];
  return (
    <p class={`verdict ${tone}`} title={result.reason}>
      <Icon aria-hidden="true" />
      <span>
        <strong>{word}</strong>
        <small>
          {result.completable ? `by the ${result.rules} rules` : `${result.reason} (${result.rules} rules)`}
        </small>
      </span>
    </p>
  );
}

/** A search measures the network's own output, so its result comes with finishing off. */
function UnfinishedSearchResult(): VNode | null {
  const shown = shownRecipe.value;
  if (!shown || !valuesOf(shown, "latent")[0] || valuesOf(shown, "finish")[0] !== false) return null;
  return (
    <p class="notice">
      Finishing is off, as the search left it.{" "}
      <button
        type="button"
        class="quiet"
        onClick={() => openLink(linkOf(shown, changing(declarationOf(shown), "finish", true)))}
      >
        Finish it
      </button>
    </p>
  );
}

export function Metrics(): VNode {
  const measured = evaluation.value;
  const [isExplaining, setExplaining] = useState(false);
  const [askedId, setAskedId] = useState("");
  const asked = measured?.result.metrics.find(({ id }) => id === askedId);
  return (
    <section
      class={measured?.of === level.value ? "metrics" : "metrics stale"}
      aria-label="Metrics"
      aria-busy={measured?.of !== level.value}
    >
      {measured && (endlessRecipe.value ? <strong>This view</strong> : <Verdict {...measured} />)}
      <dl>
        {measured?.result.metrics.map((metric) => (
          <div key={metric.id} title={metric.help} data-metric={metric.id}>
            <dt>
              <button
                type="button"
                aria-label={`${metric.label}: what it means`}
                aria-expanded={metric === asked}
                onClick={() => setAskedId(metric === asked ? "" : metric.id)}
              >
                {metric.label}
              </button>
            </dt>
            <dd>{formatMetric(metric)}</dd>
          </div>
        ))}
      </dl>
      <Button
        label="What the metrics mean"
        caption="What?"
        icon={CircleHelp}
        show="icon"
        onClick={() => setExplaining(true)}
      />
      {isExplaining && (
        <Dialog title="What the metrics mean" onClose={() => setExplaining(false)}>
          <p>{measured?.result.reason}</p>
          {measured?.result.metrics.map(({ id, label, help }) => (
            <p key={id}>
              <strong>{label}.</strong> {help}
            </p>
          ))}
        </Dialog>
      )}
      {asked && (
        <p class="notice">
          <strong>{asked.label}.</strong> {asked.help}
        </p>
      )}
      {level.value?.notices.slice(0, MOST_NOTICES).map((notice) => (
        <p key={notice} class="notice">
          {asSentence(notice)}
        </p>
      ))}
      <UnfinishedSearchResult />
      {needsOwnFile.value && (
        <p class="notice">
          The link alone is not enough for this level. Save offers a project file that holds everything.
        </p>
      )}
    </section>
  );
}

import { Infinity as Endless, Heart } from "lucide-preact";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { GeneratorInfo } from "tilewright";
import { Picture } from "../canvas/Thumbnail.js";
import { useMeasured } from "../canvas/useMeasured.js";
import { core } from "../engine/core.js";
import { changing } from "../state/declared.js";
import { openInPlayground } from "../state/session.js";
import { Button } from "../ui/Button.js";
import { formatMetric } from "../ui/format.js";
import { favourites, settings } from "./evolution.js";

/** The generator that shows a rule. */
const cave = core.generators.find(({ capabilities }) => capabilities.rule && capabilities.endless) as GeneratorInfo;

export function RuleCard({
  rule,
  score,
  heading,
}: {
  rule: string;
  score?: number | undefined;
  heading?: string;
}): VNode {
  const { fill = 0, steps = 0 } = settings.value;
  const params = changing(cave, "rule", rule, fill, steps);
  const preview = { ...params, ...changing(cave, "endless", 0, 0, 72, 48), ...changing(cave, "finish", false) };
  const link = useMemo(() => core.link(cave.id, { params: preview }), [rule, fill, steps]);
  // The last picture stays until the next comes.
  const [{ level, result, error } = {}] = useMeasured([link]).values();
  const figures = result?.metrics
    .filter(({ isShare }) => isShare)
    .map((metric) => `${metric.label} ${formatMetric(metric)}`);
  const isFavourite = favourites.value.includes(rule);
  const toggle = (): void => {
    favourites.value = isFavourite ? favourites.value.filter((other) => other !== rule) : [...favourites.value, rule];
  };
  return (
    <div class="card">
      {level ? (
        <Picture grid={level} label={`A cave made by ${rule}`} pixels={288} />
      ) : (
        <span class="picture blank help">{error}</span>
      )}
      {score !== undefined && <span class="tag">{score.toFixed(2)}</span>}
      {heading && <strong>{heading}</strong>}
      <span class="caption">{figures?.join(", ")}</span>
      <code class="help">{rule}</code>
      <div class="group spread">
        <Button label="Favourite" icon={Heart} show="icon" pressed={isFavourite} onClick={toggle} />
        <Button label="Explore" icon={Endless} onClick={() => openInPlayground(core.link(cave.id, { params }))} />
      </div>
    </div>
  );
}

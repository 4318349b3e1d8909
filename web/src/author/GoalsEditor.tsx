import { Flag, X } from "lucide-preact";
import type { VNode } from "preact";
import type { Evaluation, Metric } from "tilewright";
import { useMeasured } from "../canvas/useMeasured.js";
import { faultsOfGoals } from "../state/classroom/faults.js";
import { type Goal, LIMITS, type Step } from "../state/classroom/format.js";
import { COMPLETABLE, isMet } from "../state/classroom/goals.js";
import { asSentence } from "../state/problem.js";
import { level } from "../state/session.js";
import { Button } from "../ui/Button.js";
import { formatMetric } from "../ui/format.js";
import { Select } from "../ui/Select.js";

interface BoundProps {
  label: string;
  metric: Metric;
  value: number | undefined;
  onChange(value: number | undefined): void;
}

/** A share is typed as a percentage. */
function Bound({ label, metric, value, onChange }: BoundProps): VNode {
  const scale = metric.isShare ? 100 : 1;
  return (
    <label class="group">
      {label}
      <input
        type="number"
        step="any"
        defaultValue={value === undefined ? "" : Number((value * scale).toFixed(6))}
        onInput={({ currentTarget: { valueAsNumber } }) =>
          onChange(Number.isFinite(valueAsNumber) ? Number((valueAsNumber / scale).toPrecision(12)) : undefined)
        }
      />
      {metric.isShare && "%"}
    </label>
  );
}

function GoalRow({ goal, start, onChange }: { goal: Goal; start: Evaluation; onChange(goal?: Goal): void }): VNode {
  const metric = start.metrics.find(({ id }) => id === goal.metric);
  const options = {
    ...Object.fromEntries(start.metrics.map(({ id, label }) => [id, label])),
    [COMPLETABLE]: "Completable",
  };
  return (
    <div class="row">
      <Select
        label="Metric"
        hidesLabel
        value={goal.metric}
        options={options}
        onChange={(id) => onChange(id === COMPLETABLE ? { metric: id, min: 1 } : { metric: id })}
      />
      {metric && (
        <Bound label="at least" metric={metric} value={goal.min} onChange={(min) => onChange({ ...goal, min })} />
      )}
      {metric && (
        <Bound label="at most" metric={metric} value={goal.max} onChange={(max) => onChange({ ...goal, max })} />
      )}
      <Button label="Remove the goal" caption="Remove" icon={X} show="icon" onClick={() => onChange()} />
      {metric && (
        <p class="help">
          {metric.help} It starts at {formatMetric(metric)}.
        </p>
      )}
    </div>
  );
}

interface Props {
  step: Step;
  start: Evaluation;
  change(changes: Partial<Step>): void;
}

function Solution({ step, start, change }: Props): VNode {
  const { goals, solution, link } = step;
  const result = useMeasured(solution ? [solution] : []).get(solution)?.result;
  const meets = (measured: Evaluation): boolean => goals.every((goal) => isMet(goal, measured));
  const shown = level.value?.link;
  return (
    <>
      {faultsOfGoals(step, start).map((fault) => (
        <p key={fault} class="error">
          {asSentence(fault)}
        </p>
      ))}
      {goals.every(({ min, max }) => (min ?? max) !== undefined) && meets(start) && (
        <p class="error">The step's own level meets these goals already.</p>
      )}
      {result && (
        <p class={meets(result) ? "good" : "error"}>Your solution {meets(result) ? "meets" : "misses"} the goals.</p>
      )}
      {!solution && (
        <p class="help">The page cannot know that these goals can be met. Close this, meet them, and come back.</p>
      )}
      <div class="row">
        <Button
          label="Use the level on screen as the solution"
          disabled={!shown || shown === link || shown === solution || shown.length > LIMITS.link}
          onClick={() => change({ solution: shown ?? "" })}
        />
        {solution && <Button label="Drop the solution" onClick={() => change({ solution: "" })} />}
      </div>
    </>
  );
}

export function GoalsEditor(props: Props): VNode {
  const { step, start, change } = props;
  const { goals } = step;
  const unused = start.metrics.find(({ id }) => goals.every(({ metric }) => metric !== id));
  const edit = (i: number, goal?: Goal): void => {
    const edited = goal ? goals.with(i, goal) : goals.toSpliced(i, 1);
    change({ goals: edited, ...(edited.length === 0 && { solution: "" }) });
  };
  return (
    <>
      {goals.map((goal, i) => (
        <GoalRow key={`${i} ${goal.metric}`} goal={goal} start={start} onChange={(edited) => edit(i, edited)} />
      ))}
      <div class="row">
        <Button
          label="Add a goal"
          icon={Flag}
          disabled={goals.length >= LIMITS.goals}
          onClick={() => change({ goals: [...goals, { metric: unused?.id ?? COMPLETABLE }] })}
        />
        {goals.length === 0 && <span class="help">Goals make this step a challenge, which the page checks.</span>}
      </div>
      {goals.length > 0 && <Solution {...props} />}
    </>
  );
}

import { Minus, Plus } from "lucide-preact";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { RuleCondition } from "tilewright";
import { core } from "../engine/core.js";
import { Button } from "../ui/Button.js";
import { type ControlProps, codeAttributes, Field, useDraft } from "../ui/form/Field.js";

const COMPARISONS = ["<", "<=", ">", ">="];
const LAST_RING = 4;
const COUNTS = [..."012345678"];

function Neighbours({ condition, radius }: { condition: RuleCondition; radius: number }): VNode {
  const side = 2 * radius + 1;
  const counted = new Set(condition.countsSelf ? ["0,0"] : []);
  for (let i = 0; i < condition.neighbours.length; i += 2) counted.add(condition.neighbours.slice(i, i + 2).join());
  return (
    <svg viewBox={`${-radius} ${-radius} ${side} ${side}`} aria-hidden="true">
      {Array.from({ length: side * side }, (_, i) => {
        const [x, y] = [(i % side) - radius, Math.floor(i / side) - radius];
        return (
          <rect key={i} x={x} y={y} width="0.88" height="0.88" class={counted.has(`${x},${y}`) ? "counted" : ""} />
        );
      })}
    </svg>
  );
}

function ConditionRow({
  condition,
  radius,
  set,
}: {
  condition: RuleCondition;
  radius: number;
  set: ControlProps["set"];
}): VNode {
  const { name, isRing, size, comparison, threshold, before, after } = condition;
  const gesture = useRef({});
  return (
    <div class="condition">
      <Neighbours condition={condition} radius={radius} />
      <span>
        {name}: rock {comparison} {isRing ? `${Math.round(threshold * 100)}%` : `${threshold} of ${size}`}
      </span>
      <select
        aria-label={`${name} comparison`}
        value={comparison}
        onChange={(event) => set(before + event.currentTarget.value + threshold + after)}
      >
        {COMPARISONS.map((symbol) => (
          <option key={symbol}>{symbol}</option>
        ))}
      </select>
      <input
        type="range"
        aria-label={`${name} threshold`}
        max={isRing ? 1 : size}
        step={isRing ? 0.01 : 1}
        value={threshold}
        onInput={(event) => set(before + comparison + event.currentTarget.value + after, gesture.current)}
        onChange={() => {
          gesture.current = {};
        }}
      />
    </div>
  );
}

/** Half of a Life-like rule: a toggle for each number of rock neighbours. */
function CountsRow({ condition, set }: { condition: RuleCondition; set: ControlProps["set"] }): VNode {
  const { name, counts, before, after } = condition;
  const toggled = (count: string): string =>
    COUNTS.filter((other) => counts.includes(other) !== (other === count)).join("");
  return (
    <fieldset class="chips">
      <legend class="help">{name} with this many rock neighbours</legend>
      {COUNTS.map((count) => (
        <Button
          key={count}
          label={count}
          pressed={counts.includes(count)}
          onClick={() => set(before + toggled(count) + after)}
        />
      ))}
    </fieldset>
  );
}

export default function RuleEditor(props: ControlProps<string>): VNode {
  const { id, value, set } = props;
  const draft = useDraft(value, set);
  const phases = core.caves.describeRule(value);
  const all = phases.flatMap((phase) => phase.conditions);
  const radius = Math.max(1, ...all.map((condition) => condition.radius));
  const last = all.at(-1) as RuleCondition;
  return (
    <Field {...props} error={draft.error}>
      <input type="text" class="code-input" {...codeAttributes(id, draft)} />
      {phases.map((phase, p) => (
        <div key={p}>
          {phases.length > 1 && (
            <p class="help">{p === phases.length - 1 ? "The remaining steps" : `For ${phase.steps} steps`}</p>
          )}
          {phase.conditions.map((condition, c) =>
            condition.isLifeLike ? (
              <CountsRow key={c} condition={condition} set={set} />
            ) : (
              <ConditionRow key={c} condition={condition} radius={radius} set={set} />
            ),
          )}
        </div>
      ))}
      {last.isRing && (
        <div class="chips">
          <Button
            label="Add a ring"
            icon={Plus}
            disabled={last.radius === LAST_RING}
            onClick={() => set(`${last.before}${last.comparison}${last.threshold} >0.9`)}
          />
          <Button
            label="Remove one"
            icon={Minus}
            disabled={last.radius === 0}
            onClick={() => set(last.before.trim())}
          />
        </div>
      )}
    </Field>
  );
}

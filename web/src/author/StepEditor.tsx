import { ArrowDown, ArrowUp, Trash2 } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { Picture } from "../canvas/Thumbnail.js";
import { useMeasured } from "../canvas/useMeasured.js";
import { core } from "../engine/core.js";
import { changeSteps, draft, openStep } from "../state/classroom/draft.js";
import { LIMITS, type Step } from "../state/classroom/format.js";
import { viewDeclarationOf } from "../state/classroom/subject.js";
import { declarationOf } from "../state/declared.js";
import { Button } from "../ui/Button.js";
import { ControlChips } from "../ui/form/ControlChips.js";
import { defaultsOf } from "../ui/form/ParamControls.js";
import { Select } from "../ui/Select.js";
import { GoalsEditor } from "./GoalsEditor.js";
import { TextField } from "./TextField.js";

interface Props {
  step: Step;
  change(changes: Partial<Step>): void;
}

function Choices({ step, change }: Props): VNode {
  // What is typed may have blank lines, which the step must not.
  const [typed, setTyped] = useState(step.choices.join("\n"));
  const lines = [...new Set(typed.split("\n").map((line) => line.trim()))].filter(Boolean);
  const edit = (text: string): void => {
    setTyped(text);
    const all = [...new Set(text.split("\n").map((line) => line.trim().slice(0, LIMITS.title)))].filter(Boolean);
    const choices = all.slice(0, LIMITS.choices);
    // The right answer keeps its place while its words are being changed.
    const moved = choices.length === step.choices.length ? choices[step.choices.indexOf(step.answer)] : "";
    change({ choices, answer: choices.includes(step.answer) ? step.answer : (moved ?? "") });
  };
  const isCut = lines.length > LIMITS.choices || lines.some((line) => line.length > LIMITS.title);
  const options = Object.fromEntries([["0", "Not marked"], ...step.choices.map((choice, i) => [i + 1, choice])]);
  return (
    <>
      <TextField
        label="Choices, one a line. With none, students write their own"
        rows={3}
        most={LIMITS.text}
        value={typed}
        onChange={edit}
      />
      {isCut && (
        <p class="error">
          Only {LIMITS.choices} choices of {LIMITS.title} characters are kept.
        </p>
      )}
      {step.choices.length > 0 && (
        <Select
          label="Right answer"
          value={String(step.choices.indexOf(step.answer) + 1)}
          options={options}
          onChange={(number) => change({ answer: step.choices[Number(number) - 1] ?? "" })}
        />
      )}
    </>
  );
}

function Fields({ step, change }: Props): VNode {
  const made = useMeasured([step.link]).get(step.link);
  const { recipe } = core.readLink(step.link);
  const ofView = viewDeclarationOf(step, core);
  const info = ofView ?? declarationOf(recipe);
  const isChallenge = step.goals.length > 0;
  const text = (label: string, key: "question" | "act" | "why"): VNode => (
    <TextField
      label={label}
      rows={2}
      most={LIMITS.text}
      value={step[key]}
      onChange={(value) => change({ [key]: value })}
    />
  );
  return (
    <div class="columns">
      <div class="stack">
        {!ofView && made?.level && <Picture grid={made.level} label="The step's level" />}
        {made?.error && <p class="error">{made.error}</p>}
        <strong>Controls that students get</strong>
        <ControlChips
          info={info}
          values={ofView ? defaultsOf(info.params) : recipe.params}
          chosen={step.controls}
          onChange={(controls) => change({ controls })}
        />
      </div>
      <div class="stack">
        {text(isChallenge ? "Task" : "Question", "question")}
        {!isChallenge && <Choices step={step} change={change} />}
        {text(isChallenge ? "Hint" : "What to try", "act")}
        {text("Explanation", "why")}
        {!ofView && made?.result && <GoalsEditor step={step} start={made.result} change={change} />}
      </div>
    </div>
  );
}

export function StepEditor({ step, index }: { step: Step; index: number }): VNode {
  const isOpen = openStep.value === index;
  const change = (changes: Partial<Step>): void =>
    changeSteps((steps) => steps.with(index, { ...(steps[index] as Step), ...changes }));
  const move = (by: number) => (): void => {
    changeSteps((steps) => steps.toSpliced(index, 1).toSpliced(index + by, 0, step));
    openStep.value = -1;
  };
  const remove = (): void => {
    changeSteps((steps) => steps.toSpliced(index, 1));
    openStep.value = -1;
  };
  return (
    <section class="draft-step" aria-label={`Step ${index + 1}`}>
      <div class="group">
        <button
          type="button"
          class="quiet"
          aria-expanded={isOpen}
          onClick={() => (openStep.value = isOpen ? -1 : index)}
        >
          {index + 1}. {step.question || "A new step"}
        </button>
        <Button label="Move up" caption="Up" icon={ArrowUp} show="icon" disabled={index === 0} onClick={move(-1)} />
        <Button
          label="Move down"
          caption="Down"
          icon={ArrowDown}
          show="icon"
          disabled={index === draft.current.value.steps.length - 1}
          onClick={move(1)}
        />
        <Button label="Remove the step" caption="Remove" icon={Trash2} show="icon" onClick={remove} />
      </div>
      {isOpen && <Fields step={step} change={change} />}
    </section>
  );
}

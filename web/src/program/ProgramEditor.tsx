// Edits a program of rewrite rules, as text or as pictures. The core reads it; this only shows and changes lines.
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import type { ProgramInfo } from "tilewright";
import { core } from "../engine/core.js";
import { currentStep } from "../state/timeline.js";
import { Button } from "../ui/Button.js";
import { type ControlProps, codeAttributes, Field, useDraft } from "../ui/form/Field.js";
import { drafts, keepDraft } from "./drafts.js";
import { linesOf } from "./edits.js";
import { Guide } from "./Guide.js";
import { Pictures, RulePictures } from "./Pictures.js";
import "../styles/program.css";

function read(text: string): { program?: ProgramInfo; mistakenLine?: number | undefined } {
  try {
    return { program: core.describeProgram(text) };
  } catch (error) {
    return { mistakenLine: (error as { line?: number }).line };
  }
}

export default function ProgramEditor(props: ControlProps<string>): VNode {
  const { id } = props;
  const plain = useDraft(props.value, props.set);
  const draft: typeof plain = {
    ...plain,
    edit(text, gesture) {
      keepDraft(plain.text, text);
      plain.edit(text, gesture);
    },
  };
  const earlier = drafts.value.filter((text) => text !== draft.text);
  const [wantsPictures, setWantsPictures] = useState(false);
  const [caretLine, setCaretLine] = useState(1);
  const { program, mistakenLine } = useMemo(() => read(draft.text), [draft.text]);
  const runningLine = currentStep.value?.programLine ?? 0;
  const lines = linesOf(draft.text);
  const nearest = program?.rules.find(({ line }) => line >= (runningLine || caretLine)) ?? program?.rules.at(-1);
  const followCaret = ({ currentTarget: box }: { currentTarget: HTMLTextAreaElement }): void =>
    setCaretLine(linesOf(box.value.slice(0, box.selectionStart)).length);
  // A mistake can be mended only as text.
  const showsPictures = wantsPictures && !!program;
  return (
    <div class="program">
      <Field
        {...props}
        set={(reset) => plain.edit(String(reset))}
        error={draft.error}
        beside={
          <span class="group">
            <Button label="Text" pressed={!showsPictures} onClick={() => setWantsPictures(false)} />
            <Button
              label="Pictures"
              pressed={showsPictures}
              disabled={!program}
              onClick={() => setWantsPictures(true)}
            />
          </span>
        }
      >
        {showsPictures ? (
          <Pictures
            text={draft.text}
            program={program}
            runningLine={runningLine}
            onChange={(text) => draft.edit(text)}
          />
        ) : (
          <div class="numbered">
            <pre aria-hidden="true">
              {lines.map((_, i) => (
                <span key={i} class={i + 1 === mistakenLine ? "mistaken" : i + 1 === runningLine ? "running" : ""}>
                  {i + 1}
                </span>
              ))}
            </pre>
            <textarea
              rows={Math.max(4, lines.length + 1)}
              wrap="off"
              autocorrect="off"
              onKeyUp={followCaret}
              onClick={followCaret}
              {...codeAttributes(id, draft)}
            />
          </div>
        )}
      </Field>
      {!showsPictures && program && nearest && <RulePictures rule={nearest} kind={program.kind} />}
      {earlier.length > 0 && (
        <select aria-label="Bring back a program" value="" onChange={(event) => plain.edit(event.currentTarget.value)}>
          <option value="">Bring back what I typed…</option>
          {earlier.map((text) => (
            <option key={text} value={text}>
              {linesOf(text).length} lines: … {text.trim().slice(-30)}
            </option>
          ))}
        </select>
      )}
      <Guide />
    </div>
  );
}

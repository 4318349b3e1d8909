import { RotateCcw } from "lucide-preact";
import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import type { ParamInfo, ParamValue } from "tilewright";
import { sentenceOf } from "../../state/problem.js";
import { Button } from "../Button.js";

export interface ControlProps<Value extends ParamValue = ParamValue> {
  /** The id for the control's main input. Its help has the id `${id}-help`. */
  id: string;
  param: ParamInfo;
  value: Value;
  /** Throws for a value that the parameter cannot take. */
  set(value: ParamValue, gesture?: unknown): void;
}

interface Draft {
  text: string;
  error: string;
  /** Keeps the text as typed, and passes it on if it is valid. */
  edit(text: string, gesture?: unknown): void;
}

/** What the user has typed, which lasts until the value changes by some other way. */
export function useDraft(value: ParamValue, set: ControlProps["set"]): Draft {
  const [draft, setDraft] = useState<{ text: string; error: string; over: ParamValue } | null>(null);
  const live = draft?.error && draft.over === value ? draft : null;
  return {
    text: live?.text ?? String(value),
    error: live?.error ?? "",
    edit(text, gesture) {
      try {
        set(text, gesture);
        setDraft(null);
      } catch (error) {
        setDraft({ text, error: sentenceOf(error), over: value });
      }
    },
  };
}

/** The attributes of a box in which a draft of a rule or a grammar is typed. */
export function codeAttributes(id: string, draft: Draft) {
  return {
    id,
    spellcheck: false,
    autocapitalize: "off",
    "aria-describedby": `${id}-help`,
    "aria-invalid": !!draft.error,
    value: draft.text,
    onInput: (event: { currentTarget: { value: string } }): void => draft.edit(event.currentTarget.value, id),
  } as const;
}

interface FieldProps extends ControlProps {
  error?: string;
  /** Sits at the end of the label's line. */
  beside?: ComponentChildren;
  children?: ComponentChildren;
}

export function Field({ id, param, value, set, error, beside, children }: FieldProps): VNode {
  return (
    <div class="field" data-param={param.name}>
      <div class="field-head">
        <label for={id}>{param.label}</label>
        {(value !== param.default || error) && (
          <Button
            label={`Reset ${param.label}`}
            caption="Reset"
            icon={RotateCcw}
            show="icon"
            onClick={() => set(param.default)}
          />
        )}
        {beside}
      </div>
      {children}
      <p id={`${id}-help`} class={error ? "help error" : "help"} role={error ? "alert" : undefined}>
        {error || param.help}
      </p>
    </div>
  );
}

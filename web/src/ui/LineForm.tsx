import type { VNode } from "preact";
import { useId, useState } from "preact/hooks";
import { sentenceOf } from "../state/problem.js";
import { Button } from "./Button.js";

interface Props {
  label: string;
  /** The button's label. */
  action: string;
  start?: string;
  choices?: string[];
  help?: string;
  /** What it throws is shown. */
  onSubmit(text: string): void;
}

/** A box for an address or a link, which is used at Enter or by its button. */
export function LineForm({ label, action, start = "", choices = [], help, onSubmit }: Props): VNode {
  const id = useId();
  const [{ text, error }, setDraft] = useState({ text: start, error: "" });
  const submit = (): void => {
    try {
      onSubmit(text);
    } catch (fault) {
      setDraft({ text, error: sentenceOf(fault) });
    }
  };
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <div class="group">
        <input
          id={id}
          type="text"
          inputMode="url"
          autocapitalize="off"
          spellcheck={false}
          list={`${id}-choices`}
          aria-invalid={!!error}
          value={text}
          onInput={({ currentTarget }) => setDraft({ text: currentTarget.value, error: "" })}
          onKeyDown={(event) => {
            if (event.key !== "Enter") return;
            event.preventDefault(); // or it would press whatever has the focus next
            submit();
          }}
        />
        <Button label={action} onClick={submit} />
      </div>
      <datalist id={`${id}-choices`}>
        {choices.map((choice) => (
          <option key={choice} value={choice} />
        ))}
      </datalist>
      <p class={error ? "help error" : "help command"} role={error ? "alert" : undefined}>
        {error || help}
      </p>
    </div>
  );
}

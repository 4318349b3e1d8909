import type { VNode } from "preact";
import { type ControlProps, Field, useDraft } from "./Field.js";

export default function GrammarEditor(props: ControlProps<string>): VNode {
  const { id } = props;
  const draft = useDraft(props.value, props.set);
  const lines = draft.text.split("\n");
  return (
    <Field {...props} set={(reset) => draft.edit(String(reset))} error={draft.error}>
      <div class="numbered">
        <pre aria-hidden="true">{lines.map((_, i) => i + 1).join("\n")}</pre>
        <textarea
          id={id}
          rows={lines.length + 1}
          wrap="off"
          spellcheck={false}
          autocapitalize="off"
          aria-describedby={`${id}-help`}
          aria-invalid={!!draft.error}
          value={draft.text}
          onInput={(event) => draft.edit(event.currentTarget.value, id)}
        />
      </div>
      <p class="help">Rooms: entrance, room, fight, treasure, key, lock, boss, exit.</p>
    </Field>
  );
}

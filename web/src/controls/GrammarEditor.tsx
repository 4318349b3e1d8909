import type { VNode } from "preact";
import { type ControlProps, codeAttributes, Field, useDraft } from "../ui/form/Field.js";

export default function GrammarEditor(props: ControlProps<string>): VNode {
  const { id } = props;
  const draft = useDraft(props.value, props.set);
  const lines = draft.text.split("\n");
  return (
    <Field {...props} set={(reset) => draft.edit(String(reset))} error={draft.error}>
      <div class="numbered">
        <pre aria-hidden="true">{lines.map((_, i) => i + 1).join("\n")}</pre>
        {/* Several lines must stay beside their numbers. */}
        <textarea
          rows={Math.max(4, lines.length + 1)}
          wrap={lines.length > 1 ? "off" : "soft"}
          {...codeAttributes(id, draft)}
        />
      </div>
      <p class="help">Rooms: entrance, room, fight, treasure, key, lock, boss, exit.</p>
    </Field>
  );
}

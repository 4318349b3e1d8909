import type { VNode } from "preact";
import { valuesOf } from "../state/declared.js";
import { recipe } from "../state/session.js";
import { type ControlProps, Field, useDraft } from "../ui/form/Field.js";

const SCREEN = 28;

export default function Rerolls(props: ControlProps<string>): VNode {
  const { id, value } = props;
  const draft = useDraft(value, props.set);
  const screens = Math.ceil(Number(valuesOf(recipe.value, "length")[0]) / SCREEN);
  return (
    <Field {...props} error={draft.error}>
      <div class="chips">
        {Array.from({ length: screens }, (_, i) => (
          <button
            key={i}
            id={i === 0 ? id : undefined}
            type="button"
            class="button"
            aria-label={`Reroll screen ${i + 1}`}
            onClick={() => draft.edit(`${value && `${value},`}${i * SCREEN}-${(i + 1) * SCREEN}`)}
          >
            {i + 1}
          </button>
        ))}
      </div>
    </Field>
  );
}

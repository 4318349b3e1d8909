import { Dices } from "lucide-preact";
import type { VNode } from "preact";
import { recipe, setSeed } from "../state/session.js";
import { Button } from "../ui/Button.js";
import { useDraft } from "../ui/form/Field.js";

const WORDS =
  "amber ash briar cinder clay dusk ember fern flint frost hollow iron ivy moss onyx reed rune slate thorn willow".split(
    " ",
  );

/** Easy to read out to a class. */
export function randomSeed(): string {
  return `${WORDS[Math.floor(Math.random() * WORDS.length)]}-${Math.floor(Math.random() * 9900) + 100}`;
}

export function SeedBox(): VNode {
  const draft = useDraft(recipe.value.seed, (seed, gesture) => setSeed(String(seed), gesture));
  return (
    <div class="field">
      <div class="seed">
        <label for="seed">Seed</label>
        <input
          id="seed"
          type="text"
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          value={draft.text}
          onInput={(event) => draft.edit(event.currentTarget.value, SeedBox)}
        />
        <Button label="New seed" caption="New" icon={Dices} show="icon" primary onClick={() => setSeed(randomSeed())} />
      </div>
      {draft.error && (
        <p class="help error" role="alert">
          {draft.error}
        </p>
      )}
    </div>
  );
}

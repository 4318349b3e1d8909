import { Tags, X } from "lucide-preact";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Kind } from "tilewright";
import { core } from "../engine/core.js";
import { opened } from "../state/intake.js";
import { learnFrom, readAgain, showOpened, trainOn } from "../state/open.js";
import { announce, report } from "../state/problem.js";
import { level, openLink, recipe } from "../state/session.js";
import { Button } from "../ui/Button.js";
import { LegendDialog } from "./LegendDialog.js";

const kinds: Record<Kind, string> = {
  dungeon: "a dungeon",
  cave: "a cave",
  platformer: "a platformer",
  any: "tiles of any alphabet",
};

/** Stands in for the sliders while the level on screen came from a file. */
export default function OpenedPanel(): VNode | null {
  const [isNaming, setNaming] = useState(false);
  const current = opened.value;
  const entry = current?.levels[current.index];
  if (!current || !entry) return null;
  const fail = (error: unknown): void => report("That did not work", error);
  const isDialect = entry.format.startsWith("Mario");
  // The level on screen may have been drawn on.
  const examples = current.levels.map((one, i) => (i === current.index && level.value ? level.value : one.level));
  const learners = core.generators.filter(({ exampleKinds }) => exampleKinds.includes(entry.level.kind));

  return (
    <section class="sidebar" aria-label="Opened file">
      <div class="dialog-head">
        <h2>{current.levels.length === 1 ? "Your level" : `Your ${current.levels.length} levels`}</h2>
        <Button
          label="Back to the generators"
          caption="Back"
          icon={X}
          show="icon"
          onClick={() => openLink(recipe.value.link)}
        />
      </div>
      <select
        aria-label="Level"
        value={current.index}
        onChange={(event) => showOpened(Number(event.currentTarget.value))}
      >
        {current.levels.map(({ file }, i) => (
          <option key={i} value={i}>
            {i + 1}. {file}
          </option>
        ))}
      </select>
      <label class="stack">
        Read as {entry.format}, and taken for
        <select
          aria-label="Kind of level"
          value={entry.level.kind}
          onChange={(event) => readAgain({ kind: event.currentTarget.value as Kind }).catch(fail)}
        >
          {Object.entries(kinds).map(([kind, name]) => (
            <option key={kind} value={kind}>
              {name}
            </option>
          ))}
        </select>
      </label>
      {entry.format.endsWith("text") && entry.level.kind !== "dungeon" && (
        <label class="group">
          <input
            type="checkbox"
            checked={isDialect}
            onChange={() => readAgain({ readAs: isDialect ? "plain" : "mario-ai" }).catch(fail)}
          />
          In the Mario AI Framework's symbols
        </label>
      )}
      {!!current.legend?.length && (
        <Button label="Say which tile is which" icon={Tags} onClick={() => setNaming(true)} />
      )}
      {isNaming && <LegendDialog onClose={() => setNaming(false)} />}
      {entry.level.link && <Button label="Open the recipe it came from" onClick={() => openLink(entry.level.link)} />}
      <h3>Make more like it</h3>
      <div class="chips">
        {learners.map((learner) => (
          <Button
            key={learner.id}
            label={learner.name}
            onClick={() => learnFrom(examples, learner).then(announce, fail)}
          />
        ))}
        <Button label="Train a network" onClick={() => trainOn(examples).catch(fail)} />
      </div>
      <p class="help">A level from a file has no link. Use Save to keep or convert it.</p>
    </section>
  );
}

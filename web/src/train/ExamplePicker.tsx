import { FileUp, FolderUp, Pencil } from "lucide-preact";
import type { ComponentType, VNode } from "preact";
import { useState } from "preact/hooks";
import type { Grid, Kind } from "tilewright";
import { core } from "../engine/core.js";
import { takeFiles } from "../state/intake.js";
import { trainOn } from "../state/open.js";
import { report } from "../state/problem.js";
import { shownGenerator, shownRecipe } from "../state/session.js";
import { changeTraining, defaultsFor, giving, suits, trainer, valueFor } from "../state/trainer.js";
import { Button } from "../ui/Button.js";
import { pickFiles } from "../ui/pickFiles.js";
import { ownLevels } from "./examples.js";

export type Drawing = ComponentType<{ kind: Kind; levels: Grid[]; onClose(drawn?: Grid[]): void }>;

/** Each link whose levels suit the trainer, and how it reads. */
function teachers(chosen: string): Map<string, string> {
  const teaches = (kind: Kind): boolean => kind !== "any" && suits(trainer.value, kind);
  const names = new Map(
    core.generators.filter(({ kind }) => teaches(kind)).map(({ id, name }) => [core.link(id), name]),
  );
  const [shown, info] = [shownRecipe.value, shownGenerator.value];
  if (shown && info && teaches(info.kind)) {
    const link = core.link(shown.id, { version: shown.version, params: shown.params });
    if (!names.has(link)) names.set(link, `${info.name}, as set in the playground`);
  }
  if (chosen && !names.has(chosen)) {
    const { id, version } = core.readLink(chosen).recipe;
    names.set(chosen, `${core.describe(id, version).name}, with this link's settings`);
  }
  return names;
}

function Source(): VNode {
  const [own, linked] = [valueFor("own examples"), String(valueFor("linked examples"))];
  const builtIn = trainer.value.params.find(({ editor }) => editor === "built-in examples")?.choices ?? [];
  const choose = (source: string): void => {
    const none = defaultsFor("built-in examples", "linked examples", "own examples");
    try {
      changeTraining({
        ...none,
        ...giving(builtIn.includes(source) ? "built-in examples" : "linked examples", source),
      });
    } catch (error) {
      report("These cannot be the examples", error);
    }
  };
  return (
    <select
      id="examples"
      value={own ? "" : linked || String(valueFor("built-in examples"))}
      onChange={(event) => choose(event.currentTarget.value)}
    >
      {own && <option value="">Your own levels</option>}
      <optgroup label="Built in">
        {builtIn.map((choice) => (
          <option key={choice} value={choice}>
            Built in: {choice}
          </option>
        ))}
      </optgroup>
      <optgroup label="Made by another generator">
        {[...teachers(linked)].map(([link, name]) => (
          <option key={link} value={link}>
            {name}
          </option>
        ))}
      </optgroup>
    </select>
  );
}

export function ExamplePicker({ Drawing }: { Drawing: Drawing }): VNode {
  const [onEasel, setOnEasel] = useState<Grid[] | null>(null);
  const finish = (drawn?: Grid[]): void => {
    setOnEasel(null);
    if (drawn) trainOn(drawn).catch((error) => report("These cannot be the examples", error));
  };
  return (
    <div class="field examples">
      <div class="seed preset">
        <label for="examples">Examples</label>
        <Source />
      </div>
      <div class="chips">
        <Button label="Files" icon={FileUp} onClick={() => takeFiles(pickFiles())} />
        <Button label="Folder" icon={FolderUp} onClick={() => takeFiles(pickFiles({ folder: true }))} />
        <Button label="Draw" icon={Pencil} onClick={() => ownLevels().then(setOnEasel, () => setOnEasel([]))} />
      </div>
      {onEasel && <Drawing kind={trainer.value.kind} levels={onEasel} onClose={finish} />}
    </div>
  );
}

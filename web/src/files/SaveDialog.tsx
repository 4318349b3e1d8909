import { useSignal } from "@preact/signals";
import { Zip, ZipDeflate, zipSync } from "fflate";
import { FileArchive, Heart, Package } from "lucide-preact";
import type { VNode } from "preact";
import type { ExportFormat, Fault, LevelData, NamedFile, Recipe } from "tilewright";
import { forEachSeed, inPool } from "../engine/pool.js";
import { linkOf } from "../state/declared.js";
import { changeFavourites, favourites } from "../state/favourites.js";
import { level, needsOwnFile, shownRecipe } from "../state/session.js";
import { Button } from "../ui/Button.js";
import { Dialog } from "../ui/Dialog.js";
import { download, stemOf } from "../ui/download.js";
import { Select } from "../ui/Select.js";
import { TaskButton } from "../ui/TaskButton.js";
import { useTask } from "../ui/task.js";

const MOST_LEVELS = 10_000;
const MOST_SEEDS_NAMED = 20;
const SCALES = [1, 2, 4, 8, 16, 24, 32, 48, 64];
const formats: Record<ExportFormat, [name: string, help: string]> = {
  png: ["PNG", "A picture. Drop it here to get its sliders back."],
  txt: ["Text", "One symbol for each tile."],
  json: ["JSON", "Rows, size and recipe."],
  tmj: ["Tiled TMJ", "For Phaser and Tiled, zipped with its tile set."],
  tmx: ["Tiled TMX", "For Godot, Unity and Tiled, zipped likewise."],
  matrix: ["Grid CSV", "A row of numbers for each row of tiles."],
  csv: ["Dataset CSV", "A line for each tile."],
};

/** Browsers balk at two downloads from one click, so a map and its picture go in one zip. */
function asOneFile(files: NamedFile[]): NamedFile {
  const [first] = files as [NamedFile];
  return files.length === 1
    ? first
    : {
        name: `${first.name}.zip`,
        bytes: zipSync(Object.fromEntries(files.map(({ name, bytes }) => [name, bytes]))) as Uint8Array<ArrayBuffer>,
      };
}

function refusalOf(refused: { seed: number; cause: string }[], total: number): Error {
  const named = refused.sort((a, b) => a.seed - b.seed).slice(0, MOST_SEEDS_NAMED);
  const seeds = named.map(({ seed }) => seed).join(", ") + (named.length < refused.length ? " and more" : "");
  return new Error(
    `${refused.length} of ${total} seeds made no level: ${seeds}. For seed ${named[0]?.seed}, ${named[0]?.cause}`,
  );
}

function Dataset({ recipe }: { recipe: Recipe }): VNode {
  const task = useTask();
  const count = useSignal(1000);
  const format = useSignal<ExportFormat>("txt");
  const work = async (signal: AbortSignal, setProgress: (share: number) => void): Promise<void> => {
    const [total, chosen] = [count.value, format.value];
    if (!Number.isInteger(total) || total < 1 || total > MOST_LEVELS)
      throw new Error(`a dataset has 1 to ${MOST_LEVELS} levels`);
    const parts: Uint8Array<ArrayBuffer>[] = [];
    const zip = new Zip((_error, part) => parts.push(part as Uint8Array<ArrayBuffer>));
    const refused: { seed: number; cause: string }[] = [];
    const written = new Set<string>();
    let done = 0;
    await forEachSeed(
      total,
      signal,
      async (engine, seed) => {
        try {
          return await engine.files.export(await engine.fromLink(linkOf(recipe, {}, seed)), chosen, String(seed));
        } catch (error) {
          const { code, message } = error as Fault;
          if (code !== "no-level") throw error;
          refused.push({ seed, cause: message });
          return [];
        }
      },
      (files) => {
        // Maps in the user's own tiles share their tile sets.
        for (const { name, bytes } of files.filter((file) => !written.has(file.name))) {
          written.add(name);
          const entry = new ZipDeflate(name, { level: 2 });
          zip.add(entry);
          entry.push(bytes, true);
        }
        setProgress(++done / total);
      },
    );
    zip.end();
    const made = total - refused.length;
    if (made > 0) download({ name: `${recipe.id}-${made}-levels.zip`, bytes: new Blob(parts) });
    if (made < total) throw refusalOf(refused, total);
  };
  return (
    <>
      <h3>A dataset with these settings</h3>
      <div class="row">
        <label class="group">
          Seeds 1 to
          <input
            type="number"
            class="long"
            min={1}
            max={MOST_LEVELS}
            value={count.value}
            onChange={(event) => {
              count.value = event.currentTarget.valueAsNumber;
            }}
          />
        </label>
        <select
          aria-label="Dataset format"
          value={format.value}
          onChange={(event) => {
            format.value = event.currentTarget.value as ExportFormat;
          }}
        >
          {Object.entries(formats).map(([key, [name]]) => (
            <option key={key} value={key}>
              {name}
            </option>
          ))}
        </select>
        <TaskButton task={task} label="Download a zip" icon={FileArchive} work={work} />
      </div>
    </>
  );
}

export default function SaveDialog({ onClose }: { onClose(): void }): VNode {
  const shown = level.value as LevelData;
  const task = useTask();
  const scale = useSignal("0");
  const keepTileSets = useSignal(false);
  const isFavourite = favourites.value.includes(shown.link);
  const save = (format: ExportFormat): void =>
    task.start(async (signal) =>
      download(
        asOneFile(
          await inPool(
            (engine) =>
              engine.files.export(shown, format, stemOf(shown), {
                scale: Number(scale.value),
                keepTileSets: keepTileSets.value,
              }),
            signal,
          ),
        ),
      ),
    );
  const saveProject = (): void =>
    task.start(async (signal) =>
      download({
        name: `${stemOf(shown)}.tilewright.json`,
        bytes: await inPool((engine) => engine.files.project(shown.link), signal),
      }),
    );
  return (
    <Dialog title="Save" onClose={onClose}>
      {needsOwnFile.value && (
        <div class="row">
          <p>This level needs your own files, which are too large for a link. One project file holds everything.</p>
          <Button label="Save the project" icon={Package} primary onClick={saveProject} />
        </div>
      )}
      <div class="cards">
        {Object.entries(formats).map(([format, [name, help]]) => (
          <button key={format} type="button" class="card" onClick={() => save(format as ExportFormat)}>
            <strong>{name}</strong>
            <span class="help">{help}</span>
          </button>
        ))}
      </div>
      <Select
        label="Pixels to a tile in a PNG"
        value={scale.value}
        options={{ 0: "As in the art", ...Object.fromEntries(SCALES.map((size) => [size, String(size)])) }}
        onChange={(chosen) => {
          scale.value = chosen;
        }}
      />
      {shown.palette?.source === "tiled" && (
        <Select
          label="Your tile sets in a Tiled map"
          value={keepTileSets.value ? "kept" : "fitted"}
          options={{ fitted: "With collision and terrain from the roles", kept: "As they are" }}
          onChange={(chosen) => {
            keepTileSets.value = chosen === "kept";
          }}
        />
      )}
      <p class={task.error ? "error" : "help"} role="status">
        {task.error || (task.progress !== null && "Preparing the file…")}
      </p>
      {shownRecipe.value && (
        <>
          <Button
            label="Keep as a favourite"
            icon={Heart}
            pressed={isFavourite}
            onClick={() =>
              changeFavourites((links) =>
                isFavourite ? links.filter((link) => link !== shown.link) : [...links, shown.link],
              )
            }
          />
          <Dataset recipe={shownRecipe.value} />
        </>
      )}
    </Dialog>
  );
}

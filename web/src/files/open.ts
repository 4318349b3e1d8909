import type { Grid, Import, Kind, NamedFile } from "tilewright";
import { type Attachment, attachments } from "../engine/attachments.js";
import { core } from "../engine/core.js";
import { Lane } from "../engine/lane.js";
import { setPageKeys } from "../state/address.js";
import { announce } from "../state/problem.js";
import { openInPlayground, recipe, showWithoutRecipe } from "../state/session.js";
import { restoreFavourites } from "./favourites.js";
import { footage, opened } from "./intake.js";

const LARGEST = { file: 64 << 20, total: 256 << 20 };
const reader = new Lane();

/** Returns the name for a recipe. A small corpus is its own name, and needs no keeping. */
async function attach(attachment: Attachment): Promise<string> {
  const name = await reader.run((engine) =>
    "model" in attachment ? engine.learning.addModel(attachment.model) : engine.learning.addCorpus(attachment.corpus),
  );
  if (name.startsWith("file:")) attachments.set(name, attachment);
  return name;
}

/** Makes the levels the examples of a generator: by default, the current one. */
export async function learnFrom(levels: Grid[], id = recipe.value.id): Promise<void> {
  const corpus = await attach({ corpus: levels });
  const { seed, params } = recipe.value;
  const kept = id === recipe.value.id ? { ...params, ...("pins" in params && { pins: "" }) } : {};
  const sideView = id === "wfc" &&
    levels[0]?.kind === "platformer" && {
      ground: true,
      height: Math.max(8, Math.min(56, levels[0].height)),
      width: 120,
      symmetry: "1",
    };
  openInPlayground(core.link(id, { seed, params: { ...kept, ...sideView, corpus } }));
}

async function openProject({ link, model, corpus }: NonNullable<Import["project"]>): Promise<void> {
  if (corpus) await attach({ corpus });
  const name = model && (await attach({ model }));
  if (link || !name) return openInPlayground(link);
  if (recipe.value.params.model === name) return openInPlayground(recipe.value.link);
  const { architecture, kind } = await reader.run((engine) => engine.learning.modelCard(name));
  openInPlayground(
    core.link(architecture === "lstm" ? "lstm" : kind === "platformer" ? "platformer-gan" : "dungeon-gan", {
      seed: recipe.value.seed,
      params: { model: name },
    }),
  );
}

export function showOpened(index: number): void {
  const entry = opened.value?.levels[index];
  if (!opened.value || !entry) return;
  opened.value = { ...opened.value, index };
  showWithoutRecipe({ ...entry.level, link: "", notices: opened.value.notices });
  setPageKeys({ view: undefined }, { newEntry: false });
}

export async function readAs(files: NamedFile[], kind?: Kind): Promise<Import> {
  const result = await reader.run((engine) => engine.files.read(files, kind));
  if (result.levels.length === 0 && !result.project)
    throw new Error(["there is no level in it", ...result.notices].join("; "));
  return result;
}

/** A file that was changed after export must not be shown as its recipe's level. */
async function matchesItsRecipe({ levels }: Import): Promise<boolean> {
  const level = levels.length === 1 ? levels[0]?.level : undefined;
  const made = level?.link ? await reader.run((engine) => engine.fromLink(level.link)).catch(() => null) : null;
  return (
    !!level &&
    made?.width === level.width &&
    made.height === level.height &&
    made.tiles.every((tile, i) => tile === level.tiles[i])
  );
}

async function isFootage(file: File): Promise<boolean> {
  if (!/^(image|video)\//.test(file.type)) return false;
  return !new TextDecoder("latin1").decode(await file.slice(0, 4096).arrayBuffer()).includes("iTXtTilewright");
}

export async function openFiles(picked: File[], learn: boolean): Promise<void> {
  const visible = picked.filter(({ name }) => !name.startsWith("."));
  if (visible.length > 0 && (await Promise.all(visible.map(isFootage))).every(Boolean)) {
    footage.value = visible;
    return;
  }
  const tooLarge = picked.find(({ size }) => size > LARGEST.file);
  if (tooLarge) throw new Error(`"${tooLarge.name}" is larger than the limit of ${LARGEST.file >> 20} MB`);
  if (picked.reduce((sum, { size }) => sum + size, 0) > LARGEST.total)
    throw new Error(`the files pass the limit of ${LARGEST.total >> 20} MB in all`);
  const files = await Promise.all(
    picked.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
  files.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  if (files.length === 1 && restoreFavourites(files[0] as NamedFile)) return;

  const result = await readAs(files);
  if (result.project) return openProject(result.project);
  // A bare link that asked for its example levels gets them.
  if (
    learn ||
    (String(recipe.value.params.corpus).startsWith("file:") && !attachments.has(String(recipe.value.params.corpus)))
  ) {
    await learnFrom(result.levels.map(({ level }) => level));
    return announce(
      [
        `Learning from ${result.levels.length} ${result.levels[0]?.level.kind} level(s)`,
        ...result.notices.slice(0, 2),
      ].join("; "),
    );
  }
  if (await matchesItsRecipe(result)) return openInPlayground(result.levels[0]?.level.link ?? "");
  opened.value = { ...result, files, index: 0 };
  showOpened(0);
}

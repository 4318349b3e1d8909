import type { Grid, Import, LevelData, NamedFile, PictureKind, ReadOptions, Recipe } from "tilewright";
import { type Attachment, attachments } from "../engine/attachments.js";
import { core } from "../engine/core.js";
import { Lane } from "../engine/lane.js";
import { pageKeys, setPageKeys } from "./address.js";
import { decodeText } from "./classroom/decoding.js";
import { openClassFiles } from "./classroom/files.js";
import { can, changing, declarationOf, paramsFor, valuesOf } from "./declared.js";
import { restoreFavourites } from "./favourites.js";
import { doubtfulPictures, footage, opened } from "./intake.js";
import { announce, report } from "./problem.js";
import { withDrawing } from "./redraw.js";
import { generator, level, linkWith, openInPlayground, recipe, showWithoutRecipe } from "./session.js";
import { shelve } from "./shelf.js";
import { trainer, trainOnCorpus } from "./trainer.js";

const LARGEST = { file: 64 << 20, total: 256 << 20, program: 64 << 10 };
const reader = new Lane();

/** Returns the name for a recipe. A small corpus is its own name, and needs no keeping. */
async function attach(attachment: Attachment): Promise<string> {
  const name = await reader.run((engine) =>
    "model" in attachment ? engine.learning.addModel(attachment.model) : engine.learning.addCorpus(attachment.corpus),
  );
  if (name.startsWith("file:")) await shelve(name, attachment);
  return name;
}

/** Makes the levels the examples of a generator: by default, the current one. Returns what to tell the user. */
export async function learnFrom(levels: Grid[], learner = generator.value): Promise<string> {
  const corpus = await attach({ corpus: levels });
  const { id, seed, link: current } = recipe.value;
  const start = learner.id === id ? current : core.link(learner.id, { seed });
  const link = await reader.run((engine) => engine.learning.withExamples(start, corpus));
  openInPlayground(link);

  const [before, after] = [start, link].map((one) => core.readLink(one).recipe) as [Recipe, Recipe];
  const info = declarationOf(after);
  const suited = info.params.filter(
    ({ name }) => before.params[name] !== after.params[name] && !paramsFor(info, "corpus").includes(name),
  );
  const kind = levels[0]?.kind === "any" ? "" : ` ${levels[0]?.kind}`;
  const news = `Learning from ${levels.length}${kind} level(s)`;
  return suited.length > 0 ? `${news}; changed to suit them: ${suited.map(({ label }) => label).join(", ")}` : news;
}

/** Makes the levels the examples of the Train view. */
export async function trainOn(levels: Grid[]): Promise<void> {
  const corpus = await attach({ corpus: levels });
  trainOnCorpus(corpus, levels[0]?.kind ?? "any");
}

async function openModel(name: string): Promise<void> {
  const { architecture, kind, generator: id } = await reader.run((engine) => engine.learning.modelCard(name));
  // The current version comes first, so that a link that asked for this model keeps its level.
  const runner = [generator.value, ...core.generators].find((info) =>
    id
      ? info.id === id && info.version === info.versions.at(-1)
      : info.architecture === architecture && info.kind === kind,
  );
  if (!runner) throw new Error(`no generator runs a ${kind} ${architecture}`);
  const { seed, link } = recipe.value;
  if (valuesOf(recipe.value, "model").includes(name)) return openInPlayground(link);
  openInPlayground(core.link(runner.id, { version: runner.version, seed, params: changing(runner, "model", name) }));
}

async function openProject({ link, model, corpus }: NonNullable<Import["project"]>): Promise<void> {
  if (corpus) await attach({ corpus });
  const name = model && (await attach({ model }));
  return link || !name ? openInPlayground(link) : openModel(name);
}

export function showOpened(index: number, change = (read: LevelData) => read): void {
  const entry = opened.value?.levels[index];
  if (!opened.value || !entry) return;
  opened.value = { ...opened.value, index };
  // The page has controls for what a notice's last clause tells the command's users to type.
  const notices = opened.value.notices.map((notice) => notice.replace(/; --.*$/, ""));
  showWithoutRecipe({ ...change(entry.level), link: "", notices });
  setPageKeys({ view: undefined }, { newEntry: false });
}

/** Reads the opened files again, with something else said about them. */
export async function readAgain(changes: ReadOptions, more: NamedFile[] = []): Promise<void> {
  if (!opened.value) return;
  const current = { ...opened.value, files: [...opened.value.files, ...more] };
  const options = { ...current.options, ...changes };
  const levels = current.levels.map((one) => ({
    ...one,
    level: { ...one.level, kind: options.kind ?? one.level.kind },
  }));
  // Footage has no files.
  const reread = current.files.length > 0 ? await readAs(current.files, options) : { levels };
  opened.value = { ...current, ...reread, options };
  const [before, drawn] = [current.levels[current.index]?.level, level.value];
  showOpened(Math.min(current.index, reread.levels.length - 1), (read) =>
    before && drawn?.raw ? withDrawing(read, before, drawn) : read,
  );
}

async function readAs(files: NamedFile[], options?: ReadOptions): Promise<Import> {
  const result = await reader.run((engine) => engine.files.read(files, options));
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
    made.tiles.every((tile, i) => tile === level.tiles[i]) &&
    !level.frame
  );
}

/** "level" unless all are pictures or videos. Of many frames, the first tells enough. */
async function kindOfPictures(files: File[]): Promise<PictureKind> {
  const [first] = files;
  if (!first || !files.every(({ type }) => /^(image|video)\//.test(type))) return "level";
  if (first.type !== "image/png" || first.size > LARGEST.file) return "footage";
  const bytes = new Uint8Array(await first.arrayBuffer());
  return reader.run((engine) => engine.files.pictureKind(bytes));
}

/** Tile sets and pictures that the map on screen refers to may be dropped after it. */
async function joinsOpenMap(picked: File[]): Promise<boolean> {
  const isArt = ({ name }: File): boolean => /\.(tsx|tsj|png|jpe?g|gif|bmp|webp)$/i.test(name);
  if (!opened.value || !level.value?.frame || level.value.link || !picked.every(isArt)) return false;
  const texts = opened.value.files
    .filter(({ name }) => /\.(t[ms][xj]|json)$/i.test(name))
    .map(({ bytes }) => new TextDecoder().decode(bytes));
  if (!picked.some(({ name }) => texts.some((text) => text.includes(`${name.split("/").at(-1)}"`)))) return false;
  await readAgain({}, (await bytesOf(picked)).files);
  return true;
}

export async function openFiles(picked: File[], learn: boolean): Promise<void> {
  const visible = picked.filter(({ name }) => !/(^|\/)\./.test(name));
  if (await joinsOpenMap(visible)) return;
  const kind = await kindOfPictures(visible);
  if (kind === "footage") {
    footage.value = visible;
  } else if (kind === "unsure") {
    const fail = (error: unknown): void => report("That could not be opened", error);
    doubtfulPictures.value = {
      files: visible,
      asPixels: () => openLevels(visible, learn, { readAs: "pixels" }).catch(fail),
    };
  } else {
    await openLevels(picked, learn);
  }
}

/** One file of several that is too large is only skipped. */
async function bytesOf(picked: File[]): Promise<{ files: NamedFile[]; skipped: string[] }> {
  const tooLarge = picked.filter(({ size }) => size > LARGEST.file);
  const causes = tooLarge.map(({ name }) => `"${name}" is larger than the limit of ${LARGEST.file >> 20} MB`);
  const rest = picked.filter((file) => !tooLarge.includes(file));
  if (rest.length === 0) throw new Error(causes[0]);
  if (rest.reduce((sum, { size }) => sum + size, 0) > LARGEST.total)
    throw new Error(`the files pass the limit of ${LARGEST.total >> 20} MB in all`);
  const files = await Promise.all(
    rest.map(async (file) => ({
      name: file.webkitRelativePath || file.name,
      bytes: new Uint8Array(await file.arrayBuffer()),
    })),
  );
  files.sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  return { files, skipped: causes.map((cause) => `skipped a file: ${cause}`) };
}

/** While a generator that runs programs is open, a small text with a rule in it is its program, and no level. */
function openProgram({ bytes }: NamedFile): boolean {
  const text = bytes.length <= LARGEST.program ? decodeText(bytes) : "";
  if (!can(recipe.value, "program") || !/^[^{[<]/.test(text) || !/\S[^\S\r\n]+(->|→)\s+\S/.test(text)) return false;
  openInPlayground(linkWith(changing(generator.value, "program", text)));
  return true;
}

async function openLevels(picked: File[], learn: boolean, options?: ReadOptions): Promise<void> {
  const { files, skipped } = await bytesOf(picked);
  if (openClassFiles(files)) return;
  const only = files.length === 1 ? files[0] : undefined;
  if (only && (restoreFavourites(only) || openProgram(only))) return;

  const result = await readAs(files, options);
  result.notices.push(...skipped);
  if (result.project) return openProject(result.project);
  if (pageKeys.value.view === "train") {
    await trainOn(result.levels.map(({ level }) => level));
    const count = result.levels.length === 1 ? "1 level" : `${result.levels.length} levels`;
    return announce([`Read ${count} for the ${trainer.value.name}`, ...result.notices.slice(0, 2)].join("; "));
  }
  // A bare link that asked for its example levels gets them.
  const wanted = String(valuesOf(recipe.value, "corpus")[0]);
  const isAwaited = wanted.startsWith("file:") && !attachments.has(wanted);
  if (learn || isAwaited) {
    const released = isAwaited ? await reader.run((engine) => engine.files.releasedExamples(files, wanted)) : null;
    const news = await learnFrom(released ?? result.levels.map(({ level }) => level));
    return announce([news, ...result.notices.slice(0, 2)].join("; "));
  }
  if (await matchesItsRecipe(result)) return openInPlayground(result.levels[0]?.level.link ?? "");
  opened.value = { ...result, files, index: 0, options };
  showOpened(0);
}

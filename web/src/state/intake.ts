// Files reach the page by drop, paste or picker. The code that reads them loads on first use.
import { signal } from "@preact/signals";
import type { Import, NamedFile, ReadOptions } from "tilewright";
import { needWholeEngine } from "../engine/core.js";
import { joinHash, splitHash } from "./address.js";
import { report } from "./problem.js";
import { openInPlayground } from "./session.js";

/** The levels last opened, and which of them is shown. */
export const opened = signal<(Import & { files: NamedFile[]; index: number; options?: ReadOptions }) | null>(null);
/** Pictures or a video, waiting to be read as footage. */
export const footage = signal<File[] | null>(null);
/** Pictures that may be footage, or may have a tile in each pixel. The user is asked. */
export const doubtfulPictures = signal<{ files: File[]; asPixels(): void } | null>(null);

const MOST_FILES = 20_000;
/** In lines. More may be a level. */
const LONGEST_MESSAGE = 5;

/** With `learn`, the levels become the current generator's examples. */
export async function takeFiles(files: File[] | Promise<File[]>, { learn = false } = {}): Promise<void> {
  try {
    const [{ openFiles }, all] = await Promise.all([import("./open.js"), files, needWholeEngine()]);
    if (all.length > 0) await openFiles(all, learn);
  } catch (error) {
    report("That could not be opened", error);
  }
}

async function collect(entry: FileSystemEntry, files: File[]): Promise<void> {
  if (files.length > MOST_FILES) throw new Error(`there are more than ${MOST_FILES} files`);
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return void files.push(new File([file], entry.fullPath.slice(1), file)); // a map finds its tile sets by their paths
  }
  if (entry.name === ".git") return;
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return;
    for (const inner of batch) await collect(inner, files);
  }
}

async function filesIn(transfer: DataTransfer): Promise<File[]> {
  // The browser empties the transfer as soon as this function first waits.
  const items = [...transfer.items]
    .filter(({ kind }) => kind === "file")
    .map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const files: File[] = [];
  for (const { entry, file } of items) {
    if (entry?.isDirectory) await collect(entry, files);
    else if (file) files.push(file);
  }
  return files;
}

/** The hash of a link to any copy of the page: bare, in a short message, or in its embed code. */
function hashIn(text: string): string | undefined {
  // An export holds a link too, but may have edits that the link lacks.
  if (/^\s*([{[]\s*["{[]|<\?xml|<map)/.test(text) || text.trim().split("\n").length > LONGEST_MESSAGE) return undefined;
  const hashes = text.replaceAll("&amp;", "&").match(/#[^\s<>"›»”]+/g);
  const hash = hashes?.find((candidate) => /[#&](g|ui\.\w+)=/.test(candidate));
  // A link ends with its version or a page's key, so a full stop or a bracket after those is the sentence's.
  return hash?.replace(/(&(?:v|ui\.\w+)=[^&]*?)[.,;:!?')\]]{1,4}$/, "$1");
}

/** Opens what the link opens where it came from: a level, a view, a lesson, or a student's work. */
export function openPasted(text: string): void {
  const hash = hashIn(text);
  if (!hash) throw new Error("that is not a Tilewright link, which has a part such as #g=…&seed=…");
  const { link, keys } = splitHash(hash);
  if (Object.keys(keys).length === 0) openInPlayground(hash);
  else location.hash = joinHash(link, { ...keys, layout: keys.layout === "embed" ? undefined : keys.layout });
}

function take(event: Event, transfer: DataTransfer | null): void {
  if (!transfer) return;
  const text = transfer.getData("text/plain");
  if (transfer.types.includes("Files")) void takeFiles(filesIn(transfer));
  else if (!text.trim() || (event.target instanceof Element && event.target.closest("input, textarea"))) return;
  else if (hashIn(text)) openPasted(text);
  else void takeFiles([new File([text], "pasted text")]);
  event.preventDefault();
}

export function listenForFiles(): void {
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => take(event, event.dataTransfer));
  addEventListener("paste", (event) => take(event, event.clipboardData));
}

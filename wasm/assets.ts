import { DownloadError } from "./errors.js";
import { first, moduleUrls, starterOf } from "./generated/files.js";

/** Gets one of the package's files. `what` names it for an error. */
export type Download = (url: URL, what: string) => Promise<Uint8Array<ArrayBuffer>>;

const VITE_ADVICE = 'Add optimizeDeps: { exclude: ["tilewright"] } to your Vite config.';

export async function readAsset(url: URL, what: string): Promise<Uint8Array<ArrayBuffer>> {
  try {
    // Asked for at run time, so that bundlers never see an import of Node's modules.
    if (url.protocol === "file:")
      return new Uint8Array(await process.getBuiltinModule("node:fs/promises").readFile(url));
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    if (response.headers.get("content-type")?.startsWith("text/html") && !url.pathname.endsWith(".html"))
      throw new Error("the server answered with a web page");
    return new Uint8Array(await response.arrayBuffer());
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : cause;
    // Before version 8, Vite's dev server moves a package's scripts there, and leaves its other files behind.
    const advice = url.pathname.includes("/.vite/deps/") ? ` ${VITE_ADVICE}` : "";
    throw new DownloadError(`Could not download ${what} (${reason}).${advice}`, { cause });
  }
}

/** The generator and version that a link names, read with no module. They are "" and NaN if it names none. */
export function peekLink(link: string): { id: string; version: number } {
  const keys = new URLSearchParams(link.trim().replace(/^[^#]*#/, ""));
  return { id: keys.get("g") ?? "", version: Number.parseInt(keys.get("v") ?? "", 10) };
}

/** A link to the newest version of the first generator, made with no module. */
export function firstLink(seed: string): string {
  return `#g=${first.id}&seed=${encodeURIComponent(seed)}&v=${first.version}`;
}

/** The name of the smallest module that makes a link's level: a starter's, or "whole". */
export function moduleFor(link: string): string {
  const { id, version } = peekLink(link);
  if (/[#&]corpus=own_/.test(link)) return "whole"; // no starter has the code for the user's own tiles
  return starterOf[`${id}@${version}`] ?? "whole";
}

export interface CompileOptions {
  /** Takes `moduleFor(link)`. A starter has only a few generators, and no play, files, footage, training or searches. */
  link?: string;
  /** Gets the module in place of `readAsset`. */
  download?: Download;
  /** @deprecated Gives the whole module, as no one starter holds every generator. Use `link`. */
  starter?: boolean;
}

/** Compile once, and hand the result to `load` in each worker. */
export async function compile({ link, download = readAsset }: CompileOptions = {}): Promise<WebAssembly.Module> {
  const url = moduleUrls[link === undefined ? "whole" : moduleFor(link)] as URL;
  return WebAssembly.compile(await download(url, "the generators"));
}

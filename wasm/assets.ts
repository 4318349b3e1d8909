import { starterUrl, wasmUrl } from "./generated/files.js";

/** A file of the package could not be had. Trying again may work. */
export class DownloadError extends Error {
  override name = "DownloadError";
}

export async function readAsset(url: URL, what: string): Promise<Uint8Array<ArrayBuffer>> {
  try {
    // Asked for at run time, so that bundlers never see an import of Node's modules.
    if (url.protocol === "file:")
      return new Uint8Array(await process.getBuiltinModule("node:fs/promises").readFile(url));
    const response = await fetch(url);
    if (!response.ok) throw new Error(`the server answered ${response.status}`);
    return new Uint8Array(await response.arrayBuffer());
  } catch (cause) {
    throw new DownloadError(`Could not download ${what} (${cause instanceof Error ? cause.message : cause}).`, {
      cause,
    });
  }
}

/**
 * Compile once, and hand the result to `load` in each worker.
 * The starter module is a smaller download that leaves out files, footage, evolution and latent search.
 */
export async function compile({ starter = false } = {}): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await readAsset(starter ? starterUrl : wasmUrl, "the generators"));
}

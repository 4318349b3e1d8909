// A page that is opened as a file may fetch nothing, so scripts/one-file.ts puts each part in an element, as base 64.
import { DownloadError } from "tilewright";
import InlineWorker from "../worker.js?worker&inline";
import type { Host } from "./host.js";

/** Taken before the page draws anything. */
const untouched = `<!doctype html>\n${document.documentElement.outerHTML}`;

const partNamed = (name: string): HTMLElement | null => document.getElementById(`part:${name}`);

export const host: Host = {
  isSite: false,
  async download(url, what) {
    try {
      const packed = Uint8Array.from(atob(partNamed(url.pathname)?.textContent ?? ""), (byte) => byte.charCodeAt(0));
      const unpacked = new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip"));
      return new Uint8Array(await new Response(unpacked).arrayBuffer());
    } catch (cause) {
      throw new DownloadError(`This file is damaged, and has lost ${what}. Save or copy it again.`, { cause });
    }
  },
  pictureUrl(name) {
    const type = name.endsWith(".svg") ? "image/svg+xml" : "image/png";
    return `data:${type};base64,${partNamed(name)?.textContent}`;
  },
  startWorker: () => new InlineWorker(),
  oneFile: async () => untouched,
};

import { readAsset } from "tilewright";
import type { Host } from "./host.js";

export const host: Host = {
  isSite: true,
  download: readAsset,
  pictureUrl: (name) => `./${name}`,
  startWorker: () => new Worker(new URL("../worker.ts", import.meta.url), { type: "module" }),
  oneFile: async () => new TextDecoder().decode(await readAsset(new URL("tilewright.html", location.href), "it")),
};

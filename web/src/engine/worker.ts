import { expose, proxy } from "comlink";
import { type Grid, load } from "tilewright";
import { keepErrorCodes } from "./errors.js";
import { handedOver } from "./parcel.js";

export type FetchModel = (url: string, what: string) => Promise<Uint8Array<ArrayBuffer>>;

async function start(module: WebAssembly.Module, fetchModel: FetchModel, onGlimpse?: (grid: Grid) => void) {
  const engine = await load({ module, download: (url, what) => fetchModel(url.href, what) });
  const fromLink = engine.fromLink.bind(engine);
  engine.fromLink = async (link) => handedOver(await fromLink(link, { onGlimpse }));
  // A run stays here, and the page steers it.
  const { training } = engine;
  const [begin, resume] = [training.start.bind(training), training.resume.bind(training)];
  training.start = async (link) => proxy(await begin(link));
  training.resume = async (saved) => proxy(await resume(saved));
  return proxy(engine);
}

export type StartWorker = typeof start;
keepErrorCodes();
expose(start);

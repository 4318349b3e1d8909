import { expose, proxy } from "comlink";
import { load } from "tilewright";

const start = async (module: WebAssembly.Module) => proxy(await load({ module }));
export type StartWorker = typeof start;
expose(start);

import { expose, proxy, transfer } from "comlink";
import { load } from "tilewright";

async function start(module: WebAssembly.Module) {
  const engine = await load({ module });
  const fromLink = engine.fromLink.bind(engine);
  // Handed over, not copied: the largest level is 8 MB.
  engine.fromLink = async (...args) => {
    const level = await fromLink(...args);
    return transfer(level, level.raw ? [level.tiles.buffer, level.raw.buffer] : [level.tiles.buffer]);
  };
  return proxy(engine);
}

export type StartWorker = typeof start;
expose(start);

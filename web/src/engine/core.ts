import { compile, load, moduleFor, type Tilewright } from "tilewright";
import { host } from "#host";

export let compiled: WebAssembly.Module;
/** The page's own instance, for quick calls only: links, painting and play. Levels are made in workers. */
export let core: Tilewright;

let running = "";
let whole: Promise<void> | undefined;

async function start(link?: string): Promise<void> {
  const module = await compile({ link, download: host.download });
  core = await load({ module, download: host.download });
  compiled = module;
  running = link === undefined ? "whole" : moduleFor(link);
}

/** Starts with the smallest module that makes this link's level, or with the whole one if that is stored already. */
export function startEngine(link: string): Promise<void> {
  // In this order: the one file has no starters, and in a sandboxed frame even asking for a service worker throws.
  return moduleFor(link) === "whole" || navigator.serviceWorker?.controller ? needWholeEngine() : start(link);
}

/** Whether `core` can read this link. If not, it can after `needWholeEngine`. */
export function engineHolds(link: string): boolean {
  return running === "whole" || running === moduleFor(link);
}

/** For when it will soon be needed. If this fails, what needs it tries again and says so. */
export function fetchWholeEngineEarly(): void {
  needWholeEngine().catch(() => {});
}

/** Call before using other generators, files, footage, evolution or latent search, which a starter leaves out. */
export function needWholeEngine(): Promise<void> {
  whole ??= start().catch((error) => {
    whole = undefined;
    throw error;
  });
  return whole;
}

import { compile, load, type Tilewright } from "tilewright";

export let compiled: WebAssembly.Module;
/** The page's own instance, for quick calls only: links, painting and play. Levels are made in workers. */
export let core: Tilewright;

let whole: Promise<void> | undefined;

export async function startEngine({ starter = true } = {}): Promise<void> {
  const module = await compile({ starter });
  core = await load({ module });
  compiled = module;
}

/** Call before using files, footage, evolution or latent search, which the first download leaves out. */
export function needWholeEngine(): Promise<void> {
  whole ??= startEngine({ starter: false }).catch((error) => {
    whole = undefined;
    throw error;
  });
  return whole;
}

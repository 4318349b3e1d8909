import { compile, load, type Tilewright } from "tilewright";

export let compiled: WebAssembly.Module;
/** The page's own instance, for quick calls only: links, painting and play. Levels are made in workers. */
export let core: Tilewright;

export async function startEngine(): Promise<void> {
  compiled = await compile();
  core = await load({ module: compiled });
}

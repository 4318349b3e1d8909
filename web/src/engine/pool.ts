import type { Engine } from "./connection.js";
import { Lane } from "./lane.js";

export const poolSize = Math.min(navigator.hardwareConcurrency || 2, 16);

const idle = Array.from({ length: poolSize }, () => new Lane());
const queue: ((lane: Lane) => void)[] = [];

/** Runs a short job on the next free core, in order of arrival. If `signal` aborts first, it never runs or settles. */
export function inPool<Result>(job: (engine: Engine) => Promise<Result>, signal?: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const release = (lane: Lane): void => {
      const next = queue.shift();
      if (next) queueMicrotask(() => next(lane));
      else idle.push(lane);
    };
    const start = (lane: Lane): void => {
      if (signal?.aborted) release(lane);
      else
        lane
          .run(job)
          .then((result) => signal?.aborted || resolve(result), reject)
          .finally(() => release(lane));
    };
    const lane = idle.pop();
    if (lane) start(lane);
    else queue.push(start);
  });
}

/** Runs `job` for the numbers 1 to `count` on all cores, and hands each result to `take`. */
export async function forEachSeed<Result>(
  count: number,
  signal: AbortSignal,
  job: (engine: Engine, seed: number) => Promise<Result>,
  take: (result: Result, seed: number) => void,
): Promise<void> {
  let next = 1;
  const work = async (): Promise<void> => {
    while (next <= count) {
      const seed = next++;
      take(await inPool((engine) => job(engine, seed), signal), seed);
    }
  };
  await Promise.all(Array.from({ length: poolSize }, work));
}

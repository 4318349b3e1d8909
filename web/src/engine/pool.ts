import { type Engine, Lane } from "./lane.js";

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

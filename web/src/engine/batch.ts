import { useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { messageOf } from "../state/problem.js";
import { asSentence } from "../ui/format.js";
import type { Engine } from "./lane.js";
import { inPool, poolSize } from "./pool.js";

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

export interface Task {
  /** From 0 to 1, or null while nothing runs. */
  progress: number | null;
  error: string;
  start(work: (signal: AbortSignal, setProgress: (share: number) => void) => Promise<void>): void;
  cancel(): void;
}

/** Long work with progress and cancel. It ends when its component goes. */
export function useTask(): Task {
  const progress = useSignal<number | null>(null);
  const error = useSignal("");
  const running = useRef<AbortController | null>(null);
  const cancel = (): void => {
    running.current?.abort();
    progress.value = null;
  };
  useEffect(() => cancel, []);
  return {
    progress: progress.value,
    error: error.value,
    cancel,
    async start(work) {
      cancel();
      running.current = new AbortController();
      const { signal } = running.current;
      progress.value = 0;
      error.value = "";
      try {
        await work(signal, (share) => {
          if (!signal.aborted) progress.value = Math.floor(share * 100) / 100;
        });
      } catch (fault) {
        if (!signal.aborted) error.value = asSentence(messageOf(fault));
      }
      if (!signal.aborted) cancel();
    },
  };
}

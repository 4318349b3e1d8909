import { useSignal } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import { sentenceOf } from "../state/problem.js";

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
        if (!signal.aborted) error.value = sentenceOf(fault);
      }
      if (!signal.aborted) cancel();
    },
  };
}

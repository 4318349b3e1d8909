import { useEffect, useRef } from "preact/hooks";
import { startCues } from "../state/teaching.js";

/** Calls `start` when a presenter asks the open view to begin its work. */
export function useStartCue(start: () => void): void {
  const cues = startCues.value;
  const seen = useRef(cues);
  useEffect(() => {
    if (cues !== seen.current) start();
  }, [cues]);
}

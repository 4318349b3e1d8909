import { useEffect, useState } from "preact/hooks";
import type { Evaluation, LevelData } from "tilewright";
import { inPool } from "../engine/pool.js";
import { sentenceOf } from "../state/problem.js";

export interface Measured {
  level?: LevelData;
  result?: Evaluation;
  /** Why there is no level. */
  error?: string;
}

/** Makes and measures the links' levels in the background. The map fills as they come. */
export function useMeasured(links: string[]): Map<string, Measured> {
  const [made, setMade] = useState(new Map<string, Measured>());
  useEffect(() => {
    const wanted = new AbortController();
    const known = new Map([...made].filter(([link]) => links.includes(link)));
    const take = (link: string, measured: Measured): void => {
      if (!wanted.signal.aborted) setMade(new Map(known.set(link, measured)));
    };
    for (const link of new Set(links.filter((one) => !known.has(one)))) {
      inPool(async (engine) => {
        const level = await engine.fromLink(link);
        return { level, result: await engine.evaluate(level) };
      }, wanted.signal).then(
        (measured) => take(link, measured),
        (error) => take(link, { error: sentenceOf(error) }),
      );
    }
    return () => wanted.abort();
  }, [links.join("\n")]);
  return made;
}

export interface Row {
  what: string;
  ours: string;
  peer: string;
  ratio: number;
  /** The bound on the ratio. */
  atLeast?: number;
  atMost?: number;
}

const middleOf = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] as number;

/** The median milliseconds of a job, over at least `runs` runs and `ms` of time, after a warm-up. */
export async function medianMs(
  job: (run: number) => unknown,
  { runs = 5, ms = 600, warmUp = true } = {},
): Promise<number> {
  for (const start = performance.now(); warmUp && performance.now() - start < ms / 2; ) await job(0);
  const times: number[] = [];
  for (const start = performance.now(); times.length < runs || performance.now() - start < ms; ) {
    const before = performance.now();
    await job(times.length + 1);
    times.push(performance.now() - before);
  }
  return middleOf(times);
}

/**
 * The same for two jobs, which take short turns. A shared machine's speed changes from second to second, and that would
 * otherwise count for one of them.
 */
export async function medianMsInTurns(
  first: (run: number) => unknown,
  second: (run: number) => unknown,
  { turns = 15, turnMs = 60, warmUp = true } = {},
): Promise<[number, number]> {
  const sides = [first, second].map((job) => ({ job, runs: 0, medians: [] as number[] }));
  for (let turn = 0; turn < turns; turn++) {
    for (const side of sides) {
      const options = { runs: 1, ms: turn === 0 && warmUp ? 10 * turnMs : turnMs, warmUp: turn === 0 && warmUp };
      side.medians.push(await medianMs(() => side.job(++side.runs), options));
    }
  }
  return sides.map(({ medians }) => middleOf(medians)) as [number, number];
}

export const inMs = (ms: number): string => `${Number(ms.toPrecision(3))} ms`;

export function speedUp(what: string, ours: number, peer: number, peerName: string, atLeast: number): Row {
  return { what, ours: inMs(ours), peer: `${peerName} ${inMs(peer)}`, ratio: peer / ours, atLeast };
}

export const within = (what: string, value: number, limit: number, unit: string): Row => ({
  what,
  ours: `${Number(value.toPrecision(3))} ${unit}`,
  peer: `${limit} ${unit}`,
  ratio: value / limit,
  atMost: 1,
});

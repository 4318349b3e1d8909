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
 * The same for two jobs, which take short turns. It gives the pair of turns with the median ratio. A shared machine's
 * speed changes from second to second, and that would otherwise count for one side.
 */
export async function medianMsInTurns(
  first: (run: number) => unknown,
  second: (run: number) => unknown,
  { turns = 31, turnMs = 60, warmUp = true } = {},
): Promise<[number, number]> {
  if (warmUp) for (const job of [first, second]) await medianMs(job, { runs: 1, warmUp: false });
  let run = 1000;
  const turnOf = (job: typeof first): Promise<number> =>
    medianMs(() => job(++run), { runs: 1, ms: turnMs, warmUp: false });
  const pairs: [number, number][] = [];
  while (pairs.length < turns) pairs.push([await turnOf(first), await turnOf(second)]);
  return pairs.sort((a, b) => a[0] / a[1] - b[0] / b[1])[turns >> 1] as [number, number];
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

export interface Row {
  what: string;
  ours: string;
  peer: string;
  ratio: number;
  /** The bound on the ratio. */
  atLeast?: number;
  atMost?: number;
}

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
  return times.sort((a, b) => a - b)[times.length >> 1] as number;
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

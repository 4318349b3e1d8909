import { compile, load, type Params, type Tilewright } from "tilewright";
import { inMs, medianMsInTurns, type Row } from "./timing.js";

/** Ten times the cells, for each generator. Both sizes are as large as its limits allow, up to about 600×600. */
export async function* scaling(tw: Tilewright): AsyncGenerator<Row> {
  const module = await compile();
  for (const { id, params, kind } of tw.generators) {
    const widest = Math.min(params.find(({ name }) => name === "width")?.max ?? 0, kind === "platformer" ? 2000 : 632);
    const side = (length: number): Params =>
      kind === "platformer" ? { width: length } : { width: length, height: length };
    const [small, large] = [side(Math.round(widest / (kind === "platformer" ? 10 : Math.sqrt(10)))), side(widest)];
    // Seeds of their own, or the larger level could go on from the smaller.
    const make = (size: Params) => (run: number) => tw.generate(id, { seed: `${size.width}.${run}`, params: size });
    const peakBytes = async (size: Params): Promise<number> => {
      const fresh = await load({ module });
      await fresh.generate(id, { params: size });
      return fresh.heap().peak;
    };
    const row = (measure: string, less: number, more: number, show: (value: number) => string): Row => ({
      what: `${id}, width ${small.width} to ${widest}: ${measure}`,
      ours: show(more),
      peer: show(less),
      ratio: more / less,
      atMost: 15,
    });
    yield row("time", ...(await medianMsInTurns(make(small), make(large), { turns: 7, turnMs: 40 })), inMs);
    yield row("peak heap", await peakBytes(small), await peakBytes(large), (bytes) => `${(bytes / 1e6).toFixed(1)} MB`);
  }
}

import { compile, load, type Params, type Tilewright } from "tilewright";
import { inMs, medianMs, type Row } from "./timing.js";

/** Ten times the cells, for each generator. Both sizes are as large as its limits allow, up to about 600×600. */
export async function* scaling(tw: Tilewright): AsyncGenerator<Row> {
  const module = await compile();
  for (const { id, params, kind } of tw.generators) {
    const widest = Math.min(params.find(({ name }) => name === "width")?.max ?? 0, kind === "platformer" ? 2000 : 632);
    const side = (length: number): Params =>
      kind === "platformer" ? { width: length } : { width: length, height: length };
    const sizes = [side(Math.round(widest / (kind === "platformer" ? 10 : Math.sqrt(10)))), side(widest)];
    const measured = [];
    for (const size of sizes) {
      const fresh = await load({ module });
      await fresh.generate(id, { params: size });
      measured.push({
        bytes: fresh.heap().peak,
        ms: await medianMs((seed) => tw.generate(id, { seed, params: size }), { ms: 400 }),
      });
    }
    const [small, large] = measured as [{ bytes: number; ms: number }, { bytes: number; ms: number }];
    const what = `${id}, width ${sizes[0]?.width} to ${widest}`;
    const inMb = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;
    yield { what: `${what}: time`, ours: inMs(large.ms), peer: inMs(small.ms), ratio: large.ms / small.ms, atMost: 15 };
    yield {
      what: `${what}: peak heap`,
      ours: inMb(large.bytes),
      peer: inMb(small.bytes),
      ratio: large.bytes / small.bytes,
      atMost: 15,
    };
  }
}

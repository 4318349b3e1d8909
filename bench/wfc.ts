import { createRequire } from "node:module";
import type { Tilewright } from "tilewright";
import { medianMs, type Row, speedUp } from "./timing.js";

type Model = new (
  ...args: [Uint8Array, number, number, number, number, number, boolean, boolean, number]
) => { generate(): boolean };
const { OverlappingModel }: { OverlappingModel: Model } = createRequire(import.meta.url)("wavefunctioncollapse");

const SIZE = 128;

/** The peer has no backtracking. Its time is for one attempt, even one that ends early in a contradiction. */
export async function* wfc(tw: Tilewright): AsyncGenerator<Row> {
  for (const sample of ["islands", "halls"] as const) {
    const params = { sample, symmetry: "8", wrap_sample: true, width: SIZE, height: SIZE, finish: false } as const;
    const [grid] = tw.learning.examples(tw.link("wfc", { params }));
    if (!grid) continue;
    const pixels = Uint8Array.from([...grid.tiles].flatMap((tile) => [tile, 0, 0, 255]));
    const peer = await medianMs(
      () => new OverlappingModel(pixels, grid.width, grid.height, 3, SIZE, SIZE, true, false, 8).generate(),
      { runs: 3, warmUp: false },
    );
    yield speedUp(
      `Wave function collapse, ${sample}, ${SIZE}×${SIZE}`,
      await medianMs((seed) => tw.generate("wfc", { seed, params })),
      peer,
      "wavefunctioncollapse",
      10,
    );
  }
}

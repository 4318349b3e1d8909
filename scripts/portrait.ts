// A generator's thumbnail. Finished levels look alike, so its left part shows the method at work, from the real run.
import { PNG } from "pngjs";
import type { GeneratorInfo, Mark, Step, Tilewright } from "../wasm/index.js";
import { heatColour, toneColours } from "../web/src/canvas/colours.js";

const SIZE = { width: 336, height: 168 };
const AT_WORK_SHARE = 0.55;

type Rgb = number[];

class Canvas {
  constructor(readonly pixels: Uint8ClampedArray) {}

  fill(left: number, top: number, width: number, height: number, colour: Rgb, opacity = 1): void {
    for (let y = Math.max(0, Math.round(top)); y < Math.min(SIZE.height, top + height); y++) {
      for (let x = Math.max(0, Math.round(left)); x < Math.min(SIZE.width, left + width); x++) {
        const at = 4 * (y * SIZE.width + x);
        for (const [c, value] of colour.entries())
          this.pixels[at + c] = (this.pixels[at + c] ?? 0) * (1 - opacity) + value * opacity;
        this.pixels[at + 3] = 255;
      }
    }
  }

  mark({ shape, x, y, width, height, tone }: Mark, scale: number): void {
    const colour = [1, 3, 5].map((i) => Number.parseInt(toneColours[tone].slice(i, i + 2), 16));
    const [left, top, across, down] = [x * scale, y * scale, width * scale, height * scale];
    if (shape === "line") {
      for (let t = 0; t <= 1; t += 0.005)
        this.fill(left + scale / 2 + across * t, top + scale / 2 + down * t, 2, 2, colour);
    } else if (shape === "box") {
      for (const edge of [top, top + down - 3]) this.fill(left, edge, across, 3, colour);
      for (const edge of [left, left + across - 3]) this.fill(edge, top, 3, down, colour);
    } else {
      this.fill(
        shape === "label" ? left + 3 : left,
        top,
        shape === "label" ? across - 6 : across,
        down,
        colour,
        shape === "fill" ? 0.6 : 1,
      );
    }
  }
}

/** The step of the method's first stage that shows it best: its noise, or else the busiest of those near its middle. */
function stepAtWork(steps: Step[], { pseudocode }: GeneratorInfo): number {
  const stageOf = (step: Step): string | undefined => pseudocode.find(({ tag }) => tag === step.line)?.stage;
  const first = steps.find(({ subject }) => subject !== "tree") as Step;
  if (first.images.length > 0 || first.generation !== null) return steps.indexOf(first);
  const own = steps.filter((step) => stageOf(step) === stageOf(first) && step.marks.length > 0);
  const isInView = ({ focus }: Step): boolean =>
    !focus || (focus.x + focus.width / 2 < 15 && focus.y + focus.height > 12);
  const inView = own.filter(isInView);
  return steps.indexOf(inView[Math.floor((inView.length - 1) * (first.focus ? 1 : 0.6))] ?? first);
}

export async function portraitOf(tw: Tilewright, info: GeneratorInfo): Promise<Buffer> {
  const scale = info.kind === "platformer" ? 12 : info.capabilities.endless ? 2 : 6;
  const sized = info.params.flatMap(({ name, type, min, max }) => {
    // A platformer runs on past the picture, which would otherwise be mostly its start and goal.
    const tiles = (SIZE[name as keyof typeof SIZE] / scale) * (info.kind === "platformer" ? 2 : 1);
    return type === "int" && tiles ? [[name, Math.max(min ?? 0, Math.min(max ?? tiles, tiles))]] : [];
  });
  const link = tw.link(info.id, { version: info.version, seed: "moss", params: Object.fromEntries(sized) });
  const [level, steps] = [await tw.fromLink(link), await tw.trace(link)];
  const past = steps.slice(0, stepAtWork(steps, info) + 1);
  const step = past.at(-1) as Step;
  const [tiles, field] = [new Uint8Array(level.tiles.length).fill(32), new Uint8Array(level.tiles.length)];
  for (const change of past.flatMap(({ tileChanges }) => [...tileChanges])) tiles[change >>> 8] = change & 255;
  for (const change of past.flatMap(({ fieldChanges }) => [...fieldChanges])) field[change >>> 8] = change & 255;

  const view = { ...SIZE, left: 0, top: 0, scale, dark: false, originX: 0, originY: 0, setting: "open" } as const;
  const finished = tw.paint(level, view).slice();
  const canvas = new Canvas(tw.paint({ ...level, tiles }, view).slice());
  const heat = step.images[0] ?? { ...level, values: step.fieldStyle === "none" ? [] : field };
  const [across, down] = [(level.width * scale) / heat.width, (level.height * scale) / heat.height];
  for (const [i, value] of heat.values.entries()) {
    const colour = step.fieldStyle === "groups" ? [255, 122, 26] : heatColour(value / 255);
    if (value)
      canvas.fill(
        (i % heat.width) * across,
        Math.floor(i / heat.width) * down,
        across,
        down,
        colour,
        step.images[0] ? 1 : 0.8,
      );
  }
  for (const mark of [...past.flatMap(({ marks }) => marks.filter(({ kept }) => kept)), ...step.marks])
    canvas.mark(mark, scale);

  const split = Math.round(SIZE.width * AT_WORK_SHARE);
  for (let y = 0; y < SIZE.height; y++) {
    const [start, end] = [4 * (y * SIZE.width + split), 4 * (y + 1) * SIZE.width];
    canvas.pixels.set(finished.subarray(start, end), start);
  }
  canvas.fill(split - 1, 0, 3, SIZE.height, [255, 255, 255]);
  return PNG.sync.write(Object.assign(new PNG(SIZE), { data: Buffer.from(canvas.pixels) }), {
    filterType: 0,
    deflateStrategy: 0,
  });
}

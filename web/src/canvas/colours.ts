import type { Field, Tone } from "tilewright";
import type { TintStyle } from "../state/scene.js";

type Rgb = [number, number, number];

export const toneColours: Record<Tone, string> = {
  plain: "#7f8cc9",
  focus: "#ff7a1a",
  good: "#12b76a",
  bad: "#f0384a",
};

/** Grows steadily brighter, so it reads without colour vision too. */
const heatRamp: Rgb[] = [
  [32, 18, 77],
  [120, 36, 128],
  [211, 70, 100],
  [250, 150, 60],
  [252, 245, 160],
];
const groupColours: Rgb[] = [
  [255, 122, 26],
  [0, 158, 230],
  [16, 185, 110],
  [226, 80, 190],
  [240, 205, 0],
  [130, 95, 240],
  [0, 200, 200],
  [235, 60, 70],
  [150, 200, 40],
];

export function heatColour(share: number): Rgb {
  const at = Math.min(0.9999, Math.max(0, share)) * (heatRamp.length - 1);
  const [low, high] = heatRamp.slice(Math.floor(at)) as [Rgb, Rgb];
  return low.map((channel, i) => Math.round(channel + ((high[i] ?? 0) - channel) * (at % 1))) as Rgb;
}

function paletteOf(colourOf: (value: number) => number[]): Uint32Array {
  const bytes = Array.from({ length: 256 }, (_, value) => (value ? colourOf(value) : [0, 0, 0, 0]));
  return new Uint32Array(Uint8Array.from(bytes.flat()).buffer);
}

const palettes: Record<TintStyle, Uint32Array> = {
  none: new Uint32Array(256),
  groups: paletteOf((value) => [...(groupColours[(value - 1) % groupColours.length] as Rgb), 150]),
  heat: paletteOf((value) => [...heatColour((value - 1) / 254), 220]),
  fog: paletteOf((value) => [14, 16, 28, value]),
  verdict: paletteOf((value) => [...(value > 128 ? [0, 190, 40] : [235, 0, 160]), 1.6 * Math.abs(value - 128)]),
};

/** One pixel for each cell. */
export function fieldImage({ width, height, values }: Field, style: TintStyle): ImageData {
  const image = new ImageData(width, height);
  const pixels = new Uint32Array(image.data.buffer);
  const palette = palettes[style];
  for (let i = 0; i < values.length; i++) pixels[i] = palette[values[i] as number] as number;
  return image;
}

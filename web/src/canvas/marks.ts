import type { Mark } from "tilewright";
import { toneColours } from "./colours.js";

const INK = "#1e1b2e";

/** A dark edge under the colour, so that a line shows on floor and rock alike. */
function strokeOutlined(context: CanvasRenderingContext2D, colour: string, width: number): void {
  for (const [style, lineWidth] of [
    [`${INK}88`, width + 2 * devicePixelRatio],
    [colour, width],
  ] as const) {
    context.strokeStyle = style;
    context.lineWidth = lineWidth;
    context.stroke();
  }
}

function drawText(context: CanvasRenderingContext2D, mark: Mark, scale: number): void {
  const size = Math.max(10 * devicePixelRatio, Math.min(scale * 0.85, 17 * devicePixelRatio));
  context.font = `600 ${size}px system-ui, sans-serif`;
  const room = mark.shape === "label" && mark.width > 1 ? mark.width * scale - size * 0.8 : Infinity;
  let lines = [mark.text];
  if (context.measureText(mark.text).width > room) lines = mark.text.split(" ");
  const width = Math.max(...lines.map((line) => context.measureText(line).width));
  if (width > room * 1.35 || lines.length > 3) return;
  const x = (mark.x + mark.width / 2) * scale;
  const y = mark.y * scale + size * 0.25;
  const shown = Math.min(width, room);
  context.fillStyle = `${INK}d9`;
  context.beginPath();
  context.roundRect(x - shown / 2 - size * 0.3, y, shown + size * 0.6, size * (0.25 + 1.1 * lines.length), size * 0.3);
  context.fill();
  context.fillStyle = "#fff";
  context.textAlign = "center";
  context.textBaseline = "middle";
  for (const [i, line] of lines.entries()) context.fillText(line, x, y + size * (0.72 + 1.1 * i), shown);
}

/** The context's origin is the grid's corner. */
export function drawMark(context: CanvasRenderingContext2D, mark: Mark, scale: number): void {
  const [x, y, width, height] = [mark.x * scale, mark.y * scale, mark.width * scale, mark.height * scale];
  const colour = toneColours[mark.tone];
  context.beginPath();
  if (mark.shape === "line") {
    context.moveTo(x + scale / 2, y + scale / 2);
    context.lineTo(x + width + scale / 2, y + height + scale / 2);
  } else if (mark.shape === "dot") {
    context.arc(x + width / 2, y + height / 2, Math.max(scale * 0.3, 2), 0, 2 * Math.PI);
  } else if (mark.shape !== "label") {
    context.rect(x, y, width, height);
  }
  if (mark.shape === "fill" && mark.tone === "good") {
    context.fillStyle = "#fff7"; // or green would be lost on grass
    context.fill();
  }
  if (mark.shape === "fill" || mark.shape === "dot") {
    context.fillStyle = mark.shape === "fill" ? `${colour}55` : colour;
    context.fill();
  }
  if (mark.tone === "plain" || mark.shape === "dot") {
    context.strokeStyle = colour;
    context.lineWidth = 1.5 * devicePixelRatio;
    context.stroke();
  } else {
    strokeOutlined(context, colour, 2.5 * devicePixelRatio);
  }
  if (mark.text) drawText(context, mark, scale);
}

export function drawRoute(context: CanvasRenderingContext2D, route: Int32Array, scale: number): void {
  context.beginPath();
  for (let i = 0; i < route.length; i += 2)
    context.lineTo(((route[i] as number) + 0.5) * scale, ((route[i + 1] as number) + 0.5) * scale);
  context.lineJoin = "round";
  strokeOutlined(context, toneColours.focus, Math.max(2 * devicePixelRatio, scale / 8));
}

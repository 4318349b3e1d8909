import { execFileSync } from "node:child_process";

const [WIDTH, HEIGHT, SCALE] = [400, 224, 16];

/** Films the solver playing a level, hero and enemies included, and encodes it small and lossy. */
export function recordPlay(tw, level, file, codec) {
  const game = tw.play.startGame(level);
  const frames = [];
  for (const [number, input] of tw.evaluate(level).inputs.entries()) {
    game.step(input);
    if (number % 2) continue;
    const state = game.state();
    const left = Math.round(Math.max(0, Math.min(level.width * SCALE - WIDTH, state.x * SCALE - 150)));
    const frame = tw
      .paint(game.scenery(0, level.width), {
        width: WIDTH,
        height: HEIGHT,
        left: -left,
        top: 0,
        scale: SCALE,
        dark: false,
        originX: 0,
        originY: 0,
      })
      .slice();
    const pixels = new Uint32Array(frame.buffer);
    for (const { x, y, isShot } of [state, ...state.actors]) {
      new Uint32Array(tw.sprite(isShot === undefined ? "hero" : isShot ? "shot" : "beetle").buffer).forEach(
        (pixel, i) => {
          const [px, py] = [Math.round(x * SCALE - 8 - left) + (i % 16), Math.round(y * SCALE - 16) + (i >> 4)];
          if (pixel && px >= 0 && px < WIDTH && py >= 0 && py < HEIGHT) pixels[py * WIDTH + px] = pixel;
        },
      );
    }
    frames.push(new Uint8Array(frame.buffer));
  }
  game.delete();
  const raw = ["-f", "rawvideo", "-pix_fmt", "rgba", "-s", `${WIDTH}x${HEIGHT}`, "-r", "30", "-i", "-"];
  execFileSync(
    "ffmpeg",
    ["-v", "error", "-y", ...raw, "-vf", "scale=550:308", "-pix_fmt", "yuv420p", "-g", "15", ...codec, file],
    { input: Buffer.concat(frames) },
  );
}

/** The cells, sky included, that `rows` has wrong, lacks or adds. An enemy walks off, so its cell may be read as sky. */
export function wrongCells(level, rows) {
  const truth = level.text().trimEnd().split("\n");
  const wrong = [];
  for (let y = 0; y < Math.max(truth.length, rows.length); y++) {
    for (let x = 0; x < Math.max(truth[y]?.length ?? 0, rows[y]?.length ?? 0); x++) {
      const [tile, read] = [truth[y]?.[x], rows[y]?.[x]];
      if (read !== tile && !(tile === "E" && read === "-")) wrong.push({ x, y, tile, read });
    }
  }
  return wrong;
}

/** The share of all the level's cells that `rows` has right. */
export const shareRight = (level, rows) => 1 - wrongCells(level, rows).length / (level.width * level.height);

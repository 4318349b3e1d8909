// The browser decodes the footage. The core does the rest.
import { contextOf } from "../canvas/draw.js";

export const FRAMES_PER_SECOND = 8;
const TALLEST_FRAME = 480;
const LONGEST_VIDEO_SECONDS = 600;
const MOST_PIXELS = 40 << 20;
/** iOS draws nothing on a canvas of more than 4096 × 4096 pixels. */
const LARGEST_PART = 4096;

export interface Frame {
  pixels: ImageData;
  /** Below 1 if it was scaled down from the file. */
  scale: number;
}

function frameOf(source: CanvasImageSource, fullWidth: number, fullHeight: number, tallest: number): Frame {
  const scale = Math.min(1, tallest / fullHeight);
  const [width, height] = [Math.round(fullWidth * scale), Math.round(fullHeight * scale)];
  if (width * height > MOST_PIXELS) throw new Error(`a picture has at most ${MOST_PIXELS} pixels`);
  const pixels = new ImageData(width, height);
  const canvas = document.createElement("canvas");
  for (let top = 0; top < height; top += LARGEST_PART) {
    for (let left = 0; left < width; left += LARGEST_PART) {
      canvas.width = Math.min(LARGEST_PART, width - left);
      canvas.height = Math.min(LARGEST_PART, height - top);
      const context = Object.assign(contextOf(canvas), { imageSmoothingQuality: "high" });
      context.drawImage(source, -left, -top, width, height);
      const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
      const row = 4 * canvas.width;
      for (let y = 0; y < canvas.height; y++)
        pixels.data.set(data.subarray(y * row, (y + 1) * row), 4 * ((top + y) * width + left));
    }
  }
  canvas.width = canvas.height = 0; // iOS also limits all canvases together, and is slow to free them
  return { pixels, scale: width / fullWidth };
}

export async function readPicture(file: File, tallest = Infinity): Promise<Frame> {
  const bitmap = await createImageBitmap(file).catch(() =>
    Promise.reject(new Error(`this browser cannot read the picture "${file.name}"`)),
  );
  try {
    return frameOf(bitmap, bitmap.width, bitmap.height, tallest);
  } finally {
    bitmap.close();
  }
}

async function* videoFrames(file: File): AsyncGenerator<[Frame, number]> {
  const video = Object.assign(document.createElement("video"), {
    muted: true,
    playsInline: true,
    preload: "auto",
    src: URL.createObjectURL(file),
  });
  const next = (event: "onloadedmetadata" | "onseeked"): Promise<unknown> =>
    new Promise((resolve, reject) => {
      video[event] = resolve;
      video.onerror = () => reject(new Error(`this browser cannot play "${file.name}"; MP4 or WebM should work`));
    });
  const seek = (seconds: number): Promise<unknown> => {
    video.currentTime = seconds;
    return next("onseeked");
  };
  try {
    await next("onloadedmetadata");
    // iOS decodes no frame of a video that has not played. If it will not play, as on low power, seeking may still work.
    await video.play().catch(() => {});
    video.pause();
    if (video.videoWidth === 0) throw new Error(`"${file.name}" has no picture`);
    if (video.duration === Infinity) await seek(1e9); // a screen recorder's file learns its length only at its end
    if (video.duration > LONGEST_VIDEO_SECONDS)
      throw new Error(`a video is at most ${LONGEST_VIDEO_SECONDS / 60} minutes long; cut it to one level`);
    for (let seconds = 0.001; seconds < video.duration; seconds += 1 / FRAMES_PER_SECOND) {
      await seek(seconds);
      yield [frameOf(video, video.videoWidth, video.videoHeight, TALLEST_FRAME), seconds / video.duration];
    }
  } finally {
    URL.revokeObjectURL(video.src);
  }
}

/** Each frame, with the share of the footage that is done. */
export async function* framesOf(files: File[]): AsyncGenerator<[Frame, number]> {
  const video = files.find(({ type }) => type.startsWith("video/"));
  if (video && files.length > 1) throw new Error("give one video, or any number of screenshots");
  if (video) return yield* videoFrames(video);
  const ordered = files.toSorted((a, b) => a.name.localeCompare(b.name, "en", { numeric: true }));
  for (const [i, file] of ordered.entries())
    yield [await readPicture(file, files.length > 1 ? TALLEST_FRAME : Infinity), i / files.length];
}

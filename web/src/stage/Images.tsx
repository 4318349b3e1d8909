import type { VNode } from "preact";
import type { Field, Step } from "tilewright";
import { fieldImage } from "../canvas/colours.js";
import { showImage } from "../canvas/draw.js";
import { useSize } from "../ui/useSize.js";

/** A strip is stretched to at least this height for its width, so that it can be seen. */
const FLATTEST = 1 / 12;
/** Each picture's caption and gap, in lines of text. */
const LINES_AROUND = 2;

/** Of a long level's odds, only the start is shown: this many times as wide as it is high. */
const LONGEST_ODDS = 4;

function startOf({ width, height, values }: Field): Field {
  const shown = LONGEST_ODDS * height;
  return {
    width: shown,
    height,
    values: Uint8Array.from(
      { length: shown * height },
      (_, i) => values[Math.floor(i / shown) * width + (i % shown)] ?? 0,
    ),
  };
}

export function HeatMap({ image }: { image: Field }): VNode {
  return (
    <canvas
      class="heat"
      style={{ aspectRatio: 1 / Math.max(FLATTEST, image.height / image.width) }}
      ref={(canvas) => void (canvas && showImage(canvas, fieldImage(image, "heat")))}
    />
  );
}

/** A step's pictures with their captions, as large as the stage allows. */
export function Images({ step }: { step: Step }): VNode {
  const [box, size] = useSize();
  const isOdds = step.sourceColumns.length > 0;
  const isCut = isOdds && step.images.some(({ width, height }) => width > LONGEST_ODDS * height);
  const images = isCut ? step.images.map(startOf) : step.images;
  const shape = Math.max(FLATTEST, (images[0]?.height ?? 1) / (images[0]?.width ?? 1));
  const around = LINES_AROUND * Number.parseFloat(getComputedStyle(document.documentElement).fontSize);
  const widthWith = (columns: number): number =>
    Math.min(size.width / columns - around / 2, (size.height / Math.ceil(images.length / columns) - around) / shape);
  const width = Math.max(size.width / 5, ...images.map((_, i) => widthWith(i + 1)));
  return (
    <>
      <div ref={box} class="images">
        {images.length === 0 && <p>All of its numbers are the same.</p>}
        {images.map((image, i) => (
          <figure key={i} style={{ width: `${Math.floor(width)}px` }}>
            <figcaption>{step.captions[i]}</figcaption>
            <HeatMap image={image} />
          </figure>
        ))}
      </div>
      <p class="heat-key">
        {isOdds ? "0%" : "Low"} <span /> {isOdds ? "100%" : "High"}
        {isCut && `, in the first ${images[0]?.width} columns`}
      </p>
    </>
  );
}

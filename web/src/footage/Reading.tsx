import type { Signal } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { type FootageReading, type Grid, levelOfFootage } from "tilewright";
import { showImage } from "../canvas/draw.js";
import { Picture } from "../canvas/Thumbnail.js";
import { core } from "../engine/core.js";
import { opened } from "../state/intake.js";
import { learnFrom, showOpened } from "../state/open.js";
import { paste } from "../state/paste.js";
import { announce, report } from "../state/problem.js";
import { Bars } from "../ui/Bars.js";
import { Button } from "../ui/Button.js";

const MOST_TILES_SHOWN = 120;
const meanings = {
  "-": "empty",
  X: "solid",
  S: "brick",
  Q: "coin block",
  "?": "prize block",
  E: "enemy",
  o: "coin",
  "<": "pipe top L",
  ">": "pipe top R",
  "[": "pipe L",
  "]": "pipe R",
  B: "cannon",
  b: "cannon base",
};

function columnsOf(level: Grid, x: number, width: number): Grid {
  const part = { ...level, width, tiles: new Uint8Array(width * level.height) };
  paste(part, level, { x: -x, y: 0 });
  return part;
}

/** What was found in the footage. The user says what each recurring tile is. */
export function Reading({ reading, onDone }: { reading: Signal<FootageReading | null>; onDone(): void }): VNode | null {
  const found = reading.value;
  const level = useMemo(() => found && levelOfFootage(found), [found]);
  if (!found || !level) return null;
  const seconds = found.sections.reduce((sum, section) => sum + section.seconds, 0);
  const open = (): void => {
    opened.value = {
      levels: [
        {
          file: "footage",
          format: "footage",
          level: { ...level, raw: null, link: "", notices: [], labels: [], stats: [] },
        },
      ],
      project: null,
      notices: [],
      files: [],
      index: 0,
    };
    showOpened(0);
    onDone();
  };
  const learn = (): void => {
    const busy = found.sections.filter(({ isBusy }) => isBusy).map(({ x, width }) => columnsOf(level, x, width));
    const learner = core.generators.find(({ capabilities }) => capabilities.footage);
    learnFrom(busy, learner).then(announce, (error) => report("It could not learn from these sections", error));
    onDone();
  };
  return (
    <>
      <Picture grid={level} label={`The stitched level, ${level.width} by ${level.height} tiles`} pixels={1400} />
      <div class="row">
        <Button label="Open this level" primary onClick={open} />
        <Button label="Learn shapes from the busy sections" onClick={learn} />
      </div>
      <h3>What is each tile?</h3>
      <div class="row">
        {found.tiles.slice(0, MOST_TILES_SHOWN).map(({ pixels, count, symbol }, i) => (
          <label key={i} class="found-tile">
            <canvas
              ref={(canvas) => void (canvas && showImage(canvas, new ImageData(new Uint8ClampedArray(pixels), 16)))}
            />
            <select
              aria-label={`Tile ${i + 1}, seen ${count} times`}
              value={symbol}
              onChange={(event) => {
                reading.value = {
                  ...found,
                  tiles: found.tiles.with(i, { pixels, count, symbol: event.currentTarget.value }),
                };
              }}
            >
              {Object.entries({ [symbol]: symbol, ...meanings }).map(([value, name]) => (
                <option key={value} value={value}>
                  {name}
                </option>
              ))}
            </select>
          </label>
        ))}
      </div>
      <h3>Time spent in each section (▸ is busy)</h3>
      <Bars
        bars={found.sections.map(({ x, width, isBusy, seconds: own }) => ({
          label: `Columns ${x}–${x + width - 1}: ${own.toFixed(1)} s`,
          share: own / seconds,
          chosen: isBusy,
        }))}
      />
    </>
  );
}

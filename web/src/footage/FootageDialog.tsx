import { useSignal } from "@preact/signals";
import { Clapperboard, ScanLine } from "lucide-preact";
import type { VNode } from "preact";
import type { FootageReading, SpriteSheet } from "tilewright";
import { Lane } from "../engine/lane.js";
import { footage } from "../state/intake.js";
import { Button } from "../ui/Button.js";
import { Dialog } from "../ui/Dialog.js";
import { pickFiles } from "../ui/pickFiles.js";
import { TaskButton } from "../ui/TaskButton.js";
import { useTask } from "../ui/task.js";
import { FRAMES_PER_SECOND, framesOf, readPicture } from "./frames.js";
import { Reading } from "./Reading.js";

/** An empty field leaves the number to be found. */
function numberIn(fields: FormData, name: string): number | undefined {
  return fields.get(name) ? Number(fields.get(name)) : undefined;
}

function sheetIn(fields: FormData): Promise<SpriteSheet | undefined> | SpriteSheet | undefined {
  if (fields.get("sheet") !== "own") return fields.get("sheet") === "tilewright" ? "tilewright" : undefined;
  const file = fields.get("picture") as File;
  if (!file.size) throw new Error("choose the sprite sheet's picture");
  return readPicture(file).then(({ pixels }) => ({
    image: pixels,
    tileSize: Number(fields.get("size")),
    symbols: String(fields.get("symbols")).replace(/\s/g, ""),
    margin: numberIn(fields, "margin"),
    spacing: numberIn(fields, "spacing"),
  }));
}

function describeSizes({ tileSize, guessedLayout }: FootageReading): string {
  const sheet = guessedLayout
    ? `, and the sheet with margin ${guessedLayout.margin} and spacing ${guessedLayout.spacing}`
    : "";
  return `Read with tiles of ${Number(tileSize.toFixed(2))} pixels${sheet}. If that is wrong, correct it above and read again.`;
}

export default function FootageDialog({ onClose }: { onClose(): void }): VNode {
  const files = footage.value ?? [];
  const task = useTask();
  const sheet = useSignal("none");
  const reading = useSignal<FootageReading | null>(null);
  const work = async (signal: AbortSignal, setProgress: (share: number) => void): Promise<void> => {
    const lane = new Lane();
    signal.addEventListener("abort", () => lane.stop());
    const fields = new FormData(document.getElementById("sheet-form") as HTMLFormElement);
    const sprites = await sheetIn(fields);
    let scale = 1;
    for await (const [frame, share] of framesOf(files)) {
      if (signal.aborted) return;
      const { width, height, data } = frame.pixels;
      scale = frame.scale;
      await lane.run((engine) => engine.footage.addFrame({ width, height, data }));
      setProgress(share * 0.9);
    }
    // The user counts the file's own pixels, and the core sees frames that may have been scaled down.
    const stated = numberIn(fields, "grid");
    const grid = stated === undefined ? undefined : stated * scale;
    const found = await lane.run((engine) => engine.footage.finish(FRAMES_PER_SECOND, sprites, { grid }));
    reading.value = { ...found, tileSize: found.tileSize / scale };
  };
  const choose = async (): Promise<void> => {
    const picked = await pickFiles({ accept: "video/*,image/*" });
    if (picked.length > 0) footage.value = picked;
  };
  return (
    <Dialog title="Read gameplay footage" onClose={onClose} wide>
      <div class="row">
        <Button label="Choose a video or screenshots" icon={Clapperboard} onClick={choose} />
        <p class="help">
          {files.length > 0
            ? `${files[0]?.name}${files.length > 1 ? ` and ${files.length - 1} more` : ""}`
            : "A side-scrolling tile game, or one picture of a whole level. Nothing leaves your device."}
        </p>
      </div>
      <form id="sheet-form" class="row" onSubmit={(event) => event.preventDefault()}>
        <label class="group">
          Pixels a tile <input type="number" name="grid" min={4} step="any" placeholder="auto" />
        </label>
        <label class="group">
          Sprite sheet
          <select
            name="sheet"
            value={sheet.value}
            onChange={(event) => {
              sheet.value = event.currentTarget.value;
            }}
          >
            <option value="none">None: find recurring tiles</option>
            <option value="tilewright">Tilewright's own tiles</option>
            <option value="own">My own</option>
          </select>
        </label>
        {sheet.value === "own" && (
          <>
            <input type="file" name="picture" accept="image/*" aria-label="The sheet's picture" />
            <label class="group">
              Sprite size <input type="number" name="size" min={4} max={512} defaultValue="16" />
            </label>
            <label class="group">
              Margin <input type="number" name="margin" min={0} placeholder="auto" />
            </label>
            <label class="group">
              Spacing <input type="number" name="spacing" min={0} placeholder="auto" />
            </label>
            <label>
              A symbol for each sprite, row by row{" "}
              <input type="text" name="symbols" class="code-input" defaultValue="-XS?QE<>[]oBb" />
            </label>
          </>
        )}
        <TaskButton task={task} label="Read the footage" icon={ScanLine} disabled={files.length === 0} work={work} />
      </form>
      {reading.value && <p class="help">{describeSizes(reading.value)}</p>}
      <Reading reading={reading} onDone={onClose} />
    </Dialog>
  );
}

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

function sheetIn(form: HTMLFormElement): Promise<SpriteSheet | undefined> | SpriteSheet | undefined {
  const fields = new FormData(form);
  if (fields.get("sheet") !== "own") return fields.get("sheet") === "tilewright" ? "tilewright" : undefined;
  const file = fields.get("picture") as File;
  if (!file.size) throw new Error("choose the sprite sheet's picture");
  return readPicture(file).then((image) => ({
    image,
    tileSize: Number(fields.get("size")),
    symbols: String(fields.get("symbols")).replace(/\s/g, ""),
  }));
}

export default function FootageDialog({ onClose }: { onClose(): void }): VNode {
  const files = footage.value ?? [];
  const task = useTask();
  const sheet = useSignal("none");
  const reading = useSignal<FootageReading | null>(null);
  const work = async (signal: AbortSignal, setProgress: (share: number) => void): Promise<void> => {
    const lane = new Lane();
    signal.addEventListener("abort", () => lane.stop());
    const sprites = await sheetIn(document.getElementById("sheet-form") as HTMLFormElement);
    for await (const [{ width, height, data }, share] of framesOf(files)) {
      if (signal.aborted) return;
      await lane.run((engine) => engine.footage.addFrame({ width, height, data }));
      setProgress(share * 0.9);
    }
    reading.value = await lane.run((engine) => engine.footage.finish(FRAMES_PER_SECOND, sprites));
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
            <label>
              A symbol for each sprite, row by row{" "}
              <input type="text" name="symbols" class="code-input" defaultValue="-XS?QE<>[]oBb" />
            </label>
          </>
        )}
        <TaskButton task={task} label="Read the footage" icon={ScanLine} disabled={files.length === 0} work={work} />
      </form>
      <Reading reading={reading} onDone={onClose} />
    </Dialog>
  );
}

import { Clapperboard, Grid3x3 } from "lucide-preact";
import type { VNode } from "preact";
import { doubtfulPictures, footage } from "../state/intake.js";
import { Button } from "../ui/Button.js";
import { Dialog } from "../ui/Dialog.js";

export default function PictureQuestion(): VNode | null {
  const asked = doubtfulPictures.value;
  if (!asked) return null;
  const close = (): void => {
    doubtfulPictures.value = null;
  };
  const asPixels = (): void => {
    close();
    asked.asPixels();
  };
  const asFootage = (): void => {
    close();
    footage.value = asked.files;
  };
  return (
    <Dialog title="What is this picture?" onClose={close}>
      <p>{asked.files[0]?.name} could be a screenshot of a game, or a sample in which each pixel is a tile.</p>
      <div class="row">
        <Button label="A screenshot of a game" icon={Clapperboard} onClick={asFootage} />
        <Button label="Each pixel is a tile" icon={Grid3x3} onClick={asPixels} />
      </div>
    </Dialog>
  );
}

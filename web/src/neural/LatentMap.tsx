import type { VNode } from "preact";
import { Thumbnail } from "../canvas/Thumbnail.js";
import { changing, valuesOf } from "../state/declared.js";
import { generator, linkWith, recipe, setParams } from "../state/session.js";
import { Dialog } from "../ui/Dialog.js";

const STRIDE = 0.25;
const FARTHEST = 3;
const HEADINGS = ["North-west", "North", "North-east", "West", "Here", "East", "South-west", "South", "South-east"];

/** A plane through the latent space. Each picture is the start of the level at that place. */
export default function LatentMap({ onClose }: { onClose(): void }): VNode {
  const info = generator.value;
  const [east, south] = valuesOf(recipe.value, "latentMap");
  const startOnly = {
    ...changing(info, "length", 36),
    ...changing(info, "latent", ""),
    ...changing(info, "edits", ""),
  };
  const moved = (from: unknown, steps: number): number =>
    Math.max(-FARTHEST, Math.min(FARTHEST, Number(from) + steps * STRIDE));
  return (
    <Dialog title="Neighbouring levels" onClose={onClose} wide>
      <p class="help">
        Close latents make similar levels. Pick a neighbour to move there. You are at {String(east)}, {String(south)}.
      </p>
      <div class="latent-map">
        {HEADINGS.map((heading, i) => {
          const place = changing(info, "latentMap", moved(east, (i % 3) - 1), moved(south, Math.floor(i / 3) - 1));
          return (
            <button
              key={heading}
              type="button"
              class="card"
              aria-current={heading === "Here"}
              onClick={() => setParams(place, LatentMap)}
            >
              <Thumbnail link={linkWith({ ...place, ...startOnly })} label={heading} />
            </button>
          );
        })}
      </div>
    </Dialog>
  );
}

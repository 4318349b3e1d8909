import type { VNode } from "preact";
import { linkWith, recipe, setParams } from "../state/session.js";
import { Dialog } from "../ui/Dialog.js";
import { Thumbnail } from "../ui/Thumbnail.js";

const STRIDE = 0.25;
const FARTHEST = 3;
const HEADINGS = ["North-west", "North", "North-east", "West", "Here", "East", "South-west", "South", "South-east"];

/** A plane through the latent space. Each picture is the start of the level at that place. */
export default function LatentMap({ onClose }: { onClose(): void }): VNode {
  const { map_x, map_y } = recipe.value.params;
  const moved = (from: unknown, steps: number): number =>
    Math.max(-FARTHEST, Math.min(FARTHEST, Number(from) + steps * STRIDE));
  return (
    <Dialog title="Neighbouring levels" onClose={onClose} wide>
      <p class="help">
        Close latents make similar levels. Pick a neighbour to move there. You are at {String(map_x)}, {String(map_y)}.
      </p>
      <div class="latent-map">
        {HEADINGS.map((heading, i) => {
          const place = { map_x: moved(map_x, (i % 3) - 1), map_y: moved(map_y, Math.floor(i / 3) - 1) };
          return (
            <button
              key={heading}
              type="button"
              class="card"
              aria-current={heading === "Here"}
              onClick={() => setParams(place, LatentMap)}
            >
              <Thumbnail link={linkWith({ ...place, width: 36, latent: "", edits: "" })} label={heading} />
            </button>
          );
        })}
      </div>
    </Dialog>
  );
}

import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { Verdict } from "tilewright";
import { Picture } from "../canvas/Thumbnail.js";

function Crop({ verdict, strongest }: { verdict: Verdict; strongest: number }): VNode {
  const { isReal, crop, score, tileScores } = verdict;
  const tint = useMemo(() => {
    const values = Uint8Array.from(tileScores, (value) => 128 + Math.round((127 * value) / strongest));
    return { style: "verdict", field: { width: crop.width, height: crop.height, values } } as const;
  }, [verdict, strongest]);
  const caption = `${isReal ? "Real" : "Made"}: ${score.toFixed(2)}`;
  return (
    <figure>
      <Picture grid={crop} partOf={crop} tint={tint} pixels={200} label={`A crop. ${caption}`} />
      <figcaption>{caption}</figcaption>
    </figure>
  );
}

/** Real and made crops, with what each tile adds to the critic's score. */
export function Critic({ verdicts }: { verdicts: Verdict[] }): VNode | null {
  if (verdicts.length === 0) return null;
  const strongest = Math.max(1e-9, ...verdicts.flatMap(({ tileScores }) => tileScores.map(Math.abs)));
  return (
    <div class="stack critic">
      <h3>The critic's scores</h3>
      <div class="crops">
        {verdicts.map((verdict, i) => (
          <Crop key={i} verdict={verdict} strongest={strongest} />
        ))}
      </div>
      <p class="help">
        Higher is more like an example. A green tile raises its crop's score, and a pink one lowers it.
      </p>
    </div>
  );
}

import { useSignal, useSignalEffect } from "@preact/signals";
import type { VNode } from "preact";
import type { CellStory } from "tilewright";
import { endlessRecipe, windowOf } from "../canvas/endless.js";
import { viewer } from "../canvas/mainViewer.js";
import { Lane } from "../engine/lane.js";
import { can } from "../state/declared.js";
import { shownRecipe } from "../state/session.js";
import { currentStep } from "../state/timeline.js";

const WALL = 35;
const inspector = new Lane();

/** For the cave cell under the pointer: its counts, and which conditions fired. */
export default function CellInspector(): VNode | null {
  const told = useSignal<{ story: CellStory; onLeft: boolean } | null>(null);
  useSignalEffect(() => {
    const recipe = shownRecipe.value;
    const cell = viewer.hovered.value;
    const step = currentStep.value;
    if (!cell || !recipe || !can(recipe, "rule") || viewer.tool || !viewer.takesKeys) {
      told.value = null;
      return;
    }
    // A replay is drawn from its window's corner.
    const corner = step && endlessRecipe.value ? windowOf(recipe) : { x: 0, y: 0 };
    const onLeft = cell.x > viewer.camera.centre.x;
    let isCurrent = true;
    inspector
      .run((engine) =>
        engine.caves.explainCell(
          recipe.link,
          { x: cell.x + corner.x, y: cell.y + corner.y },
          step?.generation ?? undefined,
        ),
      )
      .catch(() => null) // outside the level
      .then((story) => {
        if (isCurrent) told.value = story && { story, onLeft };
      });
    return () => {
      isCurrent = false;
    };
  });
  if (!told.value) return null;
  const { generation, isRock, before, checks } = told.value.story;
  const middle = (before.width - 1) / 2;
  return (
    <div class={told.value.onLeft ? "inspector left" : "inspector"}>
      <svg
        viewBox={`0 0 ${before.width} ${before.width}`}
        role="img"
        aria-label="The cells around it, one generation earlier"
      >
        {[...before.tiles].map((tile, i) => (
          <rect
            key={i}
            x={i % before.width}
            y={Math.floor(i / before.width)}
            width="0.92"
            height="0.92"
            fill={tile === WALL ? "#35555e" : "#f0dfb6"}
          />
        ))}
        <circle cx={middle + 0.46} cy={middle + 0.46} r="0.25" fill="#ff7a1a" />
      </svg>
      <div>
        <strong>
          {isRock ? "Rock" : "Floor"} in generation {generation}
        </strong>
        {checks.map(({ name, rock, size, test, fired }, i) => (
          <p key={i} class={fired ? "fired" : ""}>
            {name}: {rock} of {size} rock, {test} {fired ? "✓ fired" : "✗"}
          </p>
        ))}
        {generation === 0 && <p>By chance alone.</p>}
      </div>
    </div>
  );
}

// One seed over two parameters at once.
import type { VNode } from "preact";
import type { Params, Recipe } from "tilewright";
import { pageKeys, setPageKeys } from "../state/address.js";
import { can, changing, declarationOf, linkOf } from "../state/declared.js";
import { Button } from "../ui/Button.js";
import { LevelCard, ParamSelect, sweepableIn, sweptValues } from "./Sweep.js";

interface Cell {
  caption: string;
  changes: Params;
}

/** After Johnson, Yannakakis and Togelius (2010): rock if T cells within M steps are, on 50% rock for 4 steps. */
function cavePaperCells(recipe: Recipe): Cell[][] {
  const info = declarationOf(recipe);
  return [1, 2, 3, 4].map((radius) =>
    [-2, -1, 0, 1, 2].map((offset) => {
      const threshold = ((2 * radius + 1) ** 2 + 1) / 2 + offset;
      return {
        caption: `M ${radius}, T ${threshold}`,
        changes: {
          ...changing(info, "rule", `moore ${radius} >=${threshold}`, 0.5, 4),
          ...changing(info, "finish", false),
        },
      };
    }),
  );
}

export function Grid({ recipe }: { recipe: Recipe }): VNode {
  const keys = pageKeys.value;
  const params = sweepableIn(recipe);
  const across = params.find(({ name }) => name === keys.sweep) ?? params[0];
  const others = params.filter((param) => param !== across);
  const down = others.find(({ name }) => name === keys.down) ?? others[0];
  if (!across || !down) return <p class="help">A grid needs two parameters.</p>;
  const isPaper = keys.grid === "paper" && can(recipe, "rule");
  const isLong = declarationOf(recipe).kind === "platformer";
  const rows = isPaper
    ? cavePaperCells(recipe)
    : sweptValues(down, 4).map((second) =>
        sweptValues(across, isLong ? 3 : 5).map((first) => ({
          caption: `${across.label} ${first}, ${down.label} ${second}`,
          changes: { [across.name]: first, [down.name]: second },
        })),
      );
  return (
    <>
      <div class="row">
        {!isPaper && <ParamSelect label="Across" chosen={across} params={params} pageKey="sweep" />}
        {!isPaper && <ParamSelect label="Down" chosen={down} params={others} pageKey="down" />}
        {can(recipe, "rule") && (
          <Button
            label="The cave paper's T by M"
            pressed={isPaper}
            onClick={() => setPageKeys({ grid: isPaper ? undefined : "paper" })}
          />
        )}
        {isPaper && (
          <p class="help">
            A cell becomes rock if at least T cells within M steps of it are. The middle column is a simple majority.
          </p>
        )}
      </div>
      <div class="level-grid" style={{ "--columns": rows[0]?.length }}>
        {rows.flat().map(({ caption, changes }, i) => (
          <LevelCard key={i} caption={caption} link={linkOf(recipe, changes)} pixels={isLong ? 640 : 240} />
        ))}
      </div>
    </>
  );
}

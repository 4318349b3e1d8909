import type { VNode } from "preact";
import type { Recipe } from "tilewright";
import { Thumbnail } from "../canvas/Thumbnail.js";
import { useMeasured } from "../canvas/useMeasured.js";
import { declarationOf } from "../state/declared.js";
import { formatMetric } from "../ui/format.js";

/** Its generator, and what differs from the defaults. */
export function titleOf(recipe: Recipe): string {
  const { params, version } = recipe;
  const info = declarationOf(recipe);
  const name = version === info.versions.at(-1) ? info.name : `${info.name}, version ${version}`;
  const changed = info.params.filter((param) => param.type !== "text" && params[param.name] !== param.default);
  return [name, ...changed.map((param) => `${param.name} ${params[param.name]}`)].join(", ");
}

export function Pair({ recipes }: { recipes: Recipe[] }): VNode {
  const measured = useMeasured(recipes.map(({ link }) => link));
  const results = recipes.map(({ link }) => measured.get(link)?.result);
  const labels = new Map(
    results.flatMap((result) => result?.metrics.map((metric) => [metric.id, metric] as const) ?? []),
  );
  const isLong = recipes.some((recipe) => declarationOf(recipe).kind === "platformer");
  return (
    <>
      <div class={isLong ? "pair stack" : "pair columns even"}>
        {recipes.map((recipe, i) => (
          <figure key={i}>
            <figcaption>
              <strong>{"AB"[i]}:</strong> {titleOf(recipe)}
            </figcaption>
            <Thumbnail link={recipe.link} label={`Level ${"AB"[i]}`} pixels={isLong ? 1600 : 768} />
          </figure>
        ))}
      </div>
      <table>
        <thead>
          <tr>
            <th>Metric</th>
            {recipes.map((_, i) => (
              <th key={i}>{"AB"[i]}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          <tr>
            <th scope="row">Completable</th>
            {results.map((result, i) => (
              <td key={i}>{result?.completable ? "yes" : result?.completable === false ? "no" : "–"}</td>
            ))}
          </tr>
          {[...labels].map(([id, { label, help }]) => (
            <tr key={id}>
              <th scope="row">
                {label} <span class="help">{help}</span>
              </th>
              {results.map((result, i) => {
                const metric = result?.metrics.find((other) => other.id === id);
                return <td key={i}>{metric ? formatMetric(metric) : "–"}</td>;
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

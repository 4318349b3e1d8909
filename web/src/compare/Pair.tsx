import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Evaluation, Recipe } from "tilewright";
import { Thumbnail } from "../canvas/Thumbnail.js";
import { inPool } from "../engine/pool.js";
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

function useEvaluation(link?: string): Evaluation | undefined {
  const [result, setResult] = useState<Evaluation>();
  useEffect(() => {
    const wanted = new AbortController();
    // A level that cannot be made says why in its picture's place.
    if (link)
      inPool(async (engine) => engine.evaluate(await engine.fromLink(link)), wanted.signal).then(setResult, () =>
        setResult(undefined),
      );
    return () => wanted.abort();
  }, [link]);
  return result;
}

export function Pair({ recipes }: { recipes: Recipe[] }): VNode {
  const results = [useEvaluation(recipes[0]?.link), useEvaluation(recipes[1]?.link)].slice(0, recipes.length);
  const labels = new Map(
    results.flatMap((result) => result?.metrics.map(({ id, label }) => [id, label] as const) ?? []),
  );
  const isLong = recipes.some((recipe) => declarationOf(recipe).kind === "platformer");
  return (
    <>
      <div class={isLong ? "stack" : "columns even"}>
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
          {[...labels].map(([id, label]) => (
            <tr key={id}>
              <th scope="row">{label}</th>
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

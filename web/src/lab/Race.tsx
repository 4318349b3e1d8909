// Evolution against random search, at the same budget.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Params } from "tilewright";
import { Chart } from "../ui/Chart.js";
import { history, type Round, settings } from "./evolution.js";
import { RuleCard } from "./RuleCard.js";

function History({ title, series }: { title: string; series: Record<string, (round: Round) => number> }): VNode {
  const run = history.value;
  return (
    <Chart
      title={title}
      xLabel="Generation"
      x={run.map((_, i) => i + 1)}
      series={Object.entries(series).map(([label, figureOf]) => ({ label, values: run.map(figureOf) }))}
    />
  );
}

/** The main terms that have a weight. */
function taskOf({ balance, open, connected, solid, walk }: Params): string {
  const terms = [
    balance && `is ${Math.round(Number(open) * 100)}% open`,
    connected && "lies in one region",
    solid && "has thick walls",
    walk && "winds",
  ];
  return new Intl.ListFormat("en").format(terms.filter((term) => typeof term === "string")) || "reaches its edges";
}

export function Race(): VNode {
  const run = history.value;
  const [first, latest] = [run[0], run.at(-1)];
  const { population, fitness } = settings.value;
  const [showsPopulation, setShowsPopulation] = useState(false);
  const tried = (run.length * Number(population)).toLocaleString("en");
  return (
    <>
      <h3>The best rule's score, on maps that it was not bred on</h3>
      {fitness === "graded" && <p class="help">The task: a cave that {taskOf(settings.value)}.</p>}
      <div class="racetrack">
        <History
          title="Score on unseen maps"
          series={{ Evolution: ({ evolved }) => evolved.unseen, "Random search": ({ random }) => random.unseen }}
        />
        {first && latest ? (
          <div class="cards race">
            <RuleCard rule={first.evolved.rule} score={first.evolved.unseen} heading="Where both began" />
            <RuleCard
              rule={latest.random.rule}
              score={latest.random.unseen}
              heading={`Random search, ${tried} tries`}
            />
            <RuleCard rule={latest.evolved.rule} score={latest.evolved.unseen} heading={`Evolution, ${tried} tries`} />
          </div>
        ) : (
          <p class="help">
            Random rules make caves, each cave is scored from 0 to 1, and the best rules have children. Random search
            tries as many rules, but draws each one afresh.
          </p>
        )}
      </div>
      <details onToggle={(event) => setShowsPopulation(event.currentTarget.open)}>
        <summary>The whole population</summary>
        <p class="help">
          Its best and mean score on the maps that it is bred on. Diversity is how differently two of its rules act.
        </p>
        {showsPopulation && (
          <History
            title="Fitness and diversity"
            series={{ Best: ({ best }) => best, Mean: ({ mean }) => mean, Diversity: ({ diversity }) => diversity }}
          />
        )}
      </details>
    </>
  );
}

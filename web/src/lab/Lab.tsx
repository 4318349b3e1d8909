import { Dna, Infinity as Endless, Heart, Pause, Play, RotateCcw } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { GeneratorInfo } from "tilewright";
import { Thumbnail } from "../canvas/Thumbnail.js";
import { core } from "../engine/core.js";
import { changing } from "../state/declared.js";
import { openInPlayground } from "../state/session.js";
import { Button } from "../ui/Button.js";
import { Chart } from "../ui/Chart.js";
import { SettingsForm } from "../ui/form/SettingsForm.js";
import {
  breedFromFavourites,
  changeSettings,
  favourites,
  history,
  isRunning,
  lab,
  pause,
  restart,
  resume,
  settings,
} from "./evolution.js";

/** The generator that shows a rule. */
const cave = core.generators.find(({ capabilities }) => capabilities.rule && capabilities.endless) as GeneratorInfo;

function RuleCard({ rule, score }: { rule: string; score?: number }): VNode {
  const { fill = 0, steps = 0 } = settings.value;
  const params = changing(cave, "rule", rule, fill, steps);
  const preview = { ...params, ...changing(cave, "endless", 0, 0, 72, 48), ...changing(cave, "finish", false) };
  const isFavourite = favourites.value.includes(rule);
  const toggle = (): void => {
    favourites.value = isFavourite ? favourites.value.filter((other) => other !== rule) : [...favourites.value, rule];
  };
  return (
    <div class="card">
      <Thumbnail link={core.link(cave.id, { params: preview })} label={`A cave made by ${rule}`} pixels={288} />
      {score !== undefined && <span class="tag">{score.toFixed(2)}</span>}
      <code class="help">{rule}</code>
      <div class="group spread">
        <Button label="Favourite" icon={Heart} show="icon" pressed={isFavourite} onClick={toggle} />
        <Button label="Explore" icon={Endless} onClick={() => openInPlayground(core.link(cave.id, { params }))} />
      </div>
    </div>
  );
}

function Results(): VNode {
  const run = history.value;
  const latest = run.at(-1);
  return (
    <section class="content" aria-label="Evolution">
      <div class="row">
        <Button
          label={isRunning.value ? "Pause" : latest ? "Resume" : "Start evolving"}
          icon={isRunning.value ? Pause : Play}
          primary
          onClick={isRunning.value ? pause : resume}
        />
        <Button
          label="Breed from favourites"
          icon={Dna}
          disabled={favourites.value.length === 0}
          onClick={breedFromFavourites}
        />
        <Button label="Start over" icon={RotateCcw} disabled={!latest} onClick={restart} />
        <strong class="generation">
          {latest && `Generation ${run.length}: best ${latest.best.toFixed(3)}, mean ${latest.mean.toFixed(3)}`}
        </strong>
      </div>
      <Chart
        title="Fitness and diversity"
        xLabel="Generation"
        x={run.map((_, i) => i + 1)}
        series={(["best", "mean", "diversity"] as const).map((label) => ({
          label,
          values: run.map((generation) => generation[label]),
        }))}
      />
      <h3>The best rules</h3>
      {!latest && (
        <p class="help">
          Random rules make caves, each cave is scored, and the best rules have children. The leaders will appear here.
        </p>
      )}
      <div class="cards">
        {latest?.leaders.map((rule, i) => (
          <RuleCard key={i} rule={rule} score={latest.leaderScores[i]} />
        ))}
      </div>
      {favourites.value.length > 0 && <h3>Your favourites</h3>}
      <div class="cards">
        {favourites.value.map((rule) => (
          <RuleCard key={rule} rule={rule} />
        ))}
      </div>
    </section>
  );
}

export default function Lab({ lesson }: { lesson: VNode }): VNode {
  useEffect(() => pause, []);
  return (
    <main class="page">
      <section class="sidebar" aria-label="Settings">
        {lesson}
        <div>
          <h2>{lab.name}</h2>
          <p class="help">{lab.summary}</p>
        </div>
        <SettingsForm info={lab} values={settings.value} onChange={changeSettings} />
      </section>
      <Results />
    </main>
  );
}

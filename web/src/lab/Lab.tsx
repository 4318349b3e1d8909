import { Dna, Pause, Play, RotateCcw } from "lucide-preact";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { pageKeys } from "../state/address.js";
import { awaitsPrediction } from "../state/teaching.js";
import { Button } from "../ui/Button.js";
import { ParamControls } from "../ui/form/ParamControls.js";
import { SettingsForm } from "../ui/form/SettingsForm.js";
import { useStartCue } from "../ui/useStartCue.js";
import {
  breedFromFavourites,
  changeSettings,
  chooseNewestLab,
  favourites,
  history,
  isRunning,
  lab,
  pause,
  restart,
  resume,
  settings,
} from "./evolution.js";
import { Race } from "./Race.js";
import { RuleCard } from "./RuleCard.js";

/** The first generations bring in the cards a few at a time. All at once would stall a slow device. */
const CARDS_EACH_GENERATION = 2;

function Results(): VNode {
  const run = history.value;
  const latest = run.at(-1);
  return (
    <section class="content" aria-label="Evolution" inert={awaitsPrediction.value}>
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
          {latest &&
            `Generation ${run.length}: evolution ${latest.evolved.unseen.toFixed(2)}, random search ${latest.random.unseen.toFixed(2)}`}
        </strong>
      </div>
      <Race />
      {latest && <h3>The best of each family, scored on the maps that they were bred on</h3>}
      <div class="cards">
        {latest?.leaders
          .slice(0, isRunning.value ? CARDS_EACH_GENERATION * (run.length - 1) : undefined)
          .map((rule, i) => (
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

function Controls(): VNode {
  const info = lab.value;
  const { lesson, controls } = pageKeys.value;
  if (lesson && controls !== undefined) {
    const params = info.params.filter(({ name }) => controls.split(",").includes(name));
    return <ParamControls params={params} values={settings.value} onChange={changeSettings} />;
  }
  const newest = info.versions.at(-1) ?? info.version;
  return (
    <>
      <div>
        <h2>{info.name}</h2>
        <p class="help">{info.summary}</p>
        {info.version < newest && (
          <p class="help">
            This link is to version {info.version} of the lab.{" "}
            <button type="button" class="quiet" onClick={chooseNewestLab}>
              Try version {newest}
            </button>
          </p>
        )}
      </div>
      <SettingsForm info={info} values={settings.value} onChange={changeSettings} />
    </>
  );
}

export default function Lab({ lesson }: { lesson: VNode }): VNode {
  useEffect(() => pause, []);
  useStartCue(resume);
  return (
    <main class="page">
      <section class="sidebar" aria-label="Settings">
        {lesson}
        <div class="contents" inert={awaitsPrediction.value}>
          <Controls />
        </div>
      </section>
      <Results />
    </main>
  );
}

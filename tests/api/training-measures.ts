// What a lesson's claim can measure of a run of training.
import { readFileSync } from "node:fs";
import { roofShare } from "../../bench/side-view.js";
import { command, levelsOf, mean, scratchFolder, seeds, tw } from "./support.js";

const runs = new Map();

/** The reports that the command prints, and its model. */
export function trained(start, seed, changes) {
  const { recipe } = tw.training.readLink(start);
  const link = tw.training.link(recipe.id, {
    ...recipe,
    seed: seed ?? recipe.seed,
    params: { ...recipe.params, ...changes },
  });
  if (!runs.has(link)) {
    const out = `${scratchFolder()}/model`;
    const reports = command("train", "--link", link, "--out", out).stdout.trim().split("\n").map(JSON.parse);
    runs.set(link, { id: recipe.id, reports, model: tw.learning.addModel(readFileSync(out)) });
  }
  return runs.get(link);
}

async function shownRows({ id, model }) {
  const levels = await levelsOf(id, seeds(4), { model, finish: false, limit_repeats: false, width: 84 });
  return levels.map((level) => level.text().trimEnd().split("\n"));
}

const last = (name) => (run) => run.reports.at(-1)[name];
const shareOf = (row, tile) => [...row].filter((one) => one === tile).length / row.length;

/** The mean over the last five reports, as a share of that over the first five of the second stage. */
const changeInSecondStage = (pick) => (run) => {
  const values = run.reports.filter(({ losses }) => "critic" in losses).map(pick);
  return mean(values.slice(-5)) / mean(values.slice(0, 5));
};

export const trainingMeasures = {
  variety: last("variety"),
  pipes: last("pipes"),
  kl: last("kl"),
  diverged: (run) => Number(last("diverged")(run) === true),
  roof: async (run) => mean((await shownRows(run)).map(roofShare)),
  ground_and_sky: async (run) =>
    mean((await shownRows(run)).map((rows) => Math.min(shareOf(rows[2], "-"), shareOf(rows.at(-1), "X")))),
  first_step_with_sound_pipes: (run) =>
    run.reports.find(({ pipes, broken_pipes }) => pipes > 0.5 && broken_pipes < 0.5)?.step,
  change_of_generator_loss: changeInSecondStage(({ losses }) => losses.generator),
  change_of_broken_pipes: changeInSecondStage(({ broken_pipes }) => broken_pipes),
};

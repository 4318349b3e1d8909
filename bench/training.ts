// Training in WebAssembly: a step against PyTorch's, and a whole run at the defaults.
import { execFileSync } from "node:child_process";
import type { Params, Tilewright, TrainingRun } from "tilewright";
import { inMs, medianMs, type Row, within } from "./timing.js";
import { rowsOf } from "./top-down.js";

interface Race {
  what: string;
  id: string;
  params: Params;
  /** A name in training/time_steps.py. */
  design: string;
  /** Steps to take first. */
  after: number;
  atLeast?: number;
}

const ROUNDS = 3;
const GAN = "platformer-gan";
const races: Race[] = [
  { what: "two-stage, copying", id: GAN, params: {}, design: "copying", after: 400, atLeast: 1 },
  { what: "two-stage, against the critic", id: GAN, params: {}, design: "two-stage", after: 2200, atLeast: 1 },
  { what: "plain", id: GAN, params: { method: "plain" }, design: "plain", after: 200 },
  {
    what: "MarioGAN's critic",
    id: GAN,
    params: { method: "wasserstein", network: "mariogan", batch: 32 },
    design: "mariogan",
    after: 1,
  },
  { what: "lstm", id: "lstm", params: {}, design: "lstm", after: 50 },
];

async function raceStep(tw: Tilewright, { what, id, params, design, after, atLeast }: Race): Promise<Row> {
  const run = await tw.training.start(tw.training.link(id, { params }));
  run.advance(after);
  const { alphabet, weights } = await tw.learning.modelCard(tw.learning.addTrainedModel(run.model()));
  const args = ["training/time_steps.py", design, String(alphabet.length)];
  let [ours, theirs] = [Infinity, Infinity];
  // In turns, and the best of each, since a shared machine has slow spells.
  for (let round = 0; round < ROUNDS; round++) {
    ours = Math.min(ours, await medianMs(() => run.advance(1), { ms: 700 }));
    const peer = JSON.parse(execFileSync(process.env.PYTHON ?? "/usr/bin/python3", args, { encoding: "utf8" }));
    if (peer.weights !== weights) throw new Error(`${what}: PyTorch has ${peer.weights} weights, not ${weights}`);
    theirs = Math.min(theirs, peer.ms);
  }
  run.delete();
  return {
    what: `A step of ${what}`,
    ours: inMs(ours),
    peer: `PyTorch ${inMs(theirs)}`,
    ratio: theirs / ours,
    atLeast,
  };
}

function showsGroundAndSky(run: TrainingRun): boolean {
  const shareOf = (row = "", tile: string): number => [...row].filter((one) => one === tile).length / row.length;
  const levels = run.report().levels.map(rowsOf);
  return levels.every((rows) => shareOf(rows[2], "-") > 0.9 && shareOf(rows.at(-1), "X") > 0.6);
}

/** With each report and model that the page would ask for. */
async function* wholeRun(tw: Tilewright, id: string): AsyncGenerator<Row> {
  const start = performance.now();
  const seconds = (): number => (performance.now() - start) / 1000;
  const run = await tw.training.start(tw.training.link(id));
  let groundAndSky = Infinity;
  for (let status = run.status(); !status.isOver; ) {
    status = run.advance(status.nextReport - status.step);
    if (showsGroundAndSky(run)) groundAndSky = Math.min(groundAndSky, seconds());
    run.model();
    if (!status.isOver) run.save();
  }
  run.delete();
  if (id === GAN) yield within("Until ground and sky show", groundAndSky, 5, "s");
  yield within(`A whole run of ${id}`, seconds(), 60, "s");
}

export async function* training(tw: Tilewright): AsyncGenerator<Row> {
  for (const { id } of tw.training.trainers()) yield* wholeRun(tw, id);
  yield within("Peak memory of the process so far", process.resourceUsage().maxRSS / 1024, 256, "MB");
  for (const race of races) yield await raceStep(tw, race);
}

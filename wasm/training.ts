import { asParams, asText, type Bindings, type Handle } from "./bindings.js";
import type { Learning } from "./learning.js";
import type { TrainedModel, TrainingExamples, TrainingReport, TrainingStatus } from "./training-types.js";
import type * as T from "./types.js";

export type TrainingOutcome = TrainedModel & Pick<TrainingStatus, "failure" | "notices">;
/** Hears of a run some dozens of times, and stops it by returning false. */
export type Watcher = (report: TrainingReport) => unknown;

/** A run that is taken a few steps at a time. Looking at it changes nothing. Call `delete` when done with it. */
export class TrainingRun {
  readonly #core: Bindings;
  readonly #handle: Handle;

  constructor(core: Bindings, handle: Handle) {
    this.#core = core;
    this.#handle = handle;
  }

  status(): TrainingStatus {
    const { divergence, ...status } = this.#core.trainingStatus(this.#handle);
    return { ...status, failure: divergence };
  }

  /** Takes this many steps, or as many as start within `milliseconds`. */
  advance(steps: number, milliseconds = Infinity): TrainingStatus {
    const deadline = performance.now() + milliseconds;
    for (let left = steps; left > 0 && this.#core.stepTraining(this.#handle) && performance.now() < deadline; ) left--;
    return this.status();
  }

  /** Multiples of the method's usual rates, from the next step on. The run's link records the change. */
  setRates(generator: number, critic = 1): void {
    this.#core.setTrainingRates(this.#handle, generator, critic);
  }

  report(): TrainingReport {
    return this.#core.trainingReport(this.#handle);
  }

  /** The model as it stands. Give it to `learning.addTrainedModel` to make its levels. */
  model(): TrainedModel {
    return this.#core.trainedModel(this.#handle);
  }

  /** All that `training.resume` needs, but for a corpus that is too large for a link. */
  save(): Uint8Array<ArrayBuffer> {
    return this.#core.saveTraining(this.#handle);
  }

  delete(): void {
    this.#handle.delete();
  }
}

/** Trains networks. A run has a link of its own, and the same link and corpus give the same weights everywhere. */
export class Training {
  readonly #core: Bindings;
  readonly #learning: Learning;
  #declared?: T.GeneratorInfo[];

  constructor(core: Bindings, learning: Learning) {
    this.#core = core;
    this.#learning = learning;
  }

  #everyVersion(): T.GeneratorInfo[] {
    this.#declared ??= JSON.parse(this.#core.describeTrainers()) as T.GeneratorInfo[];
    return this.#declared;
  }

  /** The newest version of each trainer. Each has the id of the generator that runs its models. */
  trainers(): T.GeneratorInfo[] {
    return this.#everyVersion().filter(({ version, versions }) => version === versions.at(-1));
  }

  describe(id: string, version?: number): T.GeneratorInfo {
    const named = this.#core.parseTrainingLink(this.link(id, { version }));
    return this.#everyVersion().find((one) => one.id === named.id && one.version === named.version) as T.GeneratorInfo;
  }

  link(
    id: string,
    { seed = "1", params, version }: { seed?: string | number; params?: T.Params; version?: number } = {},
  ): string {
    return this.#core.makeTrainingLink(version ? `${id}@${version}` : String(id), String(seed), asText(params));
  }

  /**
   * Never throws. If there are faults, the recipe is the nearest valid one. A trainer's id alone stands for its
   * defaults, and "" for the first trainer's.
   */
  readLink(link: string): { recipe: T.Recipe; faults: T.Fault[] } {
    const named = this.trainers().find(({ id }) => !link || id === link);
    const { values, faults, ...recipe } = this.#core.parseTrainingLink(named ? this.link(named.id) : link);
    return { recipe: { ...recipe, params: asParams(values, this.describe(recipe.id, recipe.version).params) }, faults };
  }

  /** The link of the run that trains a level's model, or "" if its model is no recipe. */
  runOfLevel(link: string): string {
    return this.#core.runOfLevel(link);
  }

  /** The levels that `learning.addCorpus` gave this name. */
  levelsOf(corpus: string): T.Grid[] {
    return this.#core.corpusLevels(corpus);
  }

  /** What a run would learn from. Throws, saying what is needed, if that is too little. */
  async examples(link: string): Promise<TrainingExamples> {
    await this.#fetchTeacher(link);
    return this.#core.trainingExamples(link);
  }

  async start(link: string): Promise<TrainingRun> {
    await this.#fetchTeacher(link);
    return new TrainingRun(this.#core, this.#core.startTraining(link));
  }

  /** Goes on from `TrainingRun.save`, to the same weights as if it had never stopped. */
  async resume(saved: Uint8Array): Promise<TrainingRun> {
    const link = this.#core.linkOfSavedRun(saved);
    await this.#fetchTeacher(link);
    const handle = this.#core.startTraining(link);
    try {
      this.#core.restoreTraining(handle, saved);
    } catch (error) {
      handle.delete();
      throw error;
    }
    return new TrainingRun(this.#core, handle);
  }

  /** A whole run. The link that it returns can be made at once. */
  async train(link: string, watch?: Watcher): Promise<TrainingOutcome> {
    const run = await this.start(link);
    try {
      let status = run.status();
      while ((await watch?.(run.report())) !== false && !status.isOver)
        status = run.advance(status.nextReport - status.step);
      const model = run.model();
      this.#learning.addTrainedModel(model);
      return { ...model, failure: status.failure, notices: status.notices };
    } finally {
      run.delete();
    }
  }

  /** For a level that is refused with "needs-training": trains its model, so that `fromLink` can make it. */
  async trainModelOf(link: string): Promise<TrainingOutcome> {
    const outcome = await this.train(this.runOfLevel(link));
    this.#learning.addTrainedModel({ name: this.#core.needs(link).name, file: outcome.file });
    return outcome;
  }

  /** The examples may come from a generator whose model is still to be downloaded. */
  async #fetchTeacher(link: string): Promise<void> {
    const { examples } = this.#core.parseTrainingLink(link).values;
    if (examples) await this.#learning.prepare(examples);
  }
}

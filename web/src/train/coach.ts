// Takes one run forward, in a worker of its own.
import type { TrainingRun, TrainingStatus } from "tilewright";
import { Connection, type Distant } from "../engine/connection.js";
import { modelAt } from "../engine/models.js";
import { frameOf, type Run, thinned } from "./run.js";
import { storeRun } from "./store.js";

/** How soon the worker hears of a pause or a new rate. */
const SLICE_MS = 120;
/** Storing a large network is slow, so it waits this many times as long as it last took. */
const STORING_RATIO = 10;

export interface Listener {
  hear(run: Run): void;
  couldNotStore(): void;
}

export class Coach {
  readonly #connection = new Connection(async (url, what) => modelAt(url, what));
  readonly #listener: Listener;
  #remote?: Distant<TrainingRun>;
  #run?: Run;
  #storeAfter = 0;
  /** Enough to go on from, even if the browser keeps nothing. */
  state: Uint8Array | undefined;
  /** A running average. */
  msPerStep = 0;

  constructor(listener: Listener) {
    this.#listener = listener;
  }

  get run(): Run | undefined {
    return this.#run;
  }

  async start(link: string): Promise<void> {
    const { training } = await this.#connection.ready();
    this.#remote = (await training.start(link)) as unknown as Distant<TrainingRun>;
    const id = `${Date.now()}-${Math.random().toString(36).slice(2)}`;
    this.#run = { id, status: await this.#remote.status(), frames: [] };
    await this.look();
  }

  async resume(run: Run, state: Uint8Array): Promise<void> {
    const { training } = await this.#connection.ready();
    this.#remote = (await training.resume(state)) as unknown as Distant<TrainingRun>;
    const status = await this.#remote.status();
    this.#run = { ...run, status, frames: run.frames.filter(({ step }) => step <= status.step) };
    this.state = state;
  }

  /** Works for a moment, and looks at the run if a report is due. */
  async advance(most = Infinity): Promise<void> {
    const { step, nextReport } = (this.#run as Run).status;
    const began = performance.now();
    const status = await (this.#remote as Distant<TrainingRun>).advance(Math.min(most, nextReport - step), SLICE_MS);
    const pace = (performance.now() - began) / Math.max(1, status.step - step);
    this.msPerStep += (pace - this.msPerStep) * (this.msPerStep ? 0.1 : 1);
    const isDue = status.isOver || status.step >= nextReport;
    this.#update(isDue ? status : { ...status, nextReport });
    if (isDue) await this.look({ mustStore: status.isOver });
  }

  async setRates([generator = 1, critic = 1]: number[]): Promise<void> {
    await this.#remote?.setRates(generator, critic);
    this.#update(await (this.#remote as Distant<TrainingRun>).status());
  }

  /** Adds a frame, unless there is one for this step, and stores the run. */
  async look({ mustStore = true } = {}): Promise<void> {
    const remote = this.#remote as Distant<TrainingRun>;
    const { status, frames } = this.#run as Run;
    if (frames.at(-1)?.step !== status.step) {
      const frame = frameOf(await remote.report(), await remote.model());
      // A run that has diverged goes back to its last good weights.
      this.#update(status, thinned([...frames.filter(({ step }) => step < frame.step), frame]));
    }
    const began = performance.now();
    if (!mustStore && began < this.#storeAfter) return;
    this.state = status.isOver ? undefined : await remote.save();
    await storeRun(this.#run as Run, this.state).catch(this.#listener.couldNotStore);
    this.#storeAfter = began + STORING_RATIO * (performance.now() - began);
  }

  close(): void {
    this.#connection.close();
  }

  #update(status: TrainingStatus, frames = (this.#run as Run).frames): void {
    this.#run = { ...(this.#run as Run), status, frames };
    this.#listener.hear(this.#run);
  }
}

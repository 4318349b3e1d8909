// Takes one run forward, in a worker of its own.
import type { TrainingRun } from "tilewright";
import { Connection, type Distant } from "../engine/connection.js";
import { modelAt } from "../engine/models.js";
import { frameOf, type Run, thinned } from "./run.js";
import { storeRun } from "./store.js";

/** How soon the worker hears of a pause or a new rate. */
const SLICE_MS = 120;
/** A state of more bytes than this is slow to store, so that is done only at a pause, and once in a while. */
const LARGE_STATE = 8 << 20;
const LARGE_STATE_EVERY_MS = 30_000;

export interface Listener {
  hear(run: Run): void;
  couldNotStore(): void;
}

export class Coach {
  readonly #connection = new Connection(async (url, what) => modelAt(url, what));
  readonly #listener: Listener;
  #remote?: Distant<TrainingRun>;
  #run?: Run;
  #stored = 0;
  /** The run as storage has it. */
  #storedRun?: Run;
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
    if (status.isOver || status.step >= nextReport) await this.look(status, { mustStore: status.isOver });
    else this.#show({ ...(this.#run as Run), status: { ...status, nextReport } });
  }

  async setRates([generator = 1, critic = 1]: number[]): Promise<void> {
    const remote = this.#remote as Distant<TrainingRun>;
    await remote.setRates(generator, critic);
    await this.look(await remote.status());
  }

  /** Adds a frame, unless there is one for this step. It is stored before it is shown, so a reload finds what was seen. */
  async look(status = (this.#run as Run).status, { mustStore = true } = {}): Promise<void> {
    const remote = this.#remote as Distant<TrainingRun>;
    if (status === this.#storedRun?.status) return;
    const run = { ...(this.#run as Run), status };
    if (run.frames.at(-1)?.step !== status.step) {
      const frame = frameOf(await remote.report(), await remote.model());
      // A run that has diverged goes back to its last good weights.
      run.frames = thinned([...run.frames.filter(({ step }) => step < frame.step), frame]);
    }
    if (
      mustStore ||
      (this.state?.length ?? 0) < LARGE_STATE ||
      performance.now() > this.#stored + LARGE_STATE_EVERY_MS
    ) {
      this.state = status.isOver ? undefined : await remote.save();
      await storeRun(run, this.state).catch(this.#listener.couldNotStore);
      this.#stored = performance.now();
      this.#storedRun = run;
    }
    this.#show(run);
  }

  close(): void {
    this.#connection.close();
  }

  #show(run: Run): void {
    this.#run = run;
    this.#listener.hear(run);
  }
}

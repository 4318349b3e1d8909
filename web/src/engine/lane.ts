import type { Grid } from "tilewright";
import { Connection, type Engine } from "./connection.js";
import { compiled, needWholeEngine } from "./core.js";
import { codeOf, isBadInput } from "./errors.js";
import { forgetModels, modelAt } from "./models.js";
import type { FetchModel } from "./worker.js";

/** A job that has computed for this long is not worth waiting for once a newer one has come. */
const PATIENCE_MS = 400;

interface Job {
  run(engine: Engine): Promise<unknown>;
  resolve(result: never): void;
  reject(error: unknown): void;
}

/**
 * One worker that runs one job at a time, and keeps only the newest of those that wait.
 * Only computing counts against a job. One that is waiting for its worker or for a download gives way to a newer job at
 * once, and the worker and the download go on.
 */
export class Lane {
  #connection?: Connection;
  #current?: Job;
  #waiting?: Job;
  /** Unset while the worker computes nothing. */
  #computingSince?: number;
  /** Doubles with each job that is stopped, so that however slow the device, one of them gets to finish. */
  #patience = PATIENCE_MS;
  #impatience?: ReturnType<typeof setTimeout>;

  /** `onGlimpse` sees a slow level grow. */
  constructor(readonly onGlimpse?: (grid: Grid) => void) {}

  /** The promise of a job that is dropped or stopped never settles. */
  run<Result>(run: (engine: Engine) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#waiting = { run, resolve, reject };
      this.#makeWay();
    });
  }

  /** Ends all work at once. The lane can be used again. */
  stop(): void {
    this.#waiting = this.#current = undefined;
    this.#disconnect();
  }

  /** Starts the waiting job now, or when the current one has had its time. */
  #makeWay(): void {
    clearTimeout(this.#impatience);
    const next = this.#waiting;
    if (!next) return;
    if (this.#computingSince === undefined) {
      this.#waiting = undefined;
      void this.#start(next);
      return;
    }
    const giveUp = (): void => {
      this.#patience *= 2;
      this.#disconnect();
      this.#makeWay();
    };
    this.#impatience = setTimeout(giveUp, this.#computingSince + this.#patience - performance.now());
  }

  async #start(job: Job): Promise<void> {
    this.#current = job;
    try {
      const result = await this.#compute(job).catch(async (error) => {
        if (codeOf(error) !== "needs-whole-module" || this.#current !== job) throw error;
        await this.#idleUntil(needWholeEngine());
        return this.#compute(job);
      });
      if (this.#current !== job) return;
      job.resolve(result as never);
    } catch (error) {
      if (this.#current !== job) return;
      job.reject(error);
      if (codeOf(error) === "download-failed") forgetModels();
      // After anything but bad input, the instance may be unusable.
      if (!isBadInput(error)) this.#disconnect();
    }
    this.#current = this.#computingSince = undefined;
    this.#patience = PATIENCE_MS;
    this.#makeWay();
  }

  async #compute(job: Job): Promise<unknown> {
    if (this.#connection?.module !== compiled) this.#disconnect();
    this.#connection ??= new Connection(this.#fetchModel, this.onGlimpse);
    return job.run(await this.#idleUntil(this.#connection.ready()));
  }

  readonly #fetchModel: FetchModel = async (url, what) => {
    const model = modelAt(url, what);
    return model instanceof Promise ? this.#idleUntil(model) : model;
  };

  /** Waits with the clock stopped. Throws if a newer job has taken the current one's place by then. */
  async #idleUntil<Result>(arrival: Promise<Result>): Promise<Result> {
    const job = this.#current;
    this.#computingSince = undefined;
    this.#makeWay();
    const result = await arrival;
    if (this.#current !== job) throw new Error("a newer job has come");
    this.#computingSince = performance.now();
    return result;
  }

  #disconnect(): void {
    clearTimeout(this.#impatience);
    this.#connection?.close();
    this.#connection = this.#computingSince = undefined;
  }
}

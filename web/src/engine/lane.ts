import { wrap } from "comlink";
import { DownloadError, type Tilewright } from "tilewright";
import { attachments } from "./attachments.js";
import { compiled, needWholeEngine } from "./core.js";
import type { StartWorker } from "./worker.js";

/** The API in a worker: the same methods, at any depth, but each returns a promise. */
type Distant<Api> = {
  [Key in keyof Api]: Api[Key] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : Distant<Api[Key]>;
};
export type Engine = Distant<Tilewright>;

/** A job that has run this long is not worth waiting for once a newer one has come. */
const PATIENCE_MS = 400;

interface Running {
  worker: Worker;
  engine: Promise<Engine>;
  module: WebAssembly.Module;
  given: Set<string>;
}

async function prepared({ engine, given }: Running): Promise<Engine> {
  const ready = await engine;
  for (const [name, attachment] of attachments) {
    if (given.has(name)) continue;
    await ("model" in attachment
      ? ready.learning.addModel(attachment.model)
      : ready.learning.addCorpus(attachment.corpus));
    given.add(name);
  }
  return ready;
}

function startWorker(): Running {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  const engine = new Promise<Engine>((resolve, reject) => {
    worker.onerror = () => reject(new DownloadError("Could not download the page's worker."));
    wrap<StartWorker>(worker)(compiled).then((remote) => resolve(remote as unknown as Engine), reject);
  });
  return { worker, engine, module: compiled, given: new Set() };
}

/** One worker that runs one job at a time. Of the jobs that are waiting, only the newest is kept. */
export class Lane {
  #running?: Running;
  #current?: object;
  #startedAt = 0;
  #waiting?: () => void;
  #impatience?: ReturnType<typeof setTimeout>;

  /** The promise of a job that is dropped or stopped never settles. */
  run<Result>(job: (engine: Engine) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      this.#waiting = () => void this.#start(job, resolve, reject);
      clearTimeout(this.#impatience);
      if (!this.#current) return this.#next();
      this.#impatience = setTimeout(
        () => {
          this.#terminate();
          this.#next();
        },
        this.#startedAt + PATIENCE_MS - performance.now(),
      );
    });
  }

  /** Ends all work at once. The lane can be used again. */
  stop(): void {
    this.#waiting = undefined;
    clearTimeout(this.#impatience);
    this.#terminate();
  }

  async #start<Result>(
    job: (engine: Engine) => Promise<Result>,
    resolve: (result: Result) => void,
    reject: (error: unknown) => void,
  ): Promise<void> {
    if (this.#running?.module !== compiled) this.#terminate();
    const ticket = {};
    this.#current = ticket;
    this.#startedAt = performance.now();
    this.#running ??= startWorker();
    try {
      const result = await job(await prepared(this.#running));
      if (this.#current === ticket) resolve(result);
    } catch (error) {
      if ((error as Error).name === "StarterError") {
        const isReady = await needWholeEngine().then(() => true, reject);
        if (isReady && this.#current === ticket) return this.#start(job, resolve, reject);
      }
      if (this.#current !== ticket) return;
      reject(error);
      // After anything but bad input, the instance may be unusable.
      if ((error as Error).name !== "InputError") this.#terminate();
    }
    if (this.#current === ticket || !this.#current) this.#next();
  }

  #next(): void {
    clearTimeout(this.#impatience);
    const start = this.#waiting;
    this.#current = this.#waiting = undefined;
    start?.();
  }

  #terminate(): void {
    this.#running?.worker.terminate();
    this.#running = this.#current = undefined;
  }
}

import { proxy, wrap } from "comlink";
import { DownloadError, type Grid, type Tilewright } from "tilewright";
import { host } from "#host";
import { attachments } from "./attachments.js";
import { compiled } from "./core.js";
import { keepErrorCodes } from "./errors.js";
import type { FetchModel, StartWorker } from "./worker.js";

keepErrorCodes();

/** The API in a worker: the same methods, at any depth, but each returns a promise. */
export type Distant<Api> = {
  [Key in keyof Api]: Api[Key] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : Distant<Api[Key]>;
};
export type Engine = Distant<Tilewright>;

/** One worker, which runs the module that the page had when it was started. */
export class Connection {
  readonly module = compiled;
  readonly #worker = host.startWorker();
  readonly #engine: Promise<Engine>;
  readonly #given = new Map<string, Promise<string>>();

  constructor(fetchModel: FetchModel, onGlimpse?: (grid: Grid) => void) {
    this.#engine = new Promise((resolve, reject) => {
      this.#worker.onerror = () => reject(new DownloadError("Could not download the page's worker."));
      wrap<StartWorker>(this.#worker)(this.module, proxy(fetchModel), onGlimpse && proxy(onGlimpse)).then(
        (remote) => resolve(remote as unknown as Engine),
        reject,
      );
    });
  }

  /** The engine, once it has started and holds every attachment. */
  async ready(): Promise<Engine> {
    const engine = await this.#engine;
    for (const [name, attachment] of attachments) {
      if (!this.#given.has(name)) {
        const { learning } = engine;
        this.#given.set(
          name,
          "model" in attachment
            ? learning.addTrainedModel({ name, file: attachment.model })
            : learning.addCorpus(attachment.corpus),
        );
      }
      await this.#given.get(name);
    }
    return engine;
  }

  close(): void {
    this.#worker.terminate();
  }
}

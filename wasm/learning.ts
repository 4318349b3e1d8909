import { type Download, readAsset } from "./assets.js";
import { asText, type Bindings } from "./bindings.js";
import { DownloadError } from "./errors.js";
import { modelUrls } from "./generated/files.js";
import type * as T from "./types.js";

export interface SearchOptions {
  /** By the names in `searchTargets`. Those left out are free. */
  targets: T.Params;
  generations?: number;
  /** A baseline that learns nothing from earlier levels. */
  atRandom?: boolean;
}

/** A model's record comes from whoever wrote the file, so its shape is checked. */
function readRecord(json: string): T.TrainingRecord | null {
  try {
    const { data, levels, command, minutes, losses, snapshots }: T.TrainingRecord = JSON.parse(json);
    const isSound =
      losses.every((loss) => Object.values(loss).every(Number.isFinite)) &&
      snapshots.every(
        ({ step, stage, rows }) =>
          Number.isFinite(step) &&
          typeof stage === "string" &&
          rows.length > 0 &&
          rows.every((row) => /^[!-~]+$/.exec(row)?.[0].length === rows[0]?.length),
      );
    return isSound
      ? {
          data: String(data),
          levels: Number(levels),
          command: String(command),
          minutes: Number(minutes) || 0,
          losses,
          snapshots,
        }
      : null;
  } catch {
    return null;
  }
}

/** Example levels and trained models, and what can be asked of them. */
export class Learning {
  readonly #core: Bindings;
  readonly #download: Download;

  constructor(core: Bindings, download: Download = readAsset) {
    this.#core = core;
    this.#download = download;
  }

  /** Returns the value for the `corpus` parameter. A small corpus is carried in the link itself. */
  addCorpus(levels: T.Grid[]): string {
    return this.#core.addCorpus(levels);
  }

  /** The link with the examples that `addCorpus` named. Its pins go, and its generator may suit other settings to them. */
  withExamples(link: string, corpus: string): string {
    return this.#core.withExamples(link, corpus);
  }

  /** The levels that a link's generator learns from, or is measured against. Without a link, the built-in platformer corpus. */
  examples(link = ""): T.Grid[] {
    return this.#core.examples(link);
  }

  /** Takes a safetensors file, and returns the value for the `model` parameter. */
  addModel(bytes: Uint8Array): string {
    return this.#core.addModel(bytes);
  }

  /** Supplies a model from training, under the name that its links use. */
  addTrainedModel({ name, file }: { name: string; file: Uint8Array }): string {
    return this.#core.addTrainedModel(name, file);
  }

  /** The card of a link's model, or of a model that `addModel` named. */
  async modelCard(linkOrName: string): Promise<T.ModelCard> {
    const card = this.#core.modelCard(/^(file|recipe):/.test(linkOrName) ? linkOrName : await this.prepare(linkOrName));
    return { ...card, training: readRecord(card.training) };
  }

  /** The link with every parameter at its default, but for those that choose its model. */
  plainLink(link: string): string {
    return this.#core.plainLink(link);
  }

  /** Fetches the built-in model that a link needs, if any. Returns the name of the link's model or corpus file. */
  async prepare(link: string): Promise<string> {
    const { name, missing } = this.#core.needs(link);
    const url = modelUrls[name];
    if (!missing || !url) return name;
    const { addBuiltinModel } = this.#core; // a starter without models says no here, before any download
    const bytes = await this.#download(url, `the model ${name}`);
    try {
      addBuiltinModel(name, bytes);
    } catch (cause) {
      throw new DownloadError(`Could not download the model ${name} (it arrived damaged).`, { cause });
    }
    return name;
  }

  /** Exact marginals, and the most probable filling, for a window of a `markov` level. */
  infer(level: T.LevelData, { x, y, width, height }: T.Rect): T.Inference {
    return this.#core.infer(level.link, level, x, y, width, height);
  }

  searchTargets(kind: T.Kind): T.ParamInfo[] {
    return JSON.parse(this.#core.searchTargets(kind));
  }

  /** Searches a GAN's latent space with CMA-ES. `report` hears of each generation, and stops it by returning false. */
  async search(
    link: string,
    { targets, generations = 40, atRandom = false }: SearchOptions,
    report?: (progress: T.SearchProgress) => unknown,
  ): Promise<T.SearchProgress> {
    await this.prepare(link);
    let thrown: { error: unknown } | undefined;
    const result = this.#core.searchLatent(link, asText(targets), generations, atRandom, (progress) => {
      try {
        return report?.(progress);
      } catch (error) {
        thrown = { error }; // it must not unwind through C++
        return false;
      }
    });
    if (thrown) throw thrown.error;
    return result;
  }
}

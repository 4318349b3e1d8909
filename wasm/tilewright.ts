import type { Download } from "./assets.js";
import { asParams, asText, type Bindings } from "./bindings.js";
import { Caves } from "./caves.js";
import { InputError } from "./errors.js";
import { Files } from "./files.js";
import { Footage } from "./footage.js";
import type { GeneratorParams } from "./generated/params.js";
import { Learning } from "./learning.js";
import { Level } from "./level.js";
import { Play } from "./play.js";
import { Training } from "./training.js";
import type * as T from "./types.js";

export interface RecipeOptions<Id extends string> {
  /** Any text. The default is "1". */
  seed?: string | number;
  params?: Id extends keyof GeneratorParams ? GeneratorParams[Id] : T.Params;
  /** The default is the newest. An id such as "cave@1" names one too. */
  version?: number;
}

/** The generators, and all that can be done with a level. Bad input throws an InputError. */
export class Tilewright {
  /** The newest version of each generator. */
  readonly generators: T.GeneratorInfo[];
  readonly caves: Caves;
  readonly play: Play;
  readonly footage: Footage;
  readonly files: Files;
  readonly learning: Learning;
  readonly training: Training;
  readonly #everyVersion: T.GeneratorInfo[];
  readonly #core: Bindings;

  constructor(core: Bindings, download?: Download) {
    this.#core = core;
    this.caves = new Caves(core);
    this.footage = new Footage(core);
    this.files = new Files(core);
    this.learning = new Learning(core, download);
    this.play = new Play(core, this.learning);
    this.training = new Training(core, this.learning);
    const all: T.GeneratorInfo[] = JSON.parse(core.catalogue());
    this.#everyVersion = all;
    this.generators = all.filter(({ version, versions }) => version === versions.at(-1));
  }

  /** Takes "cave" for the newest version, or "cave@1". */
  describe(id: string, version?: number): T.GeneratorInfo {
    const find = (wanted: { id: string; version?: number }): T.GeneratorInfo | undefined =>
      this.#everyVersion.find(
        (info) => info.id === wanted.id && info.version === (wanted.version || info.versions.at(-1)),
      );
    // The core reads "@", and says what is wrong with any other name.
    return find({ id, version }) ?? (find(this.#core.parseLink(this.link(id, { version }))) as T.GeneratorInfo);
  }

  /** The link for a recipe, without making the level. */
  link<Id extends string>(id: Id, { seed = "1", params, version = 0 }: RecipeOptions<Id> = {}): string {
    return this.#core.makeLink(String(id), version, String(seed), asText(params));
  }

  /** Never throws. If there are problems, the recipe is the nearest valid one. `faults` adds their codes. */
  readLink(link: string): { recipe: T.Recipe; problems: string[]; faults: T.Fault[] } {
    const { values, faults, ...recipe } = this.#core.parseLink(link);
    const params = asParams(values, this.describe(recipe.id, recipe.version).params);
    return { recipe: { ...recipe, params }, problems: faults.map(({ message }) => message), faults };
  }

  async generate<Id extends string>(id: Id, options?: RecipeOptions<Id>): Promise<Level> {
    return this.fromLink(this.link(id, options));
  }

  /** Takes a whole URL or its fragment. A slow method calls `onGlimpse` once a frame, with what it has so far. */
  async fromLink(link: string, { onGlimpse }: { onGlimpse?: (grid: T.Grid) => void } = {}): Promise<Level> {
    try {
      return new Level(this.#core.generate(link, onGlimpse));
    } catch (error) {
      if (!(error instanceof InputError) || error.code !== "needs-model") throw error;
      await this.learning.prepare(link);
      return new Level(this.#core.generate(link, onGlimpse));
    }
  }

  /** Tries seeds in order from `seed`, until a level meets each requirement, such as "path>=200". */
  async generateAndTest<Id extends string>(
    id: Id,
    { require, tries = 1000, ...options }: RecipeOptions<Id> & { require: string | string[]; tries?: number },
  ): Promise<T.SeedSearch<Level>> {
    const link = this.link(id, options);
    await this.learning.prepare(link);
    const found = this.#core.searchSeeds(link, [require].flat().map(String), Number(tries));
    return { ...found, level: new Level(found.level) };
  }

  /** Reads a program of rewrite rules. A mistake's error has its `line`. */
  describeProgram(text: string): T.ProgramInfo {
    return this.#core.describeProgram(text);
  }

  /** The steps of the run that makes this link's level. */
  async trace(link: string): Promise<T.Step[]> {
    await this.learning.prepare(link);
    return this.#core.trace(link);
  }

  evaluate(level: T.Grid & { stats?: T.Metric[] }): T.Evaluation {
    const evaluation = this.#core.evaluate(level);
    return { ...evaluation, metrics: [...evaluation.metrics, ...(level.stats ?? [])] };
  }

  /** The rooms and doors of a dungeon or a cave. Other levels have none. */
  floorPlan(level: T.Grid): T.FloorPlan {
    return JSON.parse(this.#core.floorPlan(level));
  }

  /** Where a platformer takes place, read from its tiles. */
  settingOf(level: T.Grid): T.Setting {
    return this.#core.settingOf(level);
  }

  overlay(level: T.Grid, name: T.OverlayName): T.Overlay {
    return this.#core.overlay(level, name);
  }

  /** RGBA pixels. They are valid only until the next call of any method: use or copy them at once. */
  paint(level: T.Grid, view: T.Viewport): Uint8ClampedArray<ArrayBuffer> {
    const { buffer, byteOffset, length } = this.#core.paint(level, view);
    return new Uint8ClampedArray(buffer, byteOffset, length);
  }

  /** The RGBA pixels of a 16×16 figure. */
  sprite(name: string): Uint8ClampedArray<ArrayBuffer> {
    return this.#core.sprite(name);
  }

  /** Adds to the text of an `edits` or `pins` parameter. A `tile` of "" takes the cells out of it. */
  addEdits(text: string, cells: T.Point[], tile: string): string {
    return this.#core.addEdits(text, cells, tile.charCodeAt(0) || 0);
  }

  /** Adds to the text of `painted` the patches that these cells lie in. `style` indexes its choices, and -1 erases. */
  addStyles(painted: string, cells: T.Point[], style: number): string {
    return this.#core.addStyles(painted, cells, style);
  }

  listEdits(text: string): (T.Point & { tile: string })[] {
    return this.#core.listEdits(text);
  }

  /** Bytes of the WebAssembly heap: in use now, and at most so far. */
  heap(): { used: number; peak: number } {
    return this.#core.heap();
  }
}

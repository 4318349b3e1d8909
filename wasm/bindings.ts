import { inputError, StarterError } from "./errors.js";
import createModule from "./generated/tilewright.js";
import type * as P from "./play-types.js";
import type { TrainedModel, TrainingExamples, TrainingReport, TrainingStatus } from "./training-types.js";
import type * as T from "./types.js";

/** Parameters cross as text, and the core checks them. */
export type Values = Record<string, string>;

export function asText(params: object = {}): Values {
  return Object.fromEntries(
    Object.entries(params).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]])),
  );
}

/** The reverse, by the parameters' declared types. */
export function asParams(values: Values, declared: T.ParamInfo[]): T.Params {
  const typed = (type: T.ParamInfo["type"], text = ""): T.ParamValue =>
    type === "bool" ? text === "true" : type === "int" || type === "float" ? Number(text) : text;
  return Object.fromEntries(declared.map(({ name, type }) => [name, typed(type, values[name])]));
}

/** A C++ object. The garbage collector does not free it. */
export interface Handle {
  delete(): void;
}

/** What the files in bind/ expose. */
export interface Bindings {
  catalogue(): string;
  makeLink(id: string, version: number, seed: string, values: Record<string, string>): string;
  parseLink(link: string): Omit<T.Recipe, "params"> & { values: Record<string, string>; faults: T.Fault[] };
  needs(link: string): { name: string; missing: boolean };
  addModel(bytes: Uint8Array): string;
  modelCard(name: string): Omit<T.ModelCard, "training"> & { training: string };
  plainLink(link: string): string;
  withExamples(link: string, corpus: string): string;
  addCorpus(levels: T.Grid[]): string;
  readFiles(files: T.NamedFile[], options: Values): T.Import;
  releasedExamples(files: T.NamedFile[], name: string): T.Grid[] | null;
  pictureKind(bytes: Uint8Array): T.PictureKind;
  writeProject(link: string): Uint8Array<ArrayBuffer>;
  startFootage(): Handle;
  addFrame(footage: Handle, frame: T.Picture): void;
  readFootage(
    footage: Handle,
    framesPerSecond: number,
    sheet: T.SpriteSheet | undefined,
    grid: number | undefined,
  ): T.FootageReading;
  examples(link: string): T.Grid[];
  infer(link: string, level: T.Grid, x: number, y: number, width: number, height: number): T.Inference;
  searchTargets(kind: T.Kind): string;
  searchLatent(
    link: string,
    targets: Values,
    generations: number,
    atRandom: boolean,
    report: (progress: T.SearchProgress) => unknown,
  ): T.SearchProgress;
  startGame(level: T.Grid): Handle;
  stepGame(game: Handle, input: number): void;
  extendGame(game: Handle, columns: T.Grid): void;
  gameState(game: Handle): P.GameState;
  gameScenery(game: Handle, left: number, width: number): Omit<T.Grid, "kind">;
  startAttempt(level: T.Grid): Handle;
  stepAttempt(attempt: Handle, input: number): boolean;
  attemptState(attempt: Handle): P.AttemptState;
  attemptScenery: Bindings["gameScenery"];
  startEndless(link: string, adapts: boolean): Handle;
  endlessOrder(run: Handle): P.StretchOrder | null;
  deliverStretch(run: Handle, stretch: P.Stretch): void;
  stepEndless(run: Handle, input: number): void;
  voteEndless(run: Handle, isTooHard: boolean): void;
  endlessState(run: Handle): P.EndlessState | null;
  endlessScenery: Bindings["gameScenery"];
  endlessHistory(run: Handle): P.EndlessHistory;
  makeStretch(link: string, order: P.StretchOrder): P.Stretch;
  simulateEndless(link: string, shakiness: number, adapts: boolean, tries: number): P.DirectorTurn[];
  startCrawl(level: T.Grid, x: number, y: number): Handle;
  takeTurn(crawl: Handle, input: number): boolean;
  showCrawl(crawl: Handle, grid: T.Grid, x: number, y: number): void;
  crawlState(crawl: Handle): P.CrawlState;
  crawlScenery(crawl: Handle, x: number, y: number, width: number, height: number): Omit<T.Grid, "kind">;
  packRun(inputs: Uint8Array): string;
  unpackRun(text: string): Uint8Array;
  judgeRun(level: T.Grid, inputs: Uint8Array): P.RunResult;
  nextLink(link: string): string;
  addBuiltinModel(name: string, bytes: Uint8Array): void;
  generate(link: string, onGlimpse: ((grid: T.Grid) => void) | undefined): T.LevelData;
  searchSeeds(link: string, requirements: string[], tries: number): T.SeedSearch;
  describeProgram(text: string): T.ProgramInfo;
  trace(link: string): T.Step[];
  evaluate(level: T.Grid): T.Evaluation;
  overlay(level: T.Grid, name: string): T.Overlay;
  settingOf(level: T.Grid): T.Setting;
  paint(level: T.Grid, view: T.Viewport): Uint8Array<ArrayBuffer>;
  sprite(name: string): Uint8ClampedArray<ArrayBuffer>;
  addEdits(text: string, cells: T.Point[], tile: number): string;
  addStyles(painted: string, cells: T.Point[], style: number): string;
  floorPlan(level: T.Grid): string;
  listEdits(text: string): (T.Point & { tile: string })[];
  heap(): { used: number; peak: number };
  startWalker(level: T.Grid): T.Walker;
  moveWalker(walker: T.Walker, direction: number, ahead: number): T.Move;
  fieldOfView(level: T.Grid, x: number, y: number, radius: number): T.Field;
  describeRule(text: string): T.RulePhase[];
  explainCell(link: string, x: number, y: number, generation: number): T.CellStory;
  describeLab(): string;
  firstPopulation(values: Values): string[];
  scoreRules(values: Values, generation: number, rules: string[]): number[];
  scoreOnUnseenMaps(values: Values, rules: string[]): number[];
  randomRules(values: Values, generation: number): string[];
  breed(values: Values, generation: number, rules: string[], scores: number[]): T.Generation;
  breedFavourites(values: Values, generation: number, rules: string[]): string[];
  addTrainedModel(name: string, bytes: Uint8Array): string;
  describeTrainers(): string;
  makeTrainingLink(name: string, seed: string, values: Values): string;
  parseTrainingLink: Bindings["parseLink"];
  runOfLevel(link: string): string;
  corpusLevels(name: string): T.Grid[];
  trainingExamples(link: string): TrainingExamples;
  startTraining(link: string): Handle;
  /** A result with a `failure` would be thrown. */
  trainingStatus(run: Handle): Omit<TrainingStatus, "failure"> & { divergence: string };
  stepTraining(run: Handle): boolean;
  setTrainingRates(run: Handle, generator: number, critic: number): void;
  trainingReport(run: Handle): TrainingReport;
  trainedModel(run: Handle): TrainedModel;
  saveTraining(run: Handle): Uint8Array<ArrayBuffer>;
  linkOfSavedRun(saved: Uint8Array): string;
  restoreTraining(run: Handle, saved: Uint8Array): void;
  exportLevel(level: T.Grid, format: string, stem: string, scale: number, keepsTileSets: boolean): T.NamedFile[];
}

function unwrap(result: unknown, isStarter: boolean): unknown {
  if (typeof result !== "object" || result === null || !("failure" in result)) return result;
  if (typeof result.failure === "string") throw new Error(result.failure);
  const fault = result.failure as T.Fault;
  if (isStarter && (fault.code === "unknown-generator" || fault.code === "unknown-version"))
    throw new StarterError(
      "this starter module does not hold that generator, version or palette; load the whole module",
    );
  throw inputError(fault);
}

/** Starts an instance, whose functions throw the failures that C++ returns. */
export async function instantiate(compiled: WebAssembly.Module): Promise<Bindings> {
  const instance = await new Promise<Record<string, unknown>>((resolve, reject) => {
    createModule({
      locateFile: (path) => path,
      instantiateWasm(imports, receive) {
        WebAssembly.instantiate(compiled, imports).then(receive, reject);
        return {};
      },
    }).then(resolve, reject);
  });
  const isStarter = !("readFiles" in instance);
  const entries = Object.entries(instance).flatMap(([name, call]) =>
    typeof call === "function" && name !== "then"
      ? [[name, (...args: unknown[]) => unwrap(call(...args), isStarter)]]
      : [],
  );
  return new Proxy(Object.fromEntries(entries), {
    get(functions, name) {
      if (name in functions || name === "then") return functions[name];
      throw new StarterError(`${String(name)} needs the whole module`);
    },
  });
}

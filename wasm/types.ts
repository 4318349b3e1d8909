import type { RuleSet } from "./play-types.js";

export type Kind = "dungeon" | "cave" | "platformer" | "any";
export type ParamValue = number | boolean | string;
export type Params = Record<string, ParamValue>;

export interface Point {
  x: number;
  y: number;
}

export interface Rect extends Point {
  width: number;
  height: number;
}

export interface ParamInfo {
  name: string;
  label: string;
  help: string;
  type: "int" | "float" | "bool" | "choice" | "text";
  default: ParamValue;
  min: number | null;
  max: number | null;
  choices: string[];
  /** The control that edits a text value, or "". */
  editor: string;
  advanced: boolean;
  /** "name=value" if the parameter has an effect only then, or "". */
  condition: string;
}

/** What a generator can do. Each entry lists the parameters that it does that through. */
export interface Capabilities {
  finish?: [param: string];
  edits?: [param: string];
  pins?: [param: string];
  /** Its entrance and exit can be fixed, and drawing one moves it. */
  stairs?: [entrance: string, exit: string];
  /** Its level is a window on an endless world, which is made in chunks. */
  endless?: [x: string, y: string, width: string, height: string, chunk: string];
  /** It makes platformers of a given length. */
  length?: [param: string];
  /** It is a cellular automaton: see `caves`. */
  rule?: [rule: string, fill: string, steps: string];
  /** It learns from the user's levels, of its `exampleKinds`. */
  corpus?: [param: string];
  /** Its built-in examples are a choice. */
  samples?: [param: string];
  /** It is the one to learn from the busy sections of footage. */
  footage?: [];
  /** It gives exact odds for a window: see `learning.infer`. */
  inference?: [];
  /** It runs a network of its `architecture`, which can be trained on the user's levels. */
  model?: [param: string];
  /** Styles can be painted on parts of the map: see `addStyles`. */
  styles?: [painted: string, style: string];
  /** Its latent space can be searched. The parameter holds the result. */
  latent?: [param: string];
  latentMap?: [east: string, south: string];
  rerolls?: [param: string];
  /** It runs the user's rewrite rules: see `describeProgram`. */
  program?: [param: string];
}

export type Idea = "construct" | "grow" | "search" | "learn";

export interface GeneratorInfo {
  id: string;
  version: number;
  name: string;
  kind: Kind;
  summary: string;
  idea: Idea;
  /** One line on when to choose it. */
  use: string;
  /** What its levels are played and judged by. */
  rules: RuleSet;
  credit: string;
  params: ParamInfo[];
  presets: { name: string; params: Params }[];
  pseudocode: { tag: string; stage: string; text: string }[];
  /** Every version of this generator that the module holds, oldest first. */
  versions: number[];
  /** The names of this version's stages, in order. */
  stages: string[];
  /** The built-in data that this version reads. A name is "" if it has none. */
  assets: { corpus: string; samples: string; weights: string[] };
  capabilities: Capabilities;
  exampleKinds: Kind[];
  architecture: ModelCard["architecture"] | "";
  /** The starter module that holds it, or "whole". */
  module: string;
}

/** docs/api.md says when each is given. */
export type ErrorCode =
  | "bad-input"
  | "bad-link"
  | "unknown-generator"
  | "unknown-version"
  | "unknown-parameter"
  | "unknown-preset"
  | "unknown-format"
  | "bad-value"
  | "no-level"
  | "impossible-pin"
  | "needs-corpus"
  | "needs-model"
  | "bad-model"
  | "bad-file"
  | "newer-file"
  | "too-large"
  | "needs-training";

/** What is wrong with some input, and as much as is known of where. */
export interface Fault {
  code: ErrorCode;
  message: string;
  param?: string;
  file?: string;
  /** From 1, in the file or in the parameter's text. */
  line?: number;
  cell?: Point;
}

export interface Recipe {
  id: string;
  version: number;
  seed: string;
  /** Every parameter, defaults included. */
  params: Params;
  link: string;
}

export interface Grid {
  kind: Kind;
  width: number;
  height: number;
  /** The ASCII code of each tile's symbol, row by row from the top. */
  tiles: Uint8Array;
  /** For a level in the user's own tiles. `entries` then has each cell's place in it, and `tiles` their roles. */
  palette?: Palette | undefined;
  entries?: Uint16Array | undefined;
  /** For a level from a Tiled map: the rest of that map, for writing it again. */
  frame?: string | undefined;
  /** Where a platformer's file marks them. */
  start?: Point | undefined;
  finish?: Point | undefined;
  /** What it has in its own game that our rules lack. */
  doubt?: string | undefined;
  /** What to play and judge it by. The default is the rule set of its link's version, or classic with no link. */
  rules?: RuleSet | undefined;
}

export interface PaletteEntry {
  /** A colour as "#rrggbb", a number, a word, or an id for each of a Tiled map's layers, as in "7+0+12". */
  name: string;
  /** Such as "wall" or "start", or "". */
  role: string;
  /** What `tiles` has for it. */
  symbol: string;
}

/** The user's own tiles. It is plain data, and must not be changed: read the files with another legend instead. */
export interface Palette {
  readonly id: string;
  readonly source: "colours" | "numbers" | "words" | "tiled";
  /** Commonest first. */
  readonly entries: readonly PaletteEntry[];
  /** All of it, with its tile sets and pictures. */
  readonly data: Uint8Array;
}

export type Tone = "plain" | "focus" | "good" | "bad";

/** Something drawn over a level. A line runs from (x, y) by (width, height). */
export interface Mark extends Rect {
  shape: "box" | "fill" | "line" | "dot" | "label";
  tone: Tone;
  text: string;
  /** Stays until the stage ends. */
  kept: boolean;
}

export interface Metric {
  id: string;
  label: string;
  value: number;
  isShare: boolean;
  help: string;
  /** Many metrics only describe. */
  better?: "neither" | "higher" | "lower";
}

export interface LevelData extends Grid {
  /** What the method alone made, or null if nothing came after it. */
  raw: Uint8Array | null;
  link: string;
  notices: string[];
  labels: Mark[];
  stats: Metric[];
}

/** The rules of a program, for drawing them. A rule's line is `${prefix}${before} -> ${after}${suffix}`. */
export interface ProgramInfo {
  kind: Kind;
  rules: { line: number; before: string; after: string; prefix: string; suffix: string }[];
}

export interface SeedSearch<Found = LevelData> {
  /** Whether `level` meets the requirements. If not, it is the nearest miss. */
  met: boolean;
  level: Found;
  seed: string;
  tries: number;
  /** Where a longer search goes on. */
  nextSeed: string;
  /** The level's figure for each requirement: "path 212, open 41%". */
  reached: string;
  /** How far it misses, as the sum of each distance over its bound. */
  shortfall: number;
}

export interface Field {
  width: number;
  height: number;
  values: Uint8Array;
}

export type FieldStyle = "none" | "groups" | "heat";

export interface Step {
  /** The tag of a pseudocode line. */
  line: string;
  sentence: string;
  /** Each is index << 8 | value. Tiles start as spaces, and the field as zeros. */
  tileChanges: Uint32Array;
  fieldChanges: Uint32Array;
  /** For a level with a palette: a cell's index and its new entry, in turn. */
  entryChanges: Uint32Array;
  /** For a step of the user's program: the line that ran, from 1, or else 0. */
  programLine: number;
  /** The two pictures of the rule that fired, as it was turned. Their rows are parted by "/". */
  rewritten: string[];
  fieldStyle: FieldStyle;
  marks: Mark[];
  /** `tiles` is what is being chosen, if that is a tile, or a column from the top down. */
  bars: { label: string; share: number; chosen: boolean; tiles?: string }[];
  /** Values run from 1 to 255. Odds are on that scale, and anything else is stretched to fill it. */
  images: Field[];
  /** One for each of `images`. */
  captions: string[];
  tree: { label: string; parent: number; tone: Tone }[];
  /** For a step of a cellular automaton: the generation that it shows. */
  generation: number | null;
  /** What should take the stage. */
  subject: "level" | "tree" | "images";
  /** The part of the level to zoom in on. */
  focus: Rect | null;
  /** Steps with a title are the links of one chain, such as a network's layers. */
  title: string;
  /** For a network's odds: the first latent cell that each column, and each row, depends on, and how many, in turn. */
  sourceColumns: Int32Array;
  sourceRows: Int32Array;
}

export interface Evaluation {
  /** null when undecided. */
  completable: boolean | null;
  reason: string;
  metrics: Metric[];
  /** The cells of the solver's way, as x and y in turn. */
  route: Int32Array;
  /** The inputs that play that way: one for each frame of a platformer, or each move of an arcade dungeon. */
  inputs: Uint8Array;
  /** What it was judged by. */
  rules: RuleSet;
}

/** Floor that is wider than the level's corridors. A room need not fill its bounds. */
export interface Room extends Rect {
  /** One of its own cells, near the middle. */
  centre: Point;
  cells: number;
}

export interface Door extends Rect {
  type: "opening" | "doorway" | "lock";
  /** For a lock: the symbol of its key. Otherwise "". */
  key: string;
  /** The indices of the rooms that it touches. */
  rooms: number[];
  /** Doors with the same number are joined without crossing a room. */
  passage: number;
}

export interface FloorPlan {
  rooms: Room[];
  doors: Door[];
}

export type OverlayName = "regions" | "distance" | "dead-ends" | "changes";

export interface Overlay {
  style: FieldStyle;
  field: Field;
  legend: string;
}

/** A picture's size, and where a grid lies in it, in pixels. */
export interface Viewport {
  width: number;
  height: number;
  left: number;
  top: number;
  scale: number;
  dark: boolean;
  /** The world position of the grid's corner. */
  originX: number;
  originY: number;
  /** For a part of a platformer: the whole's look. By default it is read from the tiles. */
  setting?: Setting | undefined;
  /** The column of a platformer's flag. By default it is the last; one outside the grid draws none. */
  goal?: number | undefined;
}

export type Setting = "open" | "underground" | "treetops";

export type ExportFormat = "txt" | "json" | "csv" | "matrix" | "png" | "tmj" | "tmx";

export interface ReadOptions {
  /** Overrides the guess at what the levels are. */
  kind?: Kind | undefined;
  /** Which tile is which, as in "1=#,0=floor". */
  legend?: string | undefined;
  /** Settles what text, or a picture, is. */
  readAs?: "mario-ai" | "plain" | "pixels" | undefined;
}

/** A PNG that we wrote holds a level, and in a small one each pixel is a tile. */
export type PictureKind = "level" | "pixels" | "footage" | "unsure";

export interface Import {
  /** `format` says what the file was taken for. A level's link is "" if its file has no recipe. */
  levels: { file: string; format: string; level: LevelData }[];
  /** A project file, or a model as a project with no link. */
  project: { link: string; model: Uint8Array | null; corpus: Grid[] | null } | null;
  notices: string[];
  /** The tiles that a legend can name, and what each was taken for. `entry` is its place in a palette, or -1. */
  legend?: (PaletteEntry & { entry: number })[];
}

export interface NamedFile {
  name: string;
  bytes: Uint8Array<ArrayBuffer>;
}

export interface RuleCondition {
  name: string;
  isRing: boolean;
  radius: number;
  size: number;
  comparison: string;
  /** A share of a ring, or else a number of cells. */
  threshold: number;
  /** Offsets, as x and y in turn. */
  neighbours: Int32Array;
  countsSelf: boolean;
  /** The rule's text on either side of the comparison and threshold, or of `counts`. */
  before: string;
  after: string;
  /** It is the "Born" or the "Survives" of a rule such as B3/S23, and has `counts` in place of a comparison. */
  isLifeLike: boolean;
  /** Its digits as written, such as "23". */
  counts: string;
}

export interface RulePhase {
  steps: number;
  conditions: RuleCondition[];
}

/** Why a cave's cell became what it is. */
export interface CellStory {
  generation: number;
  isRock: boolean;
  /** The cells around it, one generation earlier. */
  before: Omit<Grid, "kind">;
  checks: { name: string; rock: number; size: number; test: string; fired: boolean }[];
}

export interface Generation {
  best: number;
  mean: number;
  diversity: number;
  /** The best rules that are unlike each other, best first. */
  leaders: string[];
  leaderScores: number[];
  next: string[];
}

export interface Walker extends Point {
  /** Bit n: key n is held. */
  keys: number;
  treasure: number;
  foes: number;
  steps: number;
  won: boolean;
}

export interface Move {
  walker: Walker;
  /** The tile stepped on is floor from now on. */
  clearsTile: boolean;
  message: string;
}

export interface Inference {
  /** For each cell of the window, row by row: the tiles that can be there. */
  marginals: { tile: string; name: string; share: number }[][];
  likeliest: Omit<Grid, "kind">;
  likeliestShare: number;
}

export interface TrainingRecord {
  data: string;
  levels: number;
  command: string;
  /** 0 if it was not timed. */
  minutes: number;
  losses: ({ step: number } & Record<string, number>)[];
  snapshots: { step: number; stage: string; rows: string[] }[];
}

export interface ModelCard {
  name: string;
  architecture: "gan" | "lstm";
  kind: Kind;
  alphabet: string;
  weights: number;
  /** The id of the generator that it was trained for, or "" if its file does not say. */
  generator: string;
  /** null if the file has no sound record. */
  training: TrainingRecord | null;
}

export interface SearchProgress {
  generation: number;
  /** Distances from the targets: the best so far, and this generation's mean. */
  best: number;
  mean: number;
  link: string;
  reached: Record<string, number>;
  /** Says how the link differs from the one that was given, besides its latent. */
  notices: string[];
}

/** RGBA pixels, as in an ImageData. */
export interface Picture {
  width: number;
  height: number;
  data: Uint8Array | Uint8ClampedArray;
}

/**
 * `symbols` has one for each sprite, row by row. `margin` is the pixels around the sprites, and `spacing` those between
 * them; each is found unless it is given. "tilewright" is our own platformer tiles.
 */
export type SpriteSheet =
  "tilewright" | { image: Picture; tileSize: number; symbols: string; margin?: number; spacing?: number };

export interface FootageReading {
  width: number;
  height: number;
  /** For each cell, an index into `tiles`. */
  cells: Uint32Array;
  /** The recurring tiles, commonest first, each with a 16×16 picture. Without a sheet, `symbol` is a guess. */
  tiles: { pixels: Uint8Array; count: number; symbol: string }[];
  /** A section is busy if the player spent at least the mean time in it. */
  sections: { x: number; width: number; seconds: number; isBusy: boolean }[];
  /** In pixels. */
  tileSize: number;
  /** How the sheet was cut, if it did not state both. */
  guessedLayout?: { margin: number; spacing: number };
}

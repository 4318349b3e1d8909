import type { Grid, Point } from "./types.js";

/** Arcade adds power-ups and bricks that break, and monsters that fight. */
export type RuleSet = "classic" | "arcade";

export interface Actor extends Point {
  heading: number;
  isShot: boolean;
}

/** Positions are in tiles, at the middle of the feet. Lists of cells hold x and y in turn. */
export interface GameState extends Point {
  speed: number;
  isAirborne: boolean;
  frame: number;
  coins: number;
  stomps: number;
  outcome: "playing" | "won" | "fell" | "hurt";
  actors: Actor[];
  /** The cells of the next enemies that have not woken yet. */
  sleepers: Int32Array;
  /** The level's, which grows in endless play. */
  width: number;
  rules: RuleSet;
  isGrown: boolean;
  /** Enemies do no harm for now. */
  isShielded: boolean;
  powerUp: Actor | null;
  /** The prize blocks that are empty. The scenery shows them as bricks, but they never break. */
  emptied: Int32Array;
}

/** Something that has just happened in a cell. */
export interface PlayEvent extends Point {
  type:
    | "jump"
    | "land"
    | "bump"
    | "break"
    | "coin"
    | "sprout"
    | "grow"
    | "hurt"
    | "defeat"
    | "death"
    | "checkpoint"
    | "win"
    | "key"
    | "wake"
    | "strike"
    | "miss"
    | "rest";
}

export interface AttemptState extends GameState {
  /** Frames since the first key, deaths included. */
  time: number;
  /** At the start, and after a death. The page holds the clock there until a key is down. */
  isWaiting: boolean;
  deaths: Int32Array;
  checkpoints: Int32Array;
  /** Since the last call of `state`. */
  events: PlayEvent[];
}

/** One that is awake. A sleeping one is a tile. */
export interface Monster extends Point {
  id: number;
  health: number;
  isBoss: boolean;
  /** It strikes in its next turn. */
  isRaised: boolean;
}

export interface CrawlState extends Point {
  /** Bit n: key n is held. */
  keys: number;
  treasure: number;
  foes: number;
  steps: number;
  won: boolean;
  turns: number;
  hearts: number;
  mostHearts: number;
  strength: number;
  monsters: Monster[];
  /** A boss that sleeps on the exit. */
  guard: Point | null;
  deaths: Int32Array;
  message: string;
  rules: RuleSet;
  /** Since the last call of `state`. */
  events: PlayEvent[];
}

export interface RunResult {
  won: boolean;
  /** Frames of a platformer, or turns of a dungeon. */
  time: number;
  /** Or chests. */
  coins: number;
  deaths: number;
}

export interface StretchOrder {
  number: number;
  /** From 0 to 100, or null in a run that does not adapt. */
  difficulty: number | null;
}

export interface Stretch {
  order: StretchOrder;
  grid: Omit<Grid, "kind">;
  /** How the difficulty was met, in words. */
  method: string;
  deaths: Int32Array;
}

export interface DirectorTurn {
  sign: "cleared" | "died" | "too-easy" | "too-hard";
  /** After it. */
  difficulty: number;
  reason: string;
}

export interface EndlessState extends AttemptState {
  cleared: number;
  died: number;
  /** How many the director has taken. */
  turns: number;
  /** The one that the hero is in. */
  stretch: StretchOrder;
}

export interface EndlessHistory {
  /** The difficulty before the first turn. */
  start: number;
  turns: DirectorTurn[];
  /** The latest 30. */
  stretches: Stretch[];
}

import type { Grid, Metric } from "./types.js";

export interface TrainingExamples {
  /** As the network sees them: a dungeon keeps only wall and floor. */
  levels: Grid[];
  notices: string[];
}

export interface TrainingStatus {
  /** The run's link, with any changes of rate so far. */
  link: string;
  step: number;
  steps: number;
  /** Multiples of the usual rates that the next step takes: the generator's, and the critic's. */
  rates: number[];
  /** The next step at which a report is worth making. */
  nextReport: number;
  isOver: boolean;
  /** Empty unless the run has diverged. `step` is then that of its last good weights. */
  failure: string;
  notices: string[];
}

/** What the critic makes of one crop. */
export interface Verdict {
  isReal: boolean;
  crop: Grid;
  /** Higher is more like an example. */
  score: number;
  /** For each tile: how much higher the score is for its being this tile, and not an average one. */
  tileScores: number[];
}

export interface TrainingReport {
  step: number;
  stage: string;
  /** Means since the last report. */
  losses: Record<string, number>;
  /** Unfinished levels from the same few seeds at each report, and measures of them. */
  levels: Grid[];
  measures: Metric[];
  /** None for an LSTM. */
  verdicts: Verdict[];
}

export interface TrainedModel {
  /** The value for the `model` parameter: how to train it again, or a fingerprint if its examples fit no link. */
  name: string;
  /** A level by this model. */
  link: string;
  step: number;
  /** Safetensors. */
  file: Uint8Array<ArrayBuffer>;
}

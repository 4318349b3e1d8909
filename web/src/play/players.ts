// The simulated players, and how a run of theirs is summed up. The tests and the figures use these too.
import type { DirectorTurn } from "tilewright";

/** `shakiness` is the standard deviation of a bot's timing, in frames. */
export const PLAYERS = [
  { name: "The strong player", shakiness: 4 },
  { name: "The weak player", shakiness: 8 },
];
export const TRIES = 100;
/** The first tries are left out, while the difficulty is still on its way. */
const SETTLING_TRIES = 25;

function meanOf(turns: DirectorTurn[], value: (turn: DirectorTurn) => number): number {
  const settled = turns.slice(SETTLING_TRIES);
  return settled.reduce((sum, turn) => sum + value(turn), 0) / settled.length;
}

export const failureRate = (turns: DirectorTurn[]): number => meanOf(turns, ({ sign }) => Number(sign === "died"));
export const meanDifficulty = (turns: DirectorTurn[]): number => meanOf(turns, ({ difficulty }) => difficulty);

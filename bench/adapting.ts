// Prints the table of docs/figures.md on levels that adapt: where the two simulated players end, with each generator.
import { type DirectorTurn, load } from "tilewright";
import { failureRate, meanDifficulty, PLAYERS, TRIES } from "../web/src/play/players.js";

const SEEDS = 2;
const tw = await load();

async function summary(id: string, shakiness: number, adapts: boolean): Promise<string> {
  const runs: DirectorTurn[][] = [];
  for (let seed = 1; seed <= SEEDS; seed++)
    runs.push(await tw.play.simulate(tw.link(id, { seed }), { shakiness, adapts, tries: TRIES }));
  const mean = (of: (turns: DirectorTurn[]) => number): number => runs.reduce((sum, run) => sum + of(run), 0) / SEEDS;
  return `${Math.round(100 * mean(failureRate))}%${adapts ? ` at ${Math.round(mean(meanDifficulty))}` : ""}`;
}

console.log("| Tries failed | Strong | Weak | Strong, adapting | Weak, adapting |\n|---|---|---|---|---|");
for (const { id } of tw.generators.filter(({ kind }) => kind === "platformer")) {
  const cells = [id];
  for (const adapts of [false, true])
    for (const { shakiness } of PLAYERS) cells.push(await summary(id, shakiness, adapts));
  console.log(`| ${cells.join(" | ")} |`);
}

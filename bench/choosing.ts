// Prints the table of docs/choosing.md: each generator at its defaults, with its speed, variety and raw playability.
import { type Level, load } from "tilewright";
import { IDEAS } from "../web/src/controls/ideas.js";
import { inMs, medianMs } from "./timing.js";

const SEEDS = 100;
const tw = await load();
const percent = (share: number): string => `${Math.round(share * 100)}%`;

function commonestTile({ tiles }: Level): number {
  const counts = new Array<number>(256).fill(0);
  for (const tile of tiles) counts[tile] = (counts[tile] ?? 0) + 1;
  return counts.indexOf(Math.max(...counts));
}

/** Cells where both have the background are left out, or a platformer's sky would make all its levels look alike. */
function difference(a: Level, b: Level): number {
  const background = commonestTile(a);
  const counted = [...a.tiles.keys()].filter((i) => a.tiles[i] !== background || b.tiles[i] !== background);
  return counted.filter((i) => a.tiles[i] !== b.tiles[i]).length / counted.length;
}

/** A raw top-down level has no stairs yet, so it counts if all its floor is joined. */
function isPlayable(level: Level): boolean {
  const { completable, metrics } = tw.evaluate(level);
  return level.kind === "platformer" ? completable === true : metrics.find(({ id }) => id === "regions")?.value === 1;
}

console.log(
  "| Idea | Generator | When to use it | Size | Time | Variety | Playable raw |\n|---|---|---|---|---|---|---|",
);
for (const [idea, { name }] of Object.entries(IDEAS)) {
  for (const { id, use } of tw.generators.filter((info) => info.idea === idea)) {
    const raw: Level[] = [];
    for (let seed = 1; seed <= SEEDS; seed++) raw.push(await tw.generate(id, { seed, params: { finish: false } }));
    const first = raw[0] as Level;
    const variety = raw.slice(1).reduce((sum, level, i) => sum + difference(raw[i] as Level, level), 0) / (SEEDS - 1);
    const playable = first.kind === "any" ? "no rules" : percent(raw.filter(isPlayable).length / SEEDS);
    const time = inMs(Number((await medianMs((seed) => tw.generate(id, { seed }))).toPrecision(2)));
    const size = `${first.width}×${first.height}`;
    console.log(`| ${[name, `\`${id}\``, use, size, time, percent(variety), playable].join(" | ")} |`);
  }
}

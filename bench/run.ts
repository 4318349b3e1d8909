// Prints a Markdown table of every benchmark, or of the groups named on the command line.
import { cpus } from "node:os";
import { load } from "tilewright";
import { caves } from "./caves.js";
import { networks } from "./networks.js";
import { play, sliders, tasks } from "./page.js";
import { rules } from "./rules.js";
import { scaling } from "./scaling.js";
import { tabMemory } from "./tab-memory.js";
import { threads } from "./threads.js";
import { training } from "./training.js";
import { wfc } from "./wfc.js";

// Training is first, since it reads the peak memory of the process.
const groups = { training, caves, networks, wfc, rules, scaling, threads, sliders, tasks, play, tab: tabMemory };
const chosen = process.argv.slice(2);
const tw = await load();

console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}\n`);
console.log("| What | Tilewright | Against | Ratio | Target | Met |\n|---|---|---|---|---|---|");
for (const [name, group] of Object.entries(groups)) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  for await (const { what, ours, peer, ratio, atLeast, atMost } of group(tw)) {
    const isMet = ratio >= (atLeast ?? -Infinity) && ratio <= (atMost ?? Infinity);
    const target = atLeast !== undefined ? `≥ ${atLeast}` : atMost !== undefined ? `≤ ${atMost}` : "";
    console.log(
      `| ${what} | ${ours} | ${peer} | ${Number(ratio.toPrecision(3))} | ${target} | ${target && (isMet ? "yes" : "**no**")} |`,
    );
  }
}
process.exit(0);

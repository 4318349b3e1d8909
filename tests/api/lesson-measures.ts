// What a lesson's claim can measure, beside a level's own metrics. Each takes the link at which the claim looks, and
// the step's own link with the same seed.
import { gridOf, textOf } from "tilewright";
import { failureRate, meanDifficulty, PLAYERS, TRIES } from "../../web/src/play/players.js";
import { command, metricsOf, seeds, tw } from "./support.js";

const rowsOf = (grid) => textOf(grid).trimEnd().split("\n");
const levelAt = (link) => tw.fromLink(link);
const share = (list, test) => list.filter(test).length / list.length;
const countOf = (level, pattern) => level.text().match(pattern)?.length ?? 0;

function withSeed(link, seed) {
  const { id, version, params } = tw.readLink(link).recipe;
  return tw.link(id, { version, seed, params });
}

async function changed(link, start, kindOf) {
  const [now, before] = [await levelAt(link), await levelAt(start)];
  return share([...now.tiles], (tile, i) => kindOf(tile) !== kindOf(before.tiles[i]));
}

const windowsOf = (rows, n) =>
  rows.slice(n - 1).flatMap((_, y) =>
    seeds(rows[0].length - n + 1, 0).map((x) =>
      rows
        .slice(y, y + n)
        .map((row) => row.slice(x, x + n))
        .join(""),
    ),
  );

/** Windows of one plain tile are in any sample, so they are left out. */
const windowsInSample = (n) => async (link) => {
  const known = new Set(windowsOf(rowsOf(tw.learning.examples(link)[0]), n));
  const own = windowsOf(rowsOf(await levelAt(link)), n).filter((window) => new Set(window).size > 1);
  return share(own, (window) => known.has(window));
};

async function sampled(link, count) {
  const all = [];
  for (const seed of seeds(count)) all.push(metricsOf(await levelAt(withSeed(link, seed))));
  return all;
}

const thousands = new Map();
const thousandOf = (link) => thousands.get(link) ?? thousands.set(link, sampled(link, 1000)).get(link);

const [STRONG, WEAK] = PLAYERS;
const simulations = new Map();

function simulated(link, { shakiness }, adapts = true) {
  const key = [link, shakiness, adapts].join();
  if (!simulations.has(key)) simulations.set(key, tw.play.simulate(link, { shakiness, adapts, tries: TRIES }));
  return simulations.get(key);
}

const failureOf = async (...args) => failureRate(await simulated(...args));
const difficultyOf = async (...args) => meanDifficulty(await simulated(...args));
const leniencyOfStretch = async (link, difficulty) =>
  metricsOf({ kind: "platformer", ...(await tw.play.makeStretch(link, { number: 1, difficulty })).grid }).leniency;

export const measures = {
  weak_over_strong_unadapted: async (link) =>
    (await failureOf(link, WEAK, false)) / (await failureOf(link, STRONG, false)),
  weak_failure_unadapted: (link) => failureOf(link, WEAK, false),
  weak_failure: (link) => failureOf(link, WEAK),
  strong_failure: (link) => failureOf(link, STRONG),
  strong_difficulty: (link) => difficultyOf(link, STRONG),
  difficulty_gap: async (link) => (await difficultyOf(link, STRONG)) - (await difficultyOf(link, WEAK)),
  leniency_span: async (link) => (await leniencyOfStretch(link, 0)) - (await leniencyOfStretch(link, 100)),
  completable: async (link) => Number(tw.evaluate(await levelAt(link)).completable === true),
  changed_tiles: (link, start) => changed(link, start, (tile) => tile),
  changed_walls: (link, start) => changed(link, start, (tile) => tile === 35),
  /** Passages beyond those that a tree needs. */
  async loops(link) {
    const level = await levelAt(link);
    const isOpen = (i) => level.tiles[i] !== undefined && level.tiles[i] !== 35;
    const open = [...level.tiles.keys()].filter(isOpen);
    const passages = open.flatMap((i) => [i + 1, i + level.width].filter(isOpen));
    return passages.length - open.length + metricsOf(level).regions;
  },
  async is_diamond(link) {
    const { width, height, tiles } = await levelAt(link);
    const distanceOf = (i) => Math.abs((i % width) - (width >> 1)) + Math.abs(Math.floor(i / width) - (height >> 1));
    const reach = Math.max(...[...tiles.keys()].filter((i) => tiles[i] !== 35).map(distanceOf));
    return Number(reach > 3 && tiles.every((tile, i) => (tile !== 35) === distanceOf(i) <= reach));
  },
  chests: async (link) => countOf(await levelAt(link), /\$/g),
  locks: async (link) => countOf(await levelAt(link), /[A-H]/g),
  async overlapping_leaves(link) {
    const leaves = (await tw.trace(link)).filter(({ line }) => line === "room").map(({ marks }) => marks[0]);
    const overlap = (a, b) =>
      a !== b && a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
    return leaves.length < 2 ? Number.NaN : leaves.filter((a) => leaves.some((b) => overlap(a, b))).length;
  },
  async steps_per_turn(link) {
    const walk = (await tw.trace(link)).filter(({ line }) => line === "blind").slice(0, 250);
    return 1 / share(walk, ({ bars }) => bars[0].chosen);
  },
  async whole_pipe_at_pin(link) {
    const [x, y] = tw.readLink(link).recipe.params.pins.split(".").map(Number);
    const pair = rowsOf(await levelAt(link))
      .slice(y)
      .map((row) => row.slice(x, x + 2));
    return Number(/^<> (\[\] )*[XSQ?]{2}/.test(pair.join(" ")));
  },
  async grass_by_water(link) {
    const rows = rowsOf(await levelAt(link));
    const columns = [...rows[0]].map((_, x) => rows.map((row) => row[x]).join(""));
    return [...rows, ...columns].filter((line) => /,~|~,/.test(line)).length;
  },
  windows_in_sample_3: windowsInSample(3),
  windows_in_sample_4: windowsInSample(4),
  async collapses_beside_settled(link) {
    const { width, tiles } = await levelAt(link);
    const settled = new Uint8Array(tiles.length);
    const beside = [];
    for (const { line, marks, tileChanges } of await tw.trace(link)) {
      const { x, y } = marks[0] ?? {};
      const isNear = (_, i) =>
        settled[i] && Math.max(Math.abs((i % width) - x - 1), Math.abs(Math.floor(i / width) - y - 1)) <= 2;
      if (line === "collapse" && settled.includes(1)) beside.push(settled.some(isNear));
      for (const change of tileChanges) settled[change >>> 8] = Number((change & 255) !== 32);
    }
    return share(beside, Boolean);
  },
  weights: async (link) => (await tw.learning.modelCard(link)).weights,
  kl_of_first_snapshot: (link) => snapshotKl(link, 0),
  kl_of_last_snapshot: (link) => snapshotKl(link, -1),
  async seeds_that_cannot_be_won(link) {
    const levels = await Promise.all(seeds(24).map((seed) => levelAt(withSeed(link, seed))));
    return levels.filter((level) => tw.evaluate(level).completable === false).length;
  },
  /** The area of the box that is left when 2.5% are cut from each of its sides. */
  async patch_of_nine_in_ten(link) {
    const all = await thousandOf(link);
    const [across, up] = ["linearity", "leniency"].map((id) => all.map((one) => one[id]).sort((a, b) => a - b));
    return (across[974] - across[25]) * (up[974] - up[25]);
  },
  flat_and_harmless: async (link) =>
    share(await thousandOf(link), ({ linearity, leniency }) => linearity > 0.8 && leniency > 0.8),
  async kl_of_copy(link) {
    const examples = tw.learning
      .examples(link)
      .map(rowsOf)
      .filter((rows) => tw.settingOf(gridOf(rows, "platformer")) === "open");
    const copy = gridOf(
      examples[0].map((_, y) => examples.map((rows) => rows[y]).join("")),
      "platformer",
    );
    return metricsOf({ ...copy, link }).kl;
  },
};

async function snapshotKl(link, index) {
  const { rows } = (await tw.learning.modelCard(link)).training.snapshots.at(index);
  // Its first third is in the open setting, as the link's examples are.
  return metricsOf({
    ...gridOf(
      rows.map((row) => row.slice(0, 24)),
      "platformer",
    ),
    link,
  }).kl;
}

const runs = new Map();

/** The generations that the command prints for the lab's settings. */
export function evolve({ v, ...settings }) {
  const args = ["--lab", v, ...Object.entries(settings).flatMap(([name, value]) => ["--set", `${name}=${value}`])];
  const key = args.join();
  if (!runs.has(key))
    runs.set(
      key,
      command("evolve", ...args)
        .stdout.trim()
        .split("\n")
        .map(JSON.parse),
    );
  return runs.get(key);
}

/** Each takes a run of the evolution lab. */
export const labMeasures = {
  lead_over_random: (run) => run.at(-1).unseen - run.at(-1).random,
  early_share_of_gain: (run) => (run[24].unseen - run[0].unseen) / (run.at(-1).unseen - run[0].unseen),
  async open_share_of_winner(run) {
    const { fill, steps } = Object.fromEntries(
      tw.caves.describeLab().params.map((param) => [param.name, param.default]),
    );
    const level = await tw.generate("endless-cave", {
      params: { rule: run.at(-1).rule, fill, steps, finish: false, width: 72, height: 48 },
    });
    return metricsOf(level).open;
  },
};

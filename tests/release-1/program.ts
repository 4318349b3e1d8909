// A program written against release 1's JavaScript API. It must keep type-checking, and printing program.out.
import {
  compile,
  DownloadError,
  type Game,
  type GeneratorParams,
  gridOf,
  Input,
  InputError,
  Level,
  levelOfFootage,
  load,
  type RecipeOptions,
  type SearchOptions,
  type Tilewright,
  textOf,
} from "tilewright";

const say = (what: string, ...values: unknown[]): void => console.log(what, JSON.stringify(values));
const sum = (bytes: Iterable<number>): number => [...bytes].reduce((hash, byte) => (hash * 31 + byte) % 1000003, 7);
const tw: Tilewright = await load({ module: await compile() });

const ids =
  "quadtree bsp agent grammar dungeon-gan cave endless-cave patterns ngram markov platformer-gan lstm shapes wfc";
for (const id of ids.split(" ")) {
  const newest = await tw.generate(id, { seed: 7, params: { width: 40 } });
  const first = await tw.generate(id, { seed: 7, params: { width: 40 }, version: 1 });
  const isListed = tw.generators.some((generator) => generator.id === id);
  say(id, isListed, newest.width, tw.describe(id, 1).kind, first.link, sum(first.tiles), first instanceof Level);
}

const starter = await load({ module: await compile({ starter: true }) });
for (const id of ["bsp", "cave", "markov", "wfc"])
  say(`starter ${id}`, sum((await starter.generate(id, { version: 1 })).tiles));

const params: GeneratorParams["cave"] = { width: 24, height: 12, fill: 0.45 };
const options: RecipeOptions<"cave"> = { seed: "moss", params, version: 1 };
const cave = await tw.fromLink(`https://example.org/#${tw.link("cave", options).slice(1)}`);
say("cave", cave.text(), cave.text() === textOf(cave), cave.raw?.length, cave.notices, cave.labels, cave.stats);
const { recipe, problems } = tw.readLink("#g=cave&seed=moss&width=2&v=1");
say("readLink", recipe.id, recipe.version, recipe.seed, recipe.link, recipe.params.fill, problems.length);
const { completable, reason, metrics, route } = tw.evaluate(cave);
say("evaluate", completable, typeof reason, metrics.find(({ id }) => id === "path")?.value, route.length);
say("overlay", tw.overlay(cave, "regions").style, tw.overlay(cave, "distance").field.values.length);
say("trace", [...new Set((await tw.trace(cave.link)).map(({ line }) => line))]);
const view = { width: 8, height: 4, left: 0, top: 0, scale: 4, dark: false, originX: 0, originY: 0 };
say("paint", tw.paint(cave, view).length, tw.sprite("hero").length, tw.heap().used > 0);
say("edits", tw.listEdits(tw.addEdits("", [{ x: 1, y: 2 }], "#")));

const refusal = await tw.generate("cave", { params: { width: 1 } }).catch((error: Error) => error);
say("errors", refusal instanceof InputError, new InputError("mine").message, new DownloadError("lost").name);

for (const format of ["txt", "json", "csv", "png", "tmj", "tmx"] as const) {
  const files = tw.files.export(cave, format, "mine");
  const [first] = tw.files.read(files, "cave").levels;
  say(format, files[0]?.name, first?.format, first?.level.width, first?.level.link);
}

const flat = gridOf(["------", "------", "---o--", "XXXXXX"], "platformer");
const corpus = tw.learning.addCorpus([flat]);
const learned = await tw.generate("ngram", { params: { corpus, width: 16 }, version: 1 });
say("corpus", corpus, learned.text(), tw.learning.examples(learned.link).length, tw.learning.examples().length > 0);
say("project", tw.files.read([{ name: "p.json", bytes: tw.files.project(learned.link) }]).project?.link);
const markov = await tw.generate("markov", { params: { width: 30 }, version: 1 });
say("infer", tw.learning.infer(markov, { x: 5, y: 11, width: 2, height: 2 }).marginals.length);

const gan = tw.link("dungeon-gan", { params: { width: 24, height: 16 }, version: 1 });
const card = await tw.learning.modelCard(gan);
say("card", await tw.learning.prepare(gan), card.name, card.architecture, card.kind, card.weights);
const search: SearchOptions = { targets: { open: 0.6 }, generations: 1 };
const found = await tw.learning.search(gan, search, () => true);
say("search", found.generation, tw.readLink(found.link).recipe.params.finish, Object.keys(found.reached));
say("targets", tw.learning.searchTargets("dungeon")[0]?.name);

const lab = { population: 6, maps: 2 };
const rules = tw.caves.firstPopulation(lab);
const bred = tw.caves.breed(lab, 1, rules, tw.caves.scoreRules(lab, 1, rules));
say("lab", tw.caves.describeLab().id, bred.next.length, tw.caves.breedFavourites(lab, 1, rules.slice(0, 2)).length);
say("rule", tw.caves.describeRule("moore 1 >=5")[0]?.conditions[0]?.size);
say("cell", tw.caves.explainCell(cave.link, { x: 5, y: 5 }).checks);

const game: Game = tw.play.startGame(flat);
game.extend(flat);
for (let frame = 0; frame < 300; frame++) game.step(Input.right);
say("game", game.state().outcome, game.state().coins, game.scenery(0, 3).width);
game.delete();
const walker = tw.play.startWalker(cave);
say("walker", tw.play.moveWalker(walker, 0, 46).walker.steps, tw.play.fieldOfView(cave, walker, 3).width);

const [width, height] = [markov.width * 16, markov.height * 16];
tw.footage.addFrame({ width, height, data: tw.paint(markov, { ...view, width, height, scale: 16 }).slice() });
say("footage", levelOfFootage(tw.footage.finish(1, "tilewright")).width);
tw.footage.discard();

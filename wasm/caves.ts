import { asText, type Bindings } from "./bindings.js";
import type * as T from "./types.js";

/** Cave rules, and their evolution. Each method is pure, so any number of workers may share the scoring. */
export class Caves {
  readonly #core: Bindings;

  constructor(core: Bindings) {
    this.#core = core;
  }

  describeRule(text: string): T.RulePhase[] {
    return this.#core.describeRule(text);
  }

  /** By default, for the last generation. */
  explainCell(link: string, { x, y }: T.Point, generation = 1000): T.CellStory {
    return this.#core.explainCell(link, x, y, generation);
  }

  /** The parameters and presets of evolution. The methods below use the newest version, unless `params.v` names one. */
  describeLab(version?: number): T.GeneratorInfo {
    const labs: T.GeneratorInfo[] = JSON.parse(this.#core.describeLab());
    if (version !== undefined) this.firstPopulation({ v: version }); // refuses an unknown one
    return labs.findLast((lab) => lab.version === (version ?? lab.version)) as T.GeneratorInfo;
  }

  firstPopulation(params: T.Params): string[] {
    return this.#core.firstPopulation(asText(params));
  }

  scoreRules(params: T.Params, generation: number, rules: string[]): number[] {
    return this.#core.scoreRules(asText(params), generation, rules);
  }

  /** Scores on fixed maps that nothing is bred or chosen on. */
  scoreOnUnseenMaps(params: T.Params, rules: string[]): number[] {
    return this.#core.scoreOnUnseenMaps(asText(params), rules);
  }

  /** What random search tries in a generation, for the same budget as evolution. */
  randomRules(params: T.Params, generation: number): string[] {
    return this.#core.randomRules(asText(params), generation);
  }

  breed(params: T.Params, generation: number, rules: string[], scores: number[]): T.Generation {
    return this.#core.breed(asText(params), generation, rules, scores);
  }

  breedFavourites(params: T.Params, generation: number, rules: string[]): string[] {
    return this.#core.breedFavourites(asText(params), generation, rules);
  }
}

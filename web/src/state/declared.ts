// The page asks a generator's declaration what it can do. It knows no generator's id, and no parameter's name.
import type { Capabilities, GeneratorInfo, Params, ParamValue, Recipe } from "tilewright";
import { core } from "../engine/core.js";

export type Capability = keyof Capabilities;

/** The declaration of the recipe's own version. */
export function declarationOf({ id, version }: Pick<Recipe, "id" | "version">): GeneratorInfo {
  return core.describe(id, version);
}

export function can(recipe: Recipe | null, capability: Capability): boolean {
  return !!recipe && capability in declarationOf(recipe).capabilities;
}

/** The parameters that serve these capabilities, if the generator has them. */
export function paramsFor({ capabilities }: GeneratorInfo, ...wanted: Capability[]): string[] {
  return wanted.flatMap((capability) => capabilities[capability] ?? []);
}

/** The values of a capability's parameters, in the order that it lists them. */
export function valuesOf(recipe: Recipe, capability: Capability): (ParamValue | undefined)[] {
  return paramsFor(declarationOf(recipe), capability).map((name) => recipe.params[name]);
}

/** Values for a capability's parameters, in that order, as changes to a recipe. Empty without the capability. */
export function changing(info: GeneratorInfo, capability: Capability, ...values: ParamValue[]): Params {
  const names = paramsFor(info, capability).slice(0, values.length);
  return Object.fromEntries(names.map((name, i) => [name, values[i] as ParamValue]));
}

/** The same generator and version, with some changes. Throws for a value that a parameter cannot take. */
export function linkOf(recipe: Recipe, changes: Params = {}, seed: string | number = recipe.seed): string {
  return core.link(recipe.id, { version: recipe.version, seed, params: { ...recipe.params, ...changes } });
}

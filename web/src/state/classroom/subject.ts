import type { GeneratorInfo, Tilewright } from "tilewright";
import type { Step } from "./format.js";

/** The declaration that a step's controls come from, if that is not its level's. */
export function viewDeclarationOf({ page }: Pick<Step, "page">, engine: Tilewright): GeneratorInfo | undefined {
  if (page?.view === "lab") return engine.caves.describeLab();
  if (page?.view !== "train") return undefined;
  const { id, version } = engine.training.readLink(page.train ?? "").recipe;
  return engine.training.describe(id, version);
}

import type { Editors } from "./ui/form/ParamControls.js";
import { lazy } from "./ui/lazy.js";

/** The features' own controls, by the name that a parameter declares as its `editor`. */
export const editors: Editors = {
  sample: lazy(() => import("./brush/SampleEditor.js")),
  corpus: lazy(() => import("./files/CorpusControl.js")),
  model: lazy(() => import("./neural/ModelTools.js")),
  rerolls: lazy(() => import("./neural/Rerolls.js")),
  search: lazy(() => import("./neural/SearchResult.js")),
  grammar: lazy(() => import("./controls/GrammarEditor.js")),
  program: lazy(() => import("./program/ProgramEditor.js")),
  context: lazy(() => import("./controls/ContextEditor.js")),
  weights: lazy(() => import("./controls/WeightsEditor.js")),
  rule: lazy(() => import("./controls/RuleEditor.js")),
};

import type { ComponentType } from "preact";
import { Playground } from "./stage/Playground.js";
import { lazy } from "./ui/lazy.js";

/** The page's views, by their `ui.view` key. */
export const views: { key?: string; label: string; View: ComponentType }[] = [
  { label: "Playground", View: Playground },
  { key: "lab", label: "Evolve", View: lazy(() => import("./lab/Lab.js")) },
];

import type { ComponentType } from "preact";
import { Playground } from "./stage/Playground.js";
import { lazyWithWholeEngine } from "./ui/lazy.js";

/** The page's views, by their `ui.view` key. */
export const views: { key?: string; label: string; View: ComponentType }[] = [
  { label: "Playground", View: Playground },
  { key: "lab", label: "Evolve", View: lazyWithWholeEngine(() => import("./lab/Lab.js")) },
];

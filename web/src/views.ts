import type { ComponentType } from "preact";
import { Playground } from "./stage/Playground.js";
import { lazy, lazyWithWholeEngine } from "./ui/lazy.js";

/** The page's views, by their `ui.view` key. */
export const views: { key?: string; label: string; View: ComponentType }[] = [
  { label: "Playground", View: Playground },
  { key: "lessons", label: "Lessons", View: lazy(() => import("./lessons/LessonList.js")) },
  { key: "compare", label: "Compare", View: lazy(() => import("./compare/Compare.js")) },
  { key: "lab", label: "Evolve", View: lazyWithWholeEngine(() => import("./lab/Lab.js")) },
];

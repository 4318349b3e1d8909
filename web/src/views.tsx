// Where the features meet: each view is put together here, so that no feature imports another.

import { computed } from "@preact/signals";
import type { ComponentType, VNode } from "preact";
import lab from "#built/lab.json";
import { Sidebar } from "./controls/Sidebar.js";
import { Metrics } from "./stage/Metrics.js";
import { Stage } from "./stage/Stage.js";
import { Timeline } from "./stage/Timeline.js";
import { type PageKeys, pageKeys } from "./state/address.js";
import { type Problem, problem } from "./state/problem.js";
import { isWorking, level } from "./state/session.js";
import type { ToolName } from "./state/tools.js";
import { lazy, lazyWithWholeEngine } from "./ui/lazy.js";

const LessonPanel = lazy(() => import("./lessons/LessonPanel.js"));
const OpenedPanel = lazy(() => import("./files/OpenedPanel.js"));
const Play = lazyWithWholeEngine(() => import("./play/Play.js"));
const Infer = lazy(() => import("./brush/Infer.js"));
const Brush = lazy(() => import("./brush/Brush.js"));
const Styles = lazy(() => import("./brush/Styles.js"));
const Compare = lazyWithWholeEngine(() => import("./compare/Compare.js"));
const Lab = lazyWithWholeEngine(() => import("./lab/Lab.js"));
const Train = lazyWithWholeEngine(() => import("./train/Train.js"));
const ExampleEditor = lazy(() => import("./brush/ExampleEditor.js"));

const isFromFile = computed(() => level.value?.link === "" && !isWorking.value && !problem.value?.remedy);

function Lesson(): VNode | null {
  return pageKeys.value.lesson ? <LessonPanel /> : null;
}

function Settings(): VNode {
  return isFromFile.value ? <OpenedPanel /> : <Sidebar lesson={<Lesson />} />;
}

function ToolPanel({ name }: { name: Exclude<ToolName, "look"> }): VNode {
  if (name === "draw") return <Brush />;
  if (name === "infer") return <Infer />;
  if (name === "styles") return <Styles />;
  return <Play key={name} watching={name === "solution"} />;
}

function Playground(): VNode {
  return (
    <main class="playground">
      <Settings />
      <div class="bench">
        <Stage ToolPanel={ToolPanel} />
        <Timeline />
        <Metrics />
      </div>
    </main>
  );
}

function missingExamples({ train }: PageKeys): Problem | undefined {
  const details = ["The examples are too large for it. Send their files with it, or save the model and send that."];
  return train?.includes("=file:") ? { title: "This link does not hold your examples", details } : undefined;
}

interface View {
  key?: string;
  label: string;
  View: ComponentType;
  /** The keys that it starts with when it is chosen, unless the address has them. */
  fresh?: PageKeys;
  /** It does not show the playground's level, so there is none to save. */
  hidesLevel?: boolean;
  /** What a link to it leaves out, if anything. */
  caveat?(keys: PageKeys): Problem | undefined;
}

/** The page's views, by their `ui.view` key. The first is for any other key too. */
export const views: [View, ...View[]] = [
  { label: "Playground", View: Playground },
  { key: "lessons", label: "Lessons", View: lazy(() => import("./lessons/LessonList.js")) },
  { key: "compare", label: "Compare", View: () => <Compare sidebar={<Settings />} /> },
  { key: "lab", label: "Evolve", fresh: { lab: `v=${lab.version}` }, View: () => <Lab lesson={<Lesson />} /> },
  {
    key: "train",
    label: "Train",
    View: () => <Train lesson={<Lesson />} Drawing={ExampleEditor} />,
    hidesLevel: true,
    caveat: missingExamples,
  },
];

export const shownView = computed(() => views.find(({ key }) => key === pageKeys.value.view) ?? views[0]);

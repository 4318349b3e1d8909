import type { VNode } from "preact";
import { Sidebar } from "../controls/Sidebar.js";
import { Metrics } from "./Metrics.js";
import { Stage } from "./Stage.js";
import { Timeline } from "./Timeline.js";

export function Playground(): VNode {
  return (
    <main class="playground">
      <Sidebar />
      <Stage />
      <Timeline />
      <Metrics />
    </main>
  );
}

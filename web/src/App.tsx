import type { VNode } from "preact";
import { Sidebar } from "./controls/Sidebar.js";
import { Header } from "./Header.js";
import { Metrics } from "./stage/Metrics.js";
import { Stage } from "./stage/Stage.js";
import { Timeline } from "./stage/Timeline.js";
import { Messages } from "./ui/Messages.js";

export function App(): VNode {
  return (
    <>
      <Header />
      <main class="playground">
        <Sidebar />
        <Stage />
        <Timeline />
        <Metrics />
      </main>
      <Messages />
    </>
  );
}

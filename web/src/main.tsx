import { effect } from "@preact/signals";
import { render } from "preact";
import { textOf } from "tilewright";
import { App } from "./App.js";
import { viewer } from "./canvas/mainViewer.js";
import { listenForClicker } from "./clicker.js";
import { editors } from "./editors.js";
import { engineHolds, needWholeEngine, startEngine } from "./engine/core.js";
import { keepForOffline } from "./offline.js";
import { pageKeys } from "./state/address.js";
import { listenForFiles } from "./state/intake.js";
import { addressedLink, followAddress, level } from "./state/session.js";
import { provideEditors } from "./ui/form/ParamControls.js";

// The smallest module that uses a SIMD instruction.
const simdProbe = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 10, 1, 8, 0, 65, 0, 253, 15, 253, 98, 11,
];
const needNewerBrowser =
  "This browser cannot run WebAssembly with SIMD, which Tilewright needs. Please use Chrome or Edge 95, Firefox 114, Safari 16.4, or anything newer.";

async function startEngineForAddress(): Promise<void> {
  await startEngine(addressedLink());
  if (!engineHolds(addressedLink())) await needWholeEngine(); // the address changed meanwhile
}

async function start(): Promise<void> {
  if (typeof WebAssembly !== "object" || !WebAssembly.validate(new Uint8Array(simdProbe)))
    throw new Error(needNewerBrowser);
  await startEngineForAddress().catch((error: Error) => {
    throw new Error(
      error.name === "CompileError" ? needNewerBrowser : `${error.message} Check the connection, then reload.`,
    );
  });
  provideEditors(editors);
  followAddress();
  listenForFiles();
  listenForClicker();
  // For the console, and for tests: the tiles on screen.
  Object.assign(window, { tilewright: { text: (): string => (viewer.scene ? textOf(viewer.scene.grid) : "") } });
  const root = document.getElementById("app") as HTMLElement;
  root.replaceChildren();
  render(<App />, root);
  // Only after the first level, which should have the connection to itself. An embedded page stores nothing.
  const stop = effect(() => {
    if (!level.value || pageKeys.value.layout === "embed") return;
    setTimeout(() => stop());
    void keepForOffline();
  });
}

start().catch((error: Error) => document.getElementById("status")?.replaceChildren(error.message));

import { effect } from "@preact/signals";
import { render } from "preact";
import { textOf } from "tilewright";
import { host } from "#host";
import { App } from "./App.js";
import { viewer } from "./canvas/mainViewer.js";
import { listenForClicker } from "./clicker.js";
import { editors } from "./editors.js";
import { engineHolds, needWholeEngine, startEngine } from "./engine/core.js";
import { keepForOffline } from "./offline.js";
import { isBrowserNewEnough, showTooOld } from "./old-browsers.js";
import { pageKeys } from "./state/address.js";
import { askForRoom } from "./state/home.js";
import { listenForFiles } from "./state/intake.js";
import { addressedLink, followAddress, level } from "./state/session.js";
import { provideEditors } from "./ui/form/ParamControls.js";

async function startEngineForAddress(): Promise<void> {
  await startEngine(addressedLink());
  if (!engineHolds(addressedLink())) await needWholeEngine(); // the address changed meanwhile
}

async function start(): Promise<void> {
  if (!isBrowserNewEnough()) return showTooOld();
  try {
    await startEngineForAddress();
  } catch (error) {
    if (error instanceof WebAssembly.CompileError) return showTooOld();
    throw new Error(`${(error as Error).message}${host.isSite ? " Check the connection, then reload." : ""}`);
  }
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
    void askForRoom();
    if (host.isSite) void keepForOffline();
  });
}

start().catch((error: Error) => document.getElementById("status")?.replaceChildren(error.message));

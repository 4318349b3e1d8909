import { announce } from "./state/problem.js";

/**
 * Stores the whole site, models included. A new version waits until every tab of the old one is closed,
 * so no page ever runs on a mix of the two.
 */
export async function keepForOffline(): Promise<void> {
  try {
    const registration = await navigator.serviceWorker.register("./sw.js");
    const isUpdate = (): boolean => !!navigator.serviceWorker.controller;
    const mentionUpdate = (): void =>
      announce("A new version is ready. It starts once all Tilewright tabs are closed.");
    if (isUpdate() && registration.waiting) mentionUpdate();
    registration.addEventListener("updatefound", () => {
      const arriving = registration.installing;
      arriving?.addEventListener("statechange", () => isUpdate() && arriving.state === "installed" && mentionUpdate());
    });
  } catch {
    // Private windows and plain http have no service workers. The page then works online only.
  }
}

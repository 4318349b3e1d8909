// The memory of a browser tab that trains at the defaults: the page, its workers and its reports. It reads Linux's /proc.
import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import type { Tilewright } from "tilewright";
import { chromiumOptions, serveLocally } from "../scripts/browsers.js";
import { type Row, within } from "./timing.js";

/** What the process holds itself. The browser's program, which all tabs share, is left out. */
function megabytesOf(process: number): number {
  const status = readFileSync(`/proc/${process}/status`, "utf8");
  return [...status.matchAll(/^Rss(?:Anon|Shmem):\s+(\d+)/gm)].reduce((sum, [, kB]) => sum + Number(kB) / 1024, 0);
}

async function peakOf(url: string): Promise<number> {
  const browser = await chromium.launch(chromiumOptions);
  const tab = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
  await tab.goto(url);
  await tab.locator(".transport").getByRole("button", { name: "Train" }).click();
  const session = await browser.newBrowserCDPSession();
  let peak = 0;
  // Not a locator, which would fill the tab with the tester's own scripts.
  while (!(await tab.evaluate('document.querySelector(".scrubber")?.textContent.includes("Done")'))) {
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    peak = Math.max(peak, ...processInfo.filter(({ type }) => type === "renderer").map(({ id }) => megabytesOf(id)));
    await tab.waitForTimeout(200);
  }
  await browser.close();
  return peak;
}

export async function* tabMemory(tw: Tilewright): AsyncGenerator<Row> {
  const server = await serveLocally("build/site");
  for (const { id } of tw.training.trainers())
    yield within(
      `Peak memory of a tab that trains ${id}`,
      await peakOf(`${server.url}#ui.view=train&ui.train=${id}`),
      256,
      "MB",
    );
  server.close();
}

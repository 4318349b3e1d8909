import { chromium, type Page } from "@playwright/test";
import type { Tilewright } from "tilewright";
import { chromiumOptions, serveLocally } from "../scripts/browsers.js";
import { inMs, type Row } from "./timing.js";

const FRAME_MS = 1000 / 60;
const LONG_TASK_MS = 50;
/** These may take longer than a frame, if they show progress within 100 ms. */
const STREAMING = ["lstm", "wfc"];

// These run in the page. They are text because the TypeScript runner would add helpers that the page lacks.
/** From a slider's input event until the canvas holds the new level. The wait for the screen's next refresh is left out. */
const SLIDER_TO_PAINT = `(async () => {
  const slider = document.querySelector(".sidebar input[type=range]");
  const start = slider.valueAsNumber;
  const put = CanvasRenderingContext2D.prototype.putImageData;
  
  window.requestAnimationFrame = (draw) => { const channel = new MessageChannel(); channel.port1.onmessage = draw; channel.port2.postMessage(0); return 1; };
  const times = [];
  for (let i = 0; i < 45; i++) {
    const before = tilewright.text();
    let painted = 0;
    CanvasRenderingContext2D.prototype.putImageData = function (...args) { put.apply(this, args); painted = performance.now(); };
    const step = Number(slider.step) * (slider.max > 20 ? 3 : 1);
    slider.value = start + (i % 2 ? 0 : slider.max == 4 ? -1 : step * (1 + i % 5));
    const moved = performance.now();
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    do await new Promise((resolve) => setTimeout(resolve, 90)); while (document.querySelector(".working"));
    if (i >= 5 && tilewright.text() !== before) times.push(painted - moved);
  }
  return times.sort((a, b) => a - b)[Math.floor(times.length * 0.9)];
})()`;
/** The longest gap between the turns of a timer that asks for every millisecond. */
const WATCH_TASKS = `{
  window.longest = 0;
  let last = performance.now();
  setInterval(() => { const now = performance.now(); longest = Math.max(longest, now - last); last = now; }, 1);
}`;

async function drag(page: Page, selector: string): Promise<void> {
  const box = await page.locator(selector).first().boundingBox();
  if (!box) throw new Error(`${selector} is not on the page`);
  for (let pass = 0; pass < 4; pass++) {
    await page.mouse.move(box.x + box.width * 0.2, box.y + box.height / 2);
    await page.mouse.down();
    await page.mouse.move(box.x + box.width * 0.6, box.y + box.height / 2, { steps: 30 });
    await page.mouse.up();
  }
}

const scenarios: [what: string, link: string, act: (page: Page) => Promise<void>][] = [
  ["dragging a slider", "g=quadtree&seed=1&v=2", (page) => drag(page, ".sidebar input[type=range]")],
  ["panning an endless cave", "g=endless-cave&seed=1&v=1", (page) => drag(page, ".level-canvas")],
  [
    "evolving",
    "g=cave&seed=1&v=2&ui.view=lab&ui.lab=v%3D2",
    (page) =>
      page
        .getByRole("button", { name: "Start evolving" })
        .click()
        .then(() => page.waitForTimeout(4000)),
  ],
  [
    "showing and panning a 2048×2048 map",
    "g=quadtree&seed=1&width=2048&height=2048&v=2",
    async (page) => {
      await page.getByRole("button", { name: "New seed" }).click();
      await page.waitForTimeout(2000);
      for (let i = 0; i < 10; i++) await page.locator(".level-canvas").press("+");
      await drag(page, ".level-canvas");
    },
  ],
];

export async function* page(tw: Tilewright): AsyncGenerator<Row> {
  const server = await serveLocally("build/site");
  const browser = await chromium.launch(chromiumOptions);
  const open = async (link: string): Promise<Page> => {
    const tab = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
    await tab.goto(`${server.url}#${link}`);
    await tab.waitForSelector(".metrics dd, .chart");
    await tab.waitForTimeout(300);
    return tab;
  };
  for (const { id } of tw.generators) {
    const tab = await open(tw.link(id).slice(1));
    const ms: number = await tab.evaluate(SLIDER_TO_PAINT);
    yield {
      what: `${id}: slider to paint, 9 times in 10`,
      ours: inMs(ms),
      peer: "one 60 Hz frame",
      ratio: ms / FRAME_MS,
      atMost: STREAMING.includes(id) ? undefined : 1,
    };
    await tab.close();
  }
  for (const [what, link, act] of scenarios) {
    const tab = await open(link);
    await tab.evaluate(WATCH_TASKS);
    await act(tab);
    const ms: number = await tab.evaluate("longest");
    yield {
      what: `Longest main-thread pause, ${what}`,
      ours: inMs(ms),
      peer: inMs(LONG_TASK_MS),
      ratio: ms / LONG_TASK_MS,
      atMost: 1,
    };
    await tab.close();
  }
  await browser.close();
  server.close();
}

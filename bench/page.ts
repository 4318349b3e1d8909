// The page in Chromium, on its real frames: how soon each slider repaints, the longest task, and the pace of play.
import { type Browser, chromium, type Locator, type Page } from "@playwright/test";
import type { Tilewright } from "tilewright";
import { chromiumOptions, serveLocally } from "../scripts/browsers.js";
import { inMs, type Row, within } from "./timing.js";

const LONG_TASK_MS = 50;
/** These may take longer than two frames, if they show something new in each. */
const STREAMING = ["endless-cave", "lstm", "wfc"];
const STREAMING_MS = 50;

interface SliderTimes {
  name: string;
  /** Each is the ninth of ten moves, from the quickest. */
  frames: number;
  ms: number;
  framesToFirst: number;
}

// These run in the page. They are text because the TypeScript runner would add helpers that the page lacks.
/**
 * Moves each slider to ten places within a tenth of its range from where it starts, each at any moment of a frame.
 * A level that is painted before the next frame begins counts as 1.
 */
const MOVE_EVERY_SLIDER = `(async () => {
  for (const details of document.querySelectorAll(".sidebar details")) details.open = true;
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
  await sleep(200);
  let frames = 0, paints = [];
  const put = CanvasRenderingContext2D.prototype.putImageData;
  CanvasRenderingContext2D.prototype.putImageData = function (...args) {
    put.apply(this, args);
    if (this.canvas.matches(".level-canvas")) paints.push({ at: performance.now(), frames });
  };
  // A frame is counted once it is over, so that a paint in one of its own callbacks is part of it.
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => frames++;
  requestAnimationFrame(function count() { requestAnimationFrame(count); port2.postMessage(0); });
  const move = async (slider, value) => {
    paints = [];
    const start = { at: performance.now(), frames };
    slider.value = value;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    for (let seen = -1; seen < paints.length || document.querySelector(".working"); await sleep(45)) seen = paints.length;
    await sleep(Math.random() * 17);
    if (paints.length === 0) return [];
    const [first, last] = [paints[0], paints.at(-1)];
    return [{ ms: last.at - start.at, frames: last.frames - start.frames + 1, framesToFirst: first.frames - start.frames + 1 }];
  };
  const results = [];
  for (const slider of document.querySelectorAll(".sidebar input[type=range]")) {
    const [start, min, max, step] = [slider.value, slider.min, slider.max, slider.step || 1].map(Number);
    const reach = Math.max(step, (max - min) / 10);
    const [low, high] = [Math.max(min, start - reach), Math.min(max, start + reach)];
    const moves = [];
    for (const tenth of [0, 9, 1, 8, 2, 7, 3, 6, 4, 9]) moves.push(...(await move(slider, low + ((high - low) * tenth) / 9)));
    await move(slider, start);
    const ninth = (key) => moves.map((one) => one[key]).sort((a, b) => a - b)[Math.ceil(0.9 * moves.length) - 1];
    const name = slider.closest("[data-param]")?.dataset.param ?? "";
    if (moves.length > 0) results.push({ name, frames: ninth("frames"), ms: ninth("ms"), framesToFirst: ninth("framesToFirst") });
  }
  return results;
})()`;
/** The browser reports each task of 50 ms or more. */
const WATCH_TASKS = `{
  window.longest = 0;
  new PerformanceObserver((list) => {
    for (const { duration } of list.getEntries()) longest = Math.max(longest, duration);
  }).observe({ type: "longtask" });
}`;
const FRAMES_A_SECOND = `new Promise((resolve) => {
  let frames = 0;
  const start = performance.now();
  requestAnimationFrame(function count(now) {
    if (now - start < 4000) requestAnimationFrame(count, frames++);
    else resolve((1000 * frames) / (now - start));
  });
})`;

type Box = { x: number; y: number; width: number; height: number };

async function boxOf(target: Locator): Promise<Box> {
  const box = await target.first().boundingBox();
  if (!box) throw new Error(`${target} is not on the page`);
  return box;
}

async function drag(page: Page, box: Box): Promise<void> {
  for (let pass = 0; pass < 2; pass++) {
    await page.mouse.move(box.x + box.width * 0.2, box.y + box.height / 2);
    await page.mouse.down();
    await page.mouse.move(box.x + box.width * 0.6, box.y + box.height / 2, { steps: 30 });
    await page.mouse.up();
  }
}

const click = (page: Page, box: Box): Promise<void> => page.mouse.click(box.x + box.width / 2, box.y + box.height / 2);
const buttonOf = (page: Page, name: string): Promise<Box> => boxOf(page.getByRole("button", { name }));

/** Finds its controls, and returns what to do with them. Playwright's search runs in the page, and must not be timed. */
type Scenario = (page: Page) => Promise<() => Promise<void>>;

const dragging =
  (selector: string): Scenario =>
  async (page) => {
    const box = await boxOf(page.locator(selector));
    return () => drag(page, box);
  };

const evolving: Scenario = async (page) => {
  const start = await buttonOf(page, "Start evolving");
  return () => click(page, start).then(() => page.waitForTimeout(4000));
};

const exploring: Scenario = async (page) => {
  const [newSeed, canvas] = [await buttonOf(page, "New seed"), await boxOf(page.locator(".level-canvas"))];
  return async () => {
    await click(page, newSeed);
    await page.waitForTimeout(2000);
    await click(page, canvas);
    for (let i = 0; i < 10; i++) await page.keyboard.press("+");
    await drag(page, canvas);
  };
};

const scenarios: [what: string, link: string, prepare: Scenario][] = [
  ["dragging a slider", "g=quadtree&seed=1&v=2", dragging(".sidebar input[type=range]")],
  ["panning an endless cave", "g=endless-cave&seed=1&v=1", dragging(".level-canvas")],
  ["evolving", "g=cave&seed=1&v=2&ui.view=lab&ui.lab=v%3D2", evolving],
  ["showing and panning a 2048×2048 map", "g=quadtree&seed=1&width=2048&height=2048&v=2", exploring],
];

async function* inBrowser(rows: (open: (link: string) => Promise<Page>) => AsyncGenerator<Row>): AsyncGenerator<Row> {
  const server = await serveLocally("build/site");
  const browser: Browser = await chromium.launch(chromiumOptions);
  let tab: Page | undefined;
  yield* rows(async (link) => {
    await tab?.close();
    tab = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
    await tab.goto(`${server.url}#${link}`);
    await tab.waitForSelector(".metrics dd, .chart");
    await tab.waitForTimeout(300);
    return tab;
  });
  await browser.close();
  server.close();
}

/** A row for each generator, with its slowest slider. ONLY=wfc,cave measures just those. */
export const sliders = (tw: Tilewright): AsyncGenerator<Row> =>
  inBrowser(async function* (open) {
    for (const { id } of tw.generators.filter((info) => process.env.ONLY?.split(",").includes(info.id) ?? true)) {
      const all: SliderTimes[] = await (await open(tw.link(id).slice(1))).evaluate(MOVE_EVERY_SLIDER);
      const streams = STREAMING.includes(id);
      const isQuick = (one: SliderTimes): boolean => (streams ? one.ms <= STREAMING_MS : one.frames <= 2);
      const worst = all.toSorted((a, b) => (streams ? 0 : b.frames - a.frames) || b.ms - a.ms)[0] as SliderTimes;
      const first = Math.max(...all.map(({ framesToFirst }) => framesToFirst));
      const what = `${id}: ${all.filter(isQuick).length} of ${all.length} sliders in time; slowest \`${worst.name}\``;
      const row = streams ? within(what, worst.ms, STREAMING_MS, "ms") : within(what, worst.frames, 2, "frames");
      yield { ...row, ours: `${worst.frames} frames, ${inMs(worst.ms)}; something new by frame ${first}` };
    }
  });

export const tasks = (): AsyncGenerator<Row> =>
  inBrowser(async function* (open) {
    for (const rate of [1, 4]) {
      for (const [what, link, prepare] of scenarios) {
        const tab = await open(link);
        const act = await prepare(tab);
        await (await tab.context().newCDPSession(tab)).send("Emulation.setCPUThrottlingRate", { rate });
        await tab.evaluate(WATCH_TASKS);
        await act();
        const ms: number = await tab.evaluate("longest");
        const row = within(
          `Longest task, ${what}${rate > 1 ? `, CPU slowed ${rate} times` : ""}`,
          ms,
          LONG_TASK_MS,
          "ms",
        );
        yield ms > 0 ? row : { ...row, ours: `under ${LONG_TASK_MS} ms` };
      }
    }
  });

export const play = (): AsyncGenerator<Row> =>
  inBrowser(async function* (open) {
    for (const [what, link, start] of [
      ["a platformer", "g=patterns&seed=1&v=2", "Watch the solver"],
      ["a dungeon", "g=bsp&seed=1&v=2", "Show solution"],
    ] as const) {
      const tab = await open(link);
      await click(tab, await buttonOf(tab, start));
      await tab.waitForSelector(".score");
      await tab.waitForTimeout(1000);
      const rate: number = await tab.evaluate(FRAMES_A_SECOND);
      yield { what: `Frames a second, ${what}`, ours: rate.toFixed(1), peer: "60", ratio: rate / 60, atLeast: 0.97 };
    }
  });

// What the page downloads, and how it copes when that is slow or fails.
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { declarations, isNewest, native } from "../../scripts/native.js";
import { button, expect, hashOf, open, requestsOf, settled, shownText, test } from "./support.js";

const BUDGET = 250_000;
const gzipped = (files) => files.reduce((sum, file) => sum + gzipSync(readFileSync(`build${file}`)).length, 0);

test("the first level comes with no click and no model, within the budget", async ({ page }) => {
  const requested = requestsOf(page);
  await open(page);
  expect(await hashOf(page)).toMatch(/^#g=quadtree&seed=/);
  expect(requested().join()).toMatch(/worker/);
  expect(requested().join()).not.toMatch(/safetensors/);
  console.log(`first level: ${gzipped(requested())} bytes gzipped`);
  expect(gzipped(requested())).toBeLessThan(BUDGET);
});

for (const { id, version, module } of declarations().filter((info) => isNewest(info) && info.module !== "whole")) {
  test(`a link to ${id} needs only its own starter, within the budget but for its weights`, async ({ page }) => {
    const requested = requestsOf(page);
    await open(page, `#g=${id}&seed=1&v=${version}`);
    expect(requested().filter((file) => file.endsWith(".wasm"))).toEqual([
      expect.stringContaining(`starter-${module}-`),
    ]);
    const bytes = gzipped(requested().filter((file) => !file.endsWith(".safetensors")));
    console.log(`${id}: ${bytes} bytes gzipped, and ${gzipped(requested()) - bytes} of weights`);
    expect(bytes).toBeLessThan(BUDGET);
  });
}

/** Holds back each matching request by `ms`, and counts them. */
async function delay(context, pattern, ms) {
  const seen = { count: 0 };
  await context.route(pattern, async (route) => {
    seen.count++;
    await sleep(ms);
    await route.continue().catch(() => {}); // its worker may have gone
  });
  return seen;
}

/** Moves a slider every few frames, and does not stop until `until` holds in the page. */
const keepSliding = (page, name, until) =>
  page.getByRole("slider", { name, exact: true }).evaluate(async (slider, wanted) => {
    for (let turn = 0; !new RegExp(wanted).test(window.tilewright.text().slice(0, 5000)); turn++) {
      slider.value = 0.5 + (turn % 40) / 100;
      slider.dispatchEvent(new Event("input", { bubbles: true }));
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }, until);

test("on a slow connection, a slider that keeps moving gets a level, from one download", async ({ page, context }) => {
  const workers = await delay(context, /worker-/, 1500);
  const models = await delay(context, /\.safetensors$/, 2500);
  await page.goto("./#g=dungeon-gan&seed=1&v=2");
  await keepSliding(page, "Variety", "#");
  await settled(page);
  await expect.poll(async () => native("generate", "--link", page.url()) === (await shownText(page))).toBe(true);
  expect([models.count, workers.count <= 3]).toEqual([1, true]);
});

test("a slider that keeps moving gets a level even if each takes longer than the lane's patience", async ({
  page,
  context,
}) => {
  await context.route(/worker-/, async (route) => {
    // A slow device: each call to the engine takes 600 ms more.
    const slowly = `const listen = MessagePort.prototype.addEventListener;
      MessagePort.prototype.addEventListener = function (...args) {
        listen.call(this, "message", () => { for (const end = Date.now() + 600; Date.now() < end; ); });
        listen.apply(this, args);
      };`;
    const response = await route.fetch();
    await route.fulfill({ response, body: slowly + (await response.text()) });
  });
  await page.goto("./#g=quadtree&seed=1&v=2");
  await keepSliding(page, "Split chance", "#");
  expect(await shownText(page)).toContain("<");
  await context.unrouteAll({ behavior: "ignoreErrors" }); // another worker may be on its way
});

test("a level that needs no download does not wait for an earlier one that does", async ({ page, context }) => {
  await context.route(/\.safetensors$/, () => {});
  await page.goto("./#g=dungeon-gan&seed=1&v=2");
  await expect(page.locator(".working")).toBeVisible();
  await page.goto("./#g=bsp&seed=1&v=2");
  await expect.poll(() => shownText(page)).toBe(native("generate", "bsp"));
});

test("the gallery opens before the other generators have come, and a failed download can be tried again", async ({
  page,
  context,
}) => {
  await open(page, "#g=bsp&seed=moss&v=2");
  const before = await shownText(page);
  const held = [];
  await context.route(/tilewright-.*\.wasm$/, (route) => held.push(route));
  await button(page, /^Generator:/).click();
  await button(page, /Cellular cave/).click();
  await expect(page.getByText("Downloading the generator")).toBeVisible();
  await expect(page.locator("[inert] #seed")).toHaveCount(1);
  await held[0].abort();
  await expect(page.getByRole("alert")).toContainText("Could not download the generators");
  expect(await shownText(page)).toBe(before);
  await context.unrouteAll();
  await button(page, "Try again").click();
  await expect.poll(() => shownText(page)).toBe(native("generate", "cave", "--seed", "moss"));
});

test("a view whose module failed to download can be tried again", async ({ page, context }) => {
  await open(page);
  await context.route(/tilewright-.*\.wasm$/, (route) => route.abort(), { times: 1 });
  await button(page, "Evolve").click();
  await button(page, "Try again").click();
  await expect(button(page, "Start evolving")).toBeVisible();
});

test("a model that arrived damaged is downloaded again", async ({ page, context }) => {
  await context.route(/\.safetensors$/, (route) => route.fulfill({ body: "<p>Sign in to the Wi-Fi</p>" }), {
    times: 1,
  });
  await page.goto("./#g=lstm&seed=1&width=20&v=1");
  await expect(page.getByRole("alert")).toContainText("arrived damaged");
  await button(page, "Try again").click();
  await settled(page);
});

test("chunks that failed are asked for again", async ({ page, context }) => {
  let started = 0;
  // The first worker makes the link's own level. The pool's come after it.
  await context.route(/worker-/, (route) => (started++ === 0 ? route.continue() : route.abort()));
  await page.goto("./#g=endless-cave&seed=moss&v=1");
  await expect(page.locator(".toast")).toContainText("Trying again");
  expect(await shownText(page)).toMatch(/^[ \n]+$/);
  await context.unrouteAll();
  await expect.poll(() => shownText(page)).toMatch(/^[^ ]+$/);
});

test("a dialog or view says that it is downloading, and still opens after a failure is dismissed", async ({
  page,
  context,
}) => {
  await open(page);
  const held = [];
  await context.route(/tilewright-.*\.wasm$/, (route) => held.push(route));
  for (const name of ["Save", "Save", "Compare"]) {
    await button(page, name).click();
    await expect(page.getByText("Downloading…")).toBeVisible();
    await held.pop().abort();
    await button(page, "Dismiss").click();
  }
  await context.unrouteAll();
  await button(page, "Try again").click();
  await expect(button(page, "Many seeds")).toBeVisible();
});

// Limits that Safari and iOS document, imposed on Chromium. tests/package/flows.test.ts runs WebKit itself.
import { PNG } from "pngjs";
import { load } from "../../wasm/index.js";
import { shareRight } from "../api/recording.js";
import { button, drop, expect, hashOf, open, shownText, test } from "./support.js";

const LINK = "#g=cave&seed=moss&v=2";

/** Counts history calls. While `window.refusal` is set, they throw as in Safari, or do nothing as in Chromium. */
const watchHistory = (page) =>
  page.addInitScript(() => {
    window.calls = { pushState: 0, replaceState: 0 };
    for (const name of Object.keys(window.calls)) {
      const call = history[name].bind(history);
      history[name] = (...args) => {
        if (window.refusal === "throws") throw new DOMException("Too many calls", "SecurityError");
        if (window.refusal) return;
        window.calls[name]++;
        call(...args);
      };
    }
  });

test("a held arrow key is one history entry, and few calls", async ({ page }) => {
  await watchHistory(page);
  await open(page, "#g=cave&seed=moss&fill=0.1&v=2");
  await page.getByRole("slider", { name: "Starting rock" }).focus();
  const started = Date.now();
  for (let repeat = 0; repeat < 35; repeat++) await page.keyboard.down("ArrowRight");
  await page.keyboard.up("ArrowRight");
  await expect(page).toHaveURL(/fill=0\.45/);
  const { pushState, replaceState } = await page.evaluate(() => window.calls);
  expect(pushState).toBe(1);
  expect(replaceState).toBeLessThanOrEqual(1 + (100 * (Date.now() - started)) / 30_000);
  await page.goBack();
  await expect(page).toHaveURL(/fill=0\.1&/);
});

for (const refusal of ["throws", "is ignored"]) {
  test(`a history call that ${refusal} loses nothing`, async ({ page }) => {
    await watchHistory(page);
    await open(page, LINK);
    await page.evaluate((how) => Object.assign(window, { refusal: how }).refusal, refusal);
    const levels = [await shownText(page)];
    for (const _ of [1, 2]) {
      await button(page, "New seed").click();
      await expect.poll(() => shownText(page)).not.toBe(levels[0]);
      levels.unshift(await shownText(page));
    }
    const seed = await page.getByLabel("Seed", { exact: true }).inputValue();
    await button(page, "Share").click();
    await expect(page.getByRole("textbox", { name: "Link", exact: true })).toHaveValue(new RegExp(seed));
    expect(await hashOf(page)).toBe(LINK);
    await expect(page.getByRole("alert")).toHaveCount(0);

    await page.evaluate(() => delete window.refusal);
    await expect(page).toHaveURL(new RegExp(seed));
    for (const level of levels.slice(1)) {
      await page.goBack();
      await expect.poll(() => shownText(page)).toBe(level);
    }
  });
}

test("the file input is in the document while it is open", async ({ page }) => {
  await open(page, LINK);
  await button(page, "Open").click();
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Choose files").click()]);
  expect(await chooser.element().evaluate((input) => input.isConnected)).toBe(true);
  await chooser.setFiles("tests/fixtures/levels/platformer.txt");
  await expect(page.getByLabel("Kind of level")).toBeVisible();
  await expect(page.locator("input[type=file]")).toHaveCount(0);
});

test("a long picture is read in parts that iOS can draw", async ({ page }) => {
  await page.addInitScript(() => {
    const { drawImage } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.drawImage = function (...args) {
      if (Math.max(this.canvas.width, this.canvas.height) <= 4096) drawImage.apply(this, args);
    };
  });
  const tw = await load();
  const level = await tw.generate("patterns", { seed: "long", params: { width: 300 } });
  const size = { width: level.width * 16, height: level.height * 16 };
  const data = Buffer.from(tw.paint(level, { ...size, left: 0, top: 0, scale: 16, dark: false }));
  await open(page, LINK);
  await drop(page, [{ name: "map.png", type: "image/png", bytes: PNG.sync.write({ ...size, data }) }]);
  await page.getByLabel("Sprite sheet").selectOption("tilewright");
  await button(page, "Read the footage").click();
  await button(page, "Open this level").click({ timeout: 60_000 });
  await expect(page.getByLabel("Kind of level")).toBeVisible();
  expect(shareRight(level, (await shownText(page)).split("\n"))).toBeGreaterThanOrEqual(0.98);
});

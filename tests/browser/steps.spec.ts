// The timeline, as it is seen from the back of a room.
import { button, expect, open, picture, test } from "./support.js";

async function seek(page, step) {
  await button(page, "Step forward").click();
  await expect(page.locator(".step-panel")).toBeVisible();
  await page.getByRole("slider", { name: "Step", exact: true }).fill(String(step));
}

test("a GAN shows labelled pictures, and a tile points to its noise", async ({ page }) => {
  await open(page, "#g=dungeon-gan&seed=moss&v=2");
  await seek(page, 0);
  await expect(page.locator(".figure figcaption").first()).toHaveText("Channel 1 of 6");
  await button(page, "Odds").click();
  await expect(page.locator(".figure figcaption")).toHaveText(["wall", "floor"]);
  expect((await page.locator(".figure canvas").first().boundingBox()).width).toBeGreaterThan(250);
  await button(page, "Choice").click();
  await page.locator(".view").hover();
  await expect(page.locator(".inspector")).toContainText(/It comes from these \d+ of the 64 cells of noise/);
});

test("a mission's graph takes the stage while it is written", async ({ page }) => {
  await open(page, "#g=grammar&seed=moss&v=2");
  await seek(page, 20);
  const label = page.locator(".view .tree text").first();
  await expect.poll(async () => (await label.boundingBox()).height).toBeGreaterThan(14);
  await page.getByRole("slider", { name: "Step", exact: true }).fill("40");
  await expect(page.locator(".view .tree")).toHaveCount(0);
  await expect(page.locator(".step-panel .tree")).toBeVisible();
});

test("a chain zooms to the tile that it draws, until the timeline closes", async ({ page }) => {
  await open(page, "#g=markov&seed=moss&v=2");
  const whole = await picture(page);
  await seek(page, 40);
  await expect(page.locator(".choices .chosen")).toHaveCount(1);
  const zoomed = await picture(page);
  await button(page, "Zoom to each step").click();
  await expect.poll(() => picture(page)).not.toBe(zoomed);
  await button(page, "Zoom to each step").click();
  await button(page, "Close the timeline").click();
  await expect.poll(() => picture(page)).toBe(whole);
});

test("a raw level that cannot be won is a finding, and a metric explains itself on a tap", async ({ page }) => {
  await open(page, "#g=cave&seed=moss&finish=false&v=2");
  await expect(page.locator(".verdict:not(.bad)")).toContainText("Not completable without finishing");
  await button(page, "Largest region: what it means").click();
  await expect(page.locator(".notice")).toContainText("The share of the floor");
});

test("without a lesson, a clicker steps the timeline", async ({ page }) => {
  await open(page, "#g=bsp&seed=moss&v=2&ui.layout=present");
  for (const [key, step] of [
    ["PageDown", 1],
    ["ArrowRight", 2],
    ["PageUp", 1],
  ]) {
    await page.keyboard.press(key);
    await expect(page.locator(".sentence")).toContainText(`· ${step}/`);
  }
});

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import AxeBuilder from "@axe-core/playwright";
import { native, nativeCommand } from "../../scripts/native.js";
import { button, drop, expect, hashOf, open, requestsOf, saved, settled, shownText, test } from "./support.js";

const keysOf = async (page) => new URLSearchParams((await hashOf(page)).slice(1));
const place = (page) => page.locator(".scrubber strong");
const stepOf = async (page) => Number((await place(page).textContent()).match(/\d+/)[0]);
const ended = (page) => expect(page.locator(".scrubber").getByText("Done")).toBeVisible({ timeout: 60_000 });

async function openRun(page, settings) {
  const train = encodeURIComponent(`g=platformer-gan&seed=1&${settings}&v=1`);
  await page.goto(`./#g=cave&seed=moss&v=2&ui.view=train&ui.train=${train}`);
  await expect(page.getByRole("heading", { name: /It will learn from/ })).toBeVisible();
}

function nativeModel(link) {
  const out = `${mkdtempSync(`${tmpdir()}/tilewright-`)}/model`;
  execFileSync(nativeCommand, ["train", "--link", link, "--out", out]);
  return readFileSync(out);
}

test("training's code loads only with its view", async ({ page }) => {
  await page.route("**/sw.js", (route) => route.abort());
  const requests = requestsOf(page);
  await open(page);
  expect(requests().join()).not.toMatch(/Train/);
  await button(page, "Train").click();
  await expect(page.getByRole("heading", { name: /It will learn from \d+ levels/ })).toBeVisible();
  expect(requests().join()).toMatch(/Train/);
});

test("a run that is stepped, steered, paused and reloaded ends on the command's weights", async ({ page }) => {
  await openRun(page, "steps=900&channels=32");
  await button(page, "One step").click();
  await expect(place(page)).toHaveText("Step 1 of 900");
  await page.getByLabel("Generator's rate", { exact: true }).selectOption("0.3");
  await expect.poll(async () => (await keysOf(page)).get("ui.train")).toContain("changes=1");
  await button(page, "Resume").click();
  await expect.poll(() => stepOf(page), { intervals: [50] }).toBeGreaterThan(20);
  await button(page, "Pause").click();
  await expect(async () => {
    await expect(page.getByText(`unfinished, at step ${await stepOf(page)}`)).toBeVisible({ timeout: 200 });
  }).toPass();
  const paused = await stepOf(page);

  await page.reload();
  // The worker may have been in the middle of some steps.
  expect(await stepOf(page)).toBeGreaterThanOrEqual(paused);
  await expect(page.getByLabel("Generator's rate", { exact: true })).toHaveValue("0.3");
  await button(page, "Resume").click();
  await ended(page);
  const { name, bytes } = await saved(page, "Save the model");
  expect(name).toBe("platformer-gan-step-900.safetensors");
  expect(bytes.equals(nativeModel((await keysOf(page)).get("ui.train")))).toBe(true);

  await expect(page.getByRole("img", { name: /^A crop\. (Real|Made)/ })).toHaveCount(6);
  await expect(page.getByRole("img", { name: /Measures of its levels.*Variety/ })).toBeVisible();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await page.getByLabel("Scrub back").fill("1");
  expect((await saved(page, "Save the model")).name).toBe("platformer-gan-step-1.safetensors");
});

test("a trained level's link is kept here, and elsewhere trains only when asked", async ({ page, browser }) => {
  await openRun(page, "steps=150&channels=16");
  await page.getByRole("region", { name: "Training" }).getByRole("button", { name: "Train" }).click();
  await ended(page);
  await button(page, "Play its level").click();
  await expect(page.locator(".tool-panel")).toBeVisible();
  await expect.poll(() => hashOf(page)).toContain("model=recipe");
  const link = (await hashOf(page)).replace(/&ui\..*/, "");
  const expected = native("generate", "--link", link, "--train");
  await page.reload();
  await settled(page);
  expect(await shownText(page)).toBe(expected);
  await button(page, "Underground").click();
  await expect(page).toHaveURL(/setting=underground.*model=recipe|model=recipe.*setting=underground/);

  const other = await (await browser.newContext()).newPage();
  await other.goto(page.url().replace(/#.*/, link));
  await expect(other.getByRole("alert")).toContainText("has to be trained first");
  await button(other, "Train it now").click();
  await settled(other);
  expect(await shownText(other)).toBe(expected);
  await other.context().close();
});

test("a reload finds a run just after its rate changed, and a dropped model", async ({ page }) => {
  await openRun(page, "steps=90000");
  await page.getByRole("region", { name: "Training" }).getByRole("button", { name: "Train" }).click();
  await expect.poll(() => stepOf(page)).toBeGreaterThan(30);
  await page.getByLabel("Critic's rate", { exact: true }).selectOption("3");
  await page.waitForFunction(() => location.hash.includes("changes"));
  await page.reload();
  await expect(button(page, "Resume")).toBeVisible();
  expect(await stepOf(page)).toBeGreaterThan(30);

  await drop(page, [{ name: "mine.safetensors", bytes: nativeModel("#g=lstm&seed=1&path=false&steps=2&v=1") }]);
  await expect(page).toHaveURL(/g=lstm.*model=file/);
  await settled(page);
  const level = await shownText(page);
  await page.reload();
  await settled(page);
  expect(await shownText(page)).toBe(level);
});

test("another method puts the last run beside it, and a run that diverges says so", async ({ page }) => {
  await openRun(page, "steps=100&channels=16");
  const train = page.getByRole("region", { name: "Training" }).getByRole("button", { name: "Train", exact: true });
  await train.click();
  await ended(page);
  await page.getByLabel("Method", { exact: true }).selectOption("plain");
  await page.getByLabel("Generator's rate", { exact: true }).selectOption("1000");
  await page.getByLabel("Method", { exact: true }).selectOption("two-stage");
  await train.click();
  await expect(page.getByRole("alert")).toContainText("diverged");
  await expect(page.locator(".run")).toHaveCount(2);
  await expect(button(page, "Use this model")).toHaveCount(2);

  await button(page, "Forget all runs").click();
  await button(page, "Forget them").click();
  await expect(page.locator(".run h2")).toHaveText([/It will learn from/]);
});

test("examples come from another generator, from files that outlast a reload, and from drawing", async ({ page }) => {
  await openRun(page, "steps=20");
  await page.getByLabel("Examples", { exact: true }).first().selectOption({ index: 4 });
  await expect(page.getByRole("heading", { name: /It will learn from \d\d+ levels/ })).toBeVisible();

  await drop(page, [{ name: "tiny.txt", bytes: "------\n--<>--\n--[]--\nXXXXXX\n" }]);
  await expect(page.getByRole("alert")).toContainText("at least 16 tiles wide");
  const dungeons = ["1", "2", "3", "4", "5", "6"].map((seed) => ({
    name: `${seed}.txt`,
    bytes: native("generate", "quadtree", "--seed", seed),
  }));
  await drop(page, dungeons);
  await expect(button(page, "Dungeon GAN")).toHaveAttribute("aria-pressed", "true");
  await expect.poll(async () => (await keysOf(page)).get("ui.train")).toContain("corpus=file");
  await page.reload();
  await expect(page.getByRole("heading", { name: "It will learn from 6 levels" })).toBeVisible();

  await button(page, "Platformer GAN").click();
  await button(page, "Draw").click();
  await page.getByRole("dialog").locator(".level-canvas").click();
  await button(page, "Done").click();
  await expect(page.getByRole("heading", { name: "It will learn from this level" })).toBeVisible();
});

test("a run that the address names by its trainer alone can be added to a lesson", async ({ page }) => {
  await page.goto("./#g=cave&seed=moss&v=2&ui.view=train&ui.train=dungeon-gan");
  await expect(page.getByRole("heading", { name: /It will learn from/ })).toBeVisible();
  await button(page, "Share").click();
  await button(page, "Add to my lesson").click();
  await page.getByLabel("Title").fill("Rooms");
  await page.getByLabel("Question").fill("What will it draw first?");
  await expect(page.getByRole("dialog").locator(".error")).toHaveCount(0);
  await expect(button(page, "Copy the link")).toBeVisible();
});

// The two versions of tests/trial, in a build of the page that holds them.
import { runCommand, trialCommand } from "../../scripts/native.js";
import { button, expect, requestsOf, settled, shownText, test } from "./support.js";

async function open(page, version, more = "") {
  await page.goto(`../trial/site/#g=trial&seed=moss${more}&v=${version}`);
  await settled(page);
}

/** The chunks on screen are the link's world: its window lies somewhere in them. */
async function expectWorld(page, version) {
  const rows = runCommand(trialCommand, "generate", `trial@${version}`, "--seed", "moss").trim().split("\n");
  await expect
    .poll(async () => {
      const shown = await shownText(page);
      return rows.every((row) => shown.includes(row)) && !/ /.test(shown) && shown.includes("+") === (version === 2);
    })
    .toBe(true);
}

test("an old link shows its own level, and quietly offers the newest version", async ({ page }) => {
  await open(page, 1, "&chunk=16");
  await expectWorld(page, 1);
  await expect(page.getByRole("alert")).toHaveCount(0);
  await expect(page.locator(".picker img")).toHaveAttribute("src", /trial-1/);
  await expect(page.getByLabel("Guards", { exact: true })).toHaveCount(0);

  await page.getByLabel("Decoy rule", { exact: true }).uncheck();
  await expect(page).toHaveURL(/rule=false&v=1$/);
  await button(page, "Try version 2").click();
  await expect(page).toHaveURL(/#g=trial&seed=moss&chunk=16&rule=false&v=2$/);
  await expectWorld(page, 2);
  await expect(page.locator(".picker img")).toHaveAttribute("src", /trial-2/);
  await expect(button(page, /Try version/)).toHaveCount(0);

  await page.goBack();
  await expectWorld(page, 1);
});

test("dragging an old version's endless level keeps the version", async ({ page }) => {
  await open(page, 1);
  await page.locator(".level-canvas").press("ArrowRight");
  await expect(page).toHaveURL(/x=-?\d+.*v=1$/);
});

test("the picker lists a generator once, and gives its newest version", async ({ page }) => {
  await open(page, 1);
  await button(page, /^Generator:/).click();
  const card = page.getByRole("dialog").getByRole("button", { name: /^Trial/ });
  await expect(card).toHaveCount(1);
  await expect.poll(() => card.locator("img").evaluate((image) => image.naturalWidth)).toBeGreaterThan(0);
  await card.click();
  await expect(page).toHaveURL(/#g=trial&seed=moss&v=2$/);
});

test("the model card is the version's own, figures included", async ({ page }) => {
  const figures = [];
  for (const [version, name] of [
    [1, "dungeon-gan-dense-1"],
    [2, "dungeon-gan-1"],
  ]) {
    await open(page, version);
    await button(page, "How it learned").click();
    await expect(page.getByRole("heading", { name: `Model card: ${name}` })).toBeVisible();
    figures.push(await page.locator("p", { hasText: "Means of 30 unfinished levels" }).textContent());
    await button(page, "Close").click();
  }
  expect(figures[0]).not.toBe(figures[1]);
});

test("a first download holds neither an old version nor its weights", async ({ page }) => {
  const requested = requestsOf(page);
  await open(page, 2);
  const heavy = requested().filter((file) => /\.(wasm|safetensors)$/.test(file));
  expect(heavy).toEqual([expect.stringMatching(/starter-trial-/), expect.stringMatching(/dungeon-gan-1-/)]);
});

test("parameters that only share other generators' names bring none of their tools", async ({ page }) => {
  await open(page, 2);
  await page.locator(".level-canvas").hover();
  await expect(button(page, "How it learned")).toBeVisible();
  for (const name of ["Infer", "Search", "Wander"]) await expect(button(page, name)).toHaveCount(0);
  await expect(page.locator(".inspector")).toHaveCount(0);
});

test("the steps of an old version are its own", async ({ page }) => {
  await open(page, 1);
  await button(page, "Step forward").click();
  await expect(page.locator(".code li")).toHaveText(["repeat one motif"]);
  await expect(page.getByRole("region", { name: "This step" })).toContainText("Motif → Guards");
});

import { native } from "../../scripts/native.js";
import { button, expect, open, picture, shownText, test } from "./support.js";

const stairs = "#g=patterns&seed=moss&enemies=0&gaps=0&valleys=0&paths=0&stairs=1&difficulty=0&width=24&v=1";

test("a level is won by key presses", async ({ page }) => {
  await open(page, stairs);
  await button(page, "Play").click();
  await expect(page.locator(".score")).toContainText("0.0 s");
  await page.keyboard.down("ArrowRight");
  await page.waitForTimeout(2500);
  await expect(page.locator(".news")).not.toContainText("goal"); // running alone is not enough
  await expect(async () => {
    await page.keyboard.press("Space", { delay: 450 });
    expect(await page.locator(".news").textContent()).toContain("You reached the goal");
  }).toPass({ intervals: [150] });
});

test("the solver's proof plays to the goal", async ({ page }) => {
  await open(page, "#g=ngram&seed=moss&width=40&v=1");
  await button(page, "Watch the solver").click();
  await expect(page.locator(".news")).toContainText("The solver reached the goal", { timeout: 40_000 });
});

test("endless play goes on past the level's end", async ({ page }) => {
  const flat = "platformer_4.4.Am12Cd4";
  await open(page, `#g=markov&seed=moss&width=16&corpus=${flat}&v=1`);
  await button(page, "Play").click();
  await page.getByLabel("Endless").check();
  await page.keyboard.down("ArrowRight");
  await expect(page.locator(".score")).toContainText(/Stretches [1-9]/, { timeout: 30_000 });
});

test("the level paints before its proof arrives", async ({ page }) => {
  // A wall at the very end makes the solver search the whole level in vain.
  const wall = Array.from({ length: 14 }, (_, y) => `1990.${y}.1.88`).join("_");
  await page.goto(`./#g=patterns&seed=1&width=2000&edits=${wall}&v=1`);
  await page.waitForFunction(() => window.tilewright?.text().length > 28_000 && !document.querySelector(".verdict"));
  await expect(page.locator(".verdict")).toBeVisible({ timeout: 60_000 });
});

test("pins redraw the level and travel in the link, and a window has exact odds", async ({ page }) => {
  await open(page, "#g=markov&seed=moss&width=30&finish=false&v=1");
  await button(page, "Draw").click();
  await button(page, "Brick").click();
  await page.locator(".level-canvas").click();
  await expect(page).toHaveURL(/pins=1[45]\.[67]\.1\.83/);
  expect(await shownText(page)).toBe(native("generate", "--link", page.url()));
  await button(page, "Infer").click();
  await expect(page.locator(".news")).toContainText("Drag a window");
  await page.mouse.move(0, 0);
  await page.locator(".level-canvas").focus();
  await page.keyboard.down("Space");
  for (const key of ["ArrowRight", "ArrowRight", "ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
  await page.keyboard.up("Space");
  await expect(page.locator(".news")).toContainText(/sky [\d.]+%/);
  await button(page, "Pin the filling").click();
  await expect(page).toHaveURL(/pins=[^&]*_/);
});

test("a latent search reports, stops, and leaves its result in the link", async ({ page }) => {
  await open(page, "#g=platformer-gan&seed=moss&v=1");
  await button(page, "Search").click();
  await button(page, "Start the search").click();
  await expect(page.getByRole("dialog")).toContainText(/Generation \d+\. Ground share/);
  await button(page, "Stop").click();
  await button(page, "Close").click();
  await expect(page).toHaveURL(/latent=.*finish=false/);
  await expect(page.locator(".metrics")).toContainText("Finishing is off");
  await button(page, "Finish it").click();
  await expect(page).toHaveURL(/latent=[^&]+&v=/);
  await expect(page.locator(".metrics")).not.toContainText("Finishing is off");
  await expect.poll(async () => native("generate", "--link", page.url()) === (await shownText(page))).toBe(true);
});

test("the map, a reroll and the model card", async ({ page }) => {
  await open(page, "#g=platformer-gan&seed=moss&v=1");
  const before = await picture(page);
  await button(page, "Reroll screen 2").click();
  await expect(page).toHaveURL(/rerolls=28-56/);
  expect(await picture(page)).not.toBe(before);
  await button(page, "Wander").click();
  await button(page, "North-east").click();
  await expect(page).toHaveURL(/map_x=0.25&map_y=-0.25/);
  await button(page, "Close").click();
  await button(page, "How it learned").click();
  await expect(page.getByRole("dialog")).toContainText("./run train platformer-gan");
  await page.getByRole("dialog").getByRole("slider").fill("1");
  await expect(page.getByRole("dialog")).toContainText("Stage 1");
});

test("clearing a search's result turns finishing on again, and says so", async ({ page }) => {
  await open(page, `#g=dungeon-gan&seed=moss&latent=${Array(24).fill(1)}&finish=false&v=1`);
  await button(page, "Clear the search result").click();
  await expect(page).toHaveURL(/#g=dungeon-gan&seed=moss&v=1$/);
  await expect(page.locator(".toast")).toContainText("Finishing is on again");
});

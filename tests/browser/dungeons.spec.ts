import { native } from "../../scripts/native.js";
import { load } from "../../wasm/index.js";
import { button, expect, open, picture, shownText, test } from "./support.js";

const mission = "#g=grammar&seed=moss&rooms=12&width=32&height=24&v=2";

test("a lock-and-key dungeon is played to its exit with the keyboard", async ({ page }) => {
  const tw = await load();
  const { inputs } = tw.evaluate(await tw.fromLink(mission));
  await open(page, mission);
  await button(page, "Play").click();
  await page.getByLabel("Field of view").check();
  for (const input of inputs) {
    const key = ["ArrowRight", "ArrowDown", "ArrowLeft", "ArrowUp", "KeyZ"][input];
    await Promise.all([page.keyboard.down(key), page.keyboard.up(key)]); // a key held for long repeats
  }
  await expect(page.locator(".news")).toContainText("You found the exit");
  await expect(page.locator(".score")).toContainText("Keys A B");
});

test("the solution walks itself to the exit", async ({ page }) => {
  await open(page, mission);
  await button(page, "Show solution").click();
  await expect(page.locator(".news")).toContainText("You found the exit", { timeout: 40_000 });
});

test("an endless cave can be walked by touch", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await open(page, "#g=endless-cave&seed=moss&v=1");
  await button(page, "Play").click();
  await expect(async () => {
    for (const name of ["left", "up", "right", "down"]) await button(page, name).click();
    expect(await page.locator(".score").textContent()).not.toContain("Steps 0");
  }).toPass();
});

async function dragAcross(page) {
  const box = await page.locator(".level-canvas").boundingBox();
  await page.mouse.move(box.x + box.width * 0.4, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width * 0.6, box.y + box.height / 2, { steps: 4 });
  await page.mouse.up();
}

test("a drawn entrance moves the one that was there", async ({ page }) => {
  await open(page, "#g=bsp&seed=moss&width=24&height=16&v=2");
  await button(page, "Draw").click();
  await button(page, "Entrance").click();
  await dragAcross(page);
  await expect(page).toHaveURL(/edits=\d+\.\d+\.1\.60&/);
  await expect.poll(async () => native("generate", "--link", page.url()) === (await shownText(page))).toBe(true);
  expect((await shownText(page)).match(/</g)).toHaveLength(1);
});

test("a painted style travels in the link, and is cleared", async ({ page }) => {
  await open(page, "#g=dungeon-gan&seed=moss&v=2");
  const before = await shownText(page);
  await button(page, "Paint styles").click();
  await button(page, "catacombs").click();
  await dragAcross(page);
  await expect(page).toHaveURL(/painted=[\d.]+\.49&/);
  await expect.poll(async () => native("generate", "--link", page.url()) === (await shownText(page))).toBe(true);
  expect(await shownText(page)).not.toBe(before);
  await button(page, "Clear").click();
  await expect.poll(() => shownText(page)).toBe(before);
});

test("the brush changes the verdict, travels in the link, and is undone", async ({ page }) => {
  await open(page, "#g=bsp&seed=moss&width=24&height=16&v=2");
  const before = await shownText(page);
  await button(page, "Draw").click();
  await button(page, "Wall").click();
  const box = await page.locator(".level-canvas").boundingBox();
  await page.mouse.move(box.x + box.width / 2, box.y + 1);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width / 2, box.y + box.height - 1, { steps: 3 });
  await page.mouse.up();
  await expect(page.locator(".verdict")).toContainText("Not completable");
  await expect.poll(async () => native("generate", "--link", page.url()) === (await shownText(page))).toBe(true);
  await button(page, "Undo").click();
  await expect.poll(() => shownText(page)).toBe(before);
});

test("each overlay draws something of its own", async ({ page }) => {
  await open(page, "#g=agent&seed=moss&v=2");
  const seen = [await picture(page)];
  for (const name of ["regions", "distance", "dead-ends", "changes", "route"]) {
    await page.getByLabel("Overlay").selectOption(name);
    await expect.poll(async () => seen.includes(await picture(page))).toBe(false);
    seen.push(await picture(page));
  }
});

test("a grammar is edited on the page, and its error names the line", async ({ page }) => {
  await open(page, mission);
  await page.getByRole("textbox", { name: "Rules" }).fill("Start -> entrance Way\nWay -> fihgt exit");
  await expect(page.getByRole("alert")).toContainText("line 2");
  await page.getByRole("textbox", { name: "Rules" }).fill("Start -> entrance boss exit");
  await expect(page).toHaveURL(/rules=Start/);
  expect(await shownText(page)).not.toContain("A");
});

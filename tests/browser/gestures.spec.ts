// Fingers, wheels and keys, on the page itself and in a course page's frame.
import { button, expect, hashOf, open, picture, settled, test } from "./support.js";

const PLATFORMER = "#g=patterns&seed=moss&v=2";

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

async function fingersOn(page) {
  const session = await page.context().newCDPSession(page);
  return (type, ...points) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints: points.map((point, id) => ({ ...point, id })) });
}

async function openCoursePage(page) {
  const frame = `<iframe src="./${PLATFORMER}&ui.layout=embed" width="100%" height="600"></iframe>`;
  const body = `<meta name="viewport" content="width=device-width">${frame}<div style="height: 3000px"></div>`;
  await page.route("**/course.html", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto("./course.html");
  const embedded = page.frameLocator("iframe");
  await expect(embedded.locator(".metrics dd").first()).toBeAttached();
  return embedded;
}

test.describe("by touch", () => {
  test.use({ viewport: { width: 820, height: 900 }, hasTouch: true, isMobile: true });

  test("icons have words, and no hint names a key", async ({ page }) => {
    for (const link of [PLATFORMER, "#g=dungeon-gan&seed=moss&v=2"]) {
      await page.goto("about:blank"); // or the last level would pass for this one
      await open(page, link);
      for (const name of ["Draw", "Play"]) {
        await button(page, name).click();
        await expect(page.locator(name === "Play" ? ".play-card" : ".news")).not.toBeEmpty();
        expect(await page.locator("body").innerText()).not.toMatch(/arrows|Space|Shift|WASD|click/i);
        expect(await page.locator("button:visible:has(svg)").allInnerTexts()).not.toContain("");
      }
    }
  });

  test("one finger draws, and two pan without drawing", async ({ page }) => {
    await open(page, "#g=cave&seed=moss&v=2");
    await button(page, "Draw").click();
    await button(page, "Treasure").click();
    const [before, at] = [await picture(page), await middleOf(page.locator(".view canvas"))];
    const touch = await fingersOn(page);
    await touch("touchStart", at);
    await touch("touchStart", at, { ...at, x: at.x + 50 });
    await touch("touchMove", at, { ...at, x: at.x + 150 });
    await touch("touchEnd");
    await expect.poll(() => picture(page)).not.toBe(before);
    await expect(button(page, "Undo")).toBeDisabled();
    await page.touchscreen.tap(at.x, at.y);
    await expect(page).toHaveURL(/edits=\d+\.\d+\.1\.36&/);
  });

  test("a thumb slides from one button of the pad to the next", async ({ page }) => {
    await open(page, "#g=markov&seed=moss&width=16&corpus=platformer_4.4.Am12Cd4&v=2");
    await button(page, "Play").click();
    const touch = await fingersOn(page);
    await touch("touchStart", await middleOf(button(page, "left")));
    await touch("touchMove", await middleOf(button(page, "right")));
    await expect(page.locator(".news")).toContainText("You reached the goal");
  });

  for (const [width, name] of [
    [390, "New seed"],
    [390, "Play"],
    [820, "Zoom in"],
    [820, "Play"],
  ]) {
    test(`${width} wide, after ${name}, a swipe over an embedded level scrolls the course page`, async ({ page }) => {
      await page.setViewportSize({ width, height: 844 });
      const embedded = await openCoursePage(page);
      const entries = await page.evaluate(() => history.length);
      await button(embedded, name).click();
      await picture(embedded);
      const [at, touch] = [await middleOf(embedded.locator(".view canvas")), await fingersOn(page)];
      await touch("touchStart", at);
      for (let step = 1; step <= 10; step++) await touch("touchMove", { ...at, y: at.y - 10 * step });
      await touch("touchEnd");
      await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
      expect(await page.evaluate(() => history.length)).toBe(entries);
    });
  }
});

test("the wheel over an embedded level scrolls the course page, and zooms with Ctrl", async ({ page }) => {
  const embedded = await openCoursePage(page);
  const before = await picture(embedded);
  await embedded.locator(".view canvas").hover();
  await page.mouse.wheel(0, 100);
  await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
  expect(await picture(embedded)).toBe(before);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await expect.poll(() => picture(embedded)).not.toBe(before);
});

test("in play, Space jumps, whichever button was pressed last", async ({ page }) => {
  await open(page, PLATFORMER);
  await button(page, "Play").click();
  for (const roll of [(dice) => dice.click(), (dice) => dice.press("Enter")]) {
    const older = await hashOf(page);
    await roll(button(page, "New seed"));
    await expect.poll(() => hashOf(page)).not.toBe(older);
    await settled(page);
    const [seed, still] = [await page.getByLabel("Seed", { exact: true }).inputValue(), await picture(page)];
    await page.keyboard.press("Space", { delay: 100 });
    await expect.poll(() => picture(page)).not.toBe(still);
    await expect(page.getByLabel("Seed", { exact: true })).toHaveValue(seed);
  }
});

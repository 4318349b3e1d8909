// Every size from a small phone to a projector. A window at 200% zoom is one of half the size.
import { button, expect, hashOf, open, picture, settled, test } from "./support.js";

const PLATFORMER = "#g=patterns&seed=moss&v=2";
const screens = [
  [320, 568, "touch"],
  [568, 320, "touch"],
  [800, 390, "touch"],
  [820, 1180, "touch"],
  [1024, 600],
  [1920, 1080],
  [960, 540],
  [640, 360],
  [410, 590],
];

/** Controls that lie partly beyond a side of the screen, or that something covers even when scrolled to. */
const unusable = (page) =>
  page.evaluate(() => {
    const within = document.querySelector("dialog[open]") ?? document.body;
    const controls = [...within.querySelectorAll("button, input, select, summary")];
    return controls
      .filter((control) => control.checkVisibility() && !control.closest("[inert]"))
      .filter((control) => {
        control.scrollIntoView({ block: "center" });
        const { left, right, top, bottom } = control.getBoundingClientRect();
        const hits = [0.1, 0.5, 0.9].map((down) =>
          document.elementFromPoint((left + right) / 2, top + down * (bottom - top)),
        );
        return (
          left < -1 || right > document.documentElement.clientWidth + 1 || !hits.some((hit) => control.contains(hit))
        );
      })
      .map((control) => control.outerHTML.slice(0, 120));
  });

for (const [width, height, touch] of screens) {
  test.describe(`${width}×${height}`, () => {
    test.use({ viewport: { width, height }, hasTouch: !!touch, isMobile: !!touch });

    test("the level has half the height, and every view can be used", async ({ page }) => {
      const canvas = page.locator(".view canvas");
      async function expectHalfTheHeight() {
        await page.evaluate(() =>
          [document.documentElement, document.querySelector(".bench")].map((box) => box.scrollTo(0, 0)),
        );
        const box = await canvas.boundingBox();
        expect(Math.min(box.y + box.height, height) - box.y).toBeGreaterThanOrEqual(height / 2 - 0.5);
        expect(box.width).toBeGreaterThan(width / 3);
      }
      await open(page, PLATFORMER);
      await expectHalfTheHeight();
      expect(await unusable(page)).toEqual([]);
      for (const [name, sign] of [
        ["Step forward", ".step-panel"],
        ["Draw", ".palette"],
        ["Play", ".score"],
      ]) {
        await button(page, name).click();
        await expect(page.locator(sign)).toBeVisible();
        await expectHalfTheHeight();
      }
      if (touch) for (const name of ["left", "jump"]) await expect(button(page, name)).toBeInViewport({ ratio: 1 });
      await button(page, touch ? "Stop playing" : "Play").click();

      for (const [name, sign] of [
        ["Share", ".share"],
        ["Save", "dialog .card"],
        ["Lessons", ".content .card"],
        ["Compare", ".content table"],
        ["Evolve", ".page .sidebar"],
        ["Train", ".samples"],
      ]) {
        await button(page, name).click();
        await expect(page.locator(sign).first()).toBeVisible();
        expect(await unusable(page), name).toEqual([]);
        await page.keyboard.press("Escape");
      }
    });
  });
}

async function swipeUp(page, locator) {
  const { x, y, width, height } = await locator.boundingBox();
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
  const at = (step) => ({ x: x + width / 2, y: y + height * 0.8 - 12 * step });
  await touch("touchStart", at(0));
  for (let step = 1; step <= 12; step++) await touch("touchMove", at(step));
  await touch("touchEnd");
}

async function openCoursePage(page) {
  const frame = `<iframe src="./${PLATFORMER}&ui.layout=embed" width="100%" height="600"></iframe>`;
  const body = `<meta name="viewport" content="width=device-width">${frame}<div style="height: 3000px"></div>`;
  await page.route("**/course.html", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto("./course.html");
  const embedded = page.frameLocator("iframe");
  await settled(embedded);
  return embedded;
}

test.describe("by touch", () => {
  test.use({ viewport: { width: 820, height: 900 }, hasTouch: true, isMobile: true });

  test("icons have words, and no hint names a key", async ({ page }) => {
    for (const link of [PLATFORMER, "#g=dungeon-gan&seed=moss&v=2"]) {
      await open(page, link);
      for (const name of ["Draw", "Play"]) {
        await button(page, name).click();
        await expect(page.locator(".news")).not.toBeEmpty();
        expect(await page.locator("body").innerText()).not.toMatch(/arrows|Space|Shift|WASD|click/i);
        expect(await page.locator("button:visible:has(svg)").allInnerTexts()).not.toContain("");
      }
    }
  });

  test("a swipe over an embedded level scrolls the course page, even when zoomed in", async ({ page }) => {
    const embedded = await openCoursePage(page);
    await button(embedded, "Zoom in").click();
    await picture(embedded);
    await swipeUp(page, embedded.locator(".view canvas"));
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);
  });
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

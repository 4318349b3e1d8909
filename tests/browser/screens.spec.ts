// Every size from a small phone to a projector. A window at 200% zoom is one of half the size.
import { button, expect, open, test } from "./support.js";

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
      for (const link of ["#g=dungeon-gan&seed=moss&v=2", PLATFORMER]) {
        await page.goto("about:blank"); // or the last level would pass for this one
        await open(page, link);
        await expectHalfTheHeight();
      }
      expect(await unusable(page)).toEqual([]);
      for (const [name, sign] of [
        ["Step forward", ".step-panel"],
        ["Draw", ".palette"],
        ["Play", ".score"],
      ]) {
        await button(page, name).click();
        await expect(page.locator(sign)).toBeVisible();
        await expectHalfTheHeight();
        if (sign === ".step-panel") await expect(button(page, name)).toBeInViewport({ ratio: 0.5 });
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

for (const [width, height] of [
  [320, 568],
  [800, 390],
]) {
  test(`at ${width}×${height}, each step of a lesson starts with its question in sight`, async ({ page }) => {
    await page.setViewportSize({ width, height });
    await page.goto("./#ui.view=lessons");
    await page.getByText("Space partitioning").click();
    for (const step of ["1 of", "2 of"]) {
      await expect(page.locator(".count")).toContainText(step);
      await expect(page.locator(".lesson p").first()).toBeInViewport({ ratio: 0.95 });
      await page.getByRole("link", { name: "Next" }).click();
    }
  });
}

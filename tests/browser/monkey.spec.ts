import { randomSource } from "../api/random-recipes.js";
import { expect, open, test } from "./support.js";

const TURNS = process.env.TILEWRIGHT_THOROUGH ? 120 : 50;

// The fixture fails the test on any uncaught error.
for (const [seed, id] of ["quadtree", "endless-cave", "markov", "platformer-gan", "wfc"].entries()) {
  test(`random clicking from ${id} meets no uncaught error`, async ({ page }) => {
    const random = randomSource(seed * 7919 + 1);
    await open(page, `#g=${id}&seed=1&v=1`);
    for (let turn = 0; turn < TURNS; turn++) {
      const spot = await page.evaluate(
        ([pick, along]) => {
          const scope = document.querySelector("dialog[open]") ?? document;
          const targets = [
            ...scope.querySelectorAll(
              "button:enabled, a[href^='#'], summary, select, input:not([type=file]), .level-canvas",
            ),
          ].filter((element) => element.checkVisibility());
          const target = targets[Math.floor(pick * targets.length)];
          if (target instanceof HTMLSelectElement) {
            target.selectedIndex = Math.floor(along * target.length);
            target.dispatchEvent(new Event("change", { bubbles: true }));
            return null;
          }
          target?.scrollIntoView({ block: "nearest" });
          const box = target?.getBoundingClientRect();
          return box && { x: box.x + box.width * (0.1 + 0.6 * along), y: box.y + box.height / 2 };
        },
        [random(), random()],
      );
      if (spot) await page.mouse.click(spot.x, spot.y);
      if (random() < 0.3)
        await page.keyboard.press(["ArrowRight", "ArrowDown", "9", "Enter", "Escape"][Math.floor(random() * 5)]);
      await page.waitForTimeout(25);
      await expect(page.getByText(/could not be (made|measured)/)).toHaveCount(0);
    }
    await expect(page.getByRole("heading", { level: 1 })).toBeVisible();
  });
}

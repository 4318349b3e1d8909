// The loop around a level, races, and endless play.
import { load } from "tilewright";
import { button, expect, hashOf, open, picture, requestsOf, test, violationsIn } from "./support.js";

const tw = await load();
const flat = "#g=markov&seed=moss&width=16&corpus=platformer_4.4.Am12Cd4&v=2";
const winCard = (page) => page.getByRole("region", { name: "You won" });
const startCard = (page) => page.getByRole("region", { name: "Before the start" });

async function play(page, link) {
  await open(page, link);
  await button(page, "Play").click();
  await expect(startCard(page)).toBeVisible();
}

test("no game is in the first download, and the verdict names its rules", async ({ page }) => {
  const requested = requestsOf(page);
  await open(page);
  await expect(page.locator(".verdict")).toContainText("by the arcade rules");
  expect(requested().join()).not.toMatch(/Play-|tilewright-.*wasm/);
  await button(page, "Play").click();
  await expect(startCard(page)).toBeVisible();
  expect(requested().join()).toMatch(/Play-/);
  await expect(button(page, "Sound")).toHaveAttribute("aria-pressed", "false");
});

test("a win is shared as a run, whose time the friend's page finds again, and Enter goes on", async ({ page }) => {
  await play(page, flat);
  await button(page, "Sound").click();
  await page.keyboard.down("ArrowRight");
  const time = await winCard(page).locator("dd").first().textContent();
  await page.keyboard.up("ArrowRight");
  await button(page, "Share my run").click();
  const shared = await page.getByRole("textbox", { name: "Link" }).inputValue();
  expect(shared).toMatch(/ui\.run=c\d+$/);

  await page.goto("about:blank");
  await open(page, new URL(shared).hash.replace("run=", "run=a30"));
  await expect(startCard(page)).toContainText(`Beat ${(Number.parseFloat(time) + 0.5).toFixed(2)} s`);
  expect(await violationsIn(page)).toEqual([]);
  await page.keyboard.down("ArrowRight");
  await expect(winCard(page)).toContainText("You beat the link's run by 0.50 s");
  await page.keyboard.up("ArrowRight");
  await page.keyboard.press("Enter");
  await expect(startCard(page)).toContainText("Reach the flag");
  await expect.poll(() => hashOf(page)).toBe(flat.replace("moss", "moss-2"));
});

for (const [run, words] of [
  ["c9", "does not win this level"],
  ["c9<b>", "damaged at character 3"],
]) {
  test(`the run ${run} gets no ghost, and the level still plays`, async ({ page }) => {
    await open(page, `${flat}&ui.run=${encodeURIComponent(run)}`);
    await expect(startCard(page).getByRole("alert")).toContainText(words);
    await page.keyboard.down("ArrowRight");
    await expect(winCard(page)).not.toContainText("link's run");
  });
}

test("a gamepad dies in a pit, wins, sees where it died, and presses Start for the next level", async ({ page }) => {
  await page.addInitScript(() => {
    window.pad = { axes: [0, 0], buttons: Array.from({ length: 16 }, () => ({ pressed: false })) };
    navigator.getGamepads = () => [null, window.pad];
  });
  await play(page, flat.replace("&v=2", "&edits=4.3.2.45&v=2"));
  await page.evaluate(() => {
    window.pad.axes[0] = 1;
  });
  await expect(page.locator(".score")).toContainText(/Deaths [1-9]/);
  await page.evaluate(() =>
    setInterval(() => {
      window.pad.buttons[0].pressed = Math.random() < 0.7;
    }, 110),
  );
  await button(page, "Where I died").click({ timeout: 45_000 });
  await expect(page.locator(".news")).toContainText("Each cross");
  await page.evaluate(() => {
    window.pad.buttons[9].pressed = true;
  });
  await expect.poll(() => hashOf(page)).toBe(flat.replace("moss", "moss-2"));
});

test("a dungeon is fought through with the solver's keys, in a tie with its ghost", async ({ page }) => {
  const level = await tw.generate("bsp", { params: { width: 24, height: 16, monsters: 1 } });
  const { inputs } = tw.evaluate(level);
  await play(page, level.link);
  await page.getByLabel("Race").selectOption("solver");
  await expect(page.getByRole("img", { name: "5 of 5 hearts" })).toBeVisible();
  await page.evaluate(
    (turns) => {
      for (const turn of turns) {
        const code = ["ArrowRight", "ArrowDown", "ArrowLeft", "ArrowUp", "Space"][turn];
        for (const type of ["keydown", "keyup"])
          document.activeElement.dispatchEvent(new KeyboardEvent(type, { code, bubbles: true }));
      }
    },
    [...inputs],
  );
  await expect(winCard(page)).toContainText(`${tw.play.judge(level, inputs).time} turns`);
  await expect(winCard(page)).toContainText("A tie with the solver");
  await button(page, "Next level").click();
  await expect(page).toHaveURL(/seed=2&/);
});

test("with reduced motion a win throws no confetti", async ({ page }) => {
  const isStillAfterWin = async (reducedMotion) => {
    await page.emulateMedia({ reducedMotion });
    await button(page, "Restart").click();
    await page.keyboard.down("ArrowRight");
    await winCard(page).waitFor({ state: "attached" });
    await page.keyboard.up("ArrowRight");
    await picture(page);
    const first = await picture(page);
    await page.waitForTimeout(100);
    return first === (await picture(page));
  };
  await play(page, flat);
  expect([await isStillAfterWin("no-preference"), await isStillAfterWin("reduce")]).toEqual([false, true]);
});

test("endless play says why its curve moves, and then where the player died", async ({ page }) => {
  await play(page, "#g=patterns&seed=1&v=2");
  await page.getByLabel("Endless").check();
  await button(page, "Too easy").click();
  await expect(page.locator(".news")).toContainText("too easy: up from 30 to 50");
  await page.keyboard.down("ArrowRight");
  await expect(async () => {
    await page.keyboard.press("Space", { delay: 200 });
    expect(await page.locator(".news").textContent()).toContain("Died: down");
  }).toPass({ intervals: [300] });
  await button(page, "Finish").click();
  await expect(page.getByRole("img", { name: /^Difficulty so far: 30, 50, / })).toBeVisible();
  await expect(page.locator(".news")).toContainText("Each cross");
});

test("the lesson's bots wait for the prediction, and then show two curves", async ({ page }) => {
  await open(page, "#g=patterns&seed=moss&v=2&ui.lesson=adapting@2&ui.step=2&ui.controls=seed&ui.play=bots");
  await expect(button(page, "Let them play")).toBeDisabled();
  await page.getByLabel("One try in three").check();
  await button(page, "Lock in my prediction").click();
  await button(page, "Let them play").click();
  await expect(page.getByRole("img", { name: /^Difficulty\. Latest: The strong player \d/ })).toBeVisible();
  await expect(page.getByText(/The weak player \(dashed\) fails 3\d% of its tries/)).toBeVisible();
});

test.describe("on a phone's side", () => {
  test.use({ viewport: { width: 844, height: 390 }, hasTouch: true, isMobile: true });

  test("each of endless play's buttons can be touched", async ({ page }) => {
    await page.goto("./#g=patterns&seed=3&v=2&ui.play=endless");
    await expect(page.locator(".score")).toContainText("Stretches 0");
    await button(page, "right").tap();
    await expect(button(page, "Restart")).toBeInViewport({ ratio: 1 });
    for (const name of ["Too hard", "Too easy", "Finish"]) await button(page, name).tap();
    await expect(page.locator(".news")).toContainText("Each cross");
  });
});

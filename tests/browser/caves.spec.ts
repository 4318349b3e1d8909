import { native } from "../../scripts/native.js";
import { button, expect, open, settled, shownText, test } from "./support.js";

test("the rule editor changes the rule, points at typos, and a cell tells its story", async ({ page }) => {
  await open(page, "#g=cave&seed=moss&v=2");
  await page.getByRole("slider", { name: "Moore 1 threshold" }).fill("6");
  await expect(page).toHaveURL(/rule=moore\+1\+%3E%3D6/);
  await page.locator(".level-canvas").hover();
  await expect(page.locator(".inspector")).toContainText(/Moore 1: \d of 9 rock, >=6/);
  const good = await shownText(page);
  await page.getByRole("textbox", { name: "Rule" }).fill("moore 1 => 5");
  await expect(page.getByRole("alert")).toContainText("at character 9");
  await page.getByRole("textbox", { name: "Rule" }).fill("moore 1 >=0");
  await expect(page.getByRole("alert")).toContainText("no floor");
  expect(await shownText(page)).toBe(good);
});

const withoutRim = (text) =>
  text
    .trimEnd()
    .split("\n")
    .slice(2, -2)
    .map((row) => `${row.slice(2, -2)}\n`)
    .join("");

/** The canvas shows more than the link's window, on one axis. */
async function expectLinksWorld(page) {
  await settled(page);
  const rows = native("generate", "--link", page.url()).trimEnd().split("\n");
  await expect
    .poll(async () => {
      const shown = await shownText(page);
      return rows.filter((row) => !shown.includes(row)).length + shown.split(" ").length - 1;
    })
    .toBe(0);
}

test("an endless level shows its link's world after a slider, a zoom and a jump back", async ({ page }) => {
  await open(page, "#g=terrain&seed=a&v=1");
  await expectLinksWorld(page);
  await page.getByRole("slider", { name: "Water", exact: true }).fill("0.7");
  await expect(page).toHaveURL(/water=0.7/);
  await expectLinksWorld(page);
  await page.goto("./#g=terrain&seed=a&x=5&v=1");
  await expectLinksWorld(page);
  await page.getByRole("slider", { name: "Water", exact: true }).fill("0.6");
  await expect(page).toHaveURL(/water=0.6/);
  await page.goto("./#g=terrain&seed=a&water=0.6&x=-30&y=-20&width=150&height=100&v=1");
  await expectLinksWorld(page);
});

test("Fit takes an endless level's link back with the view", async ({ page }) => {
  await open(page, "#g=terrain&seed=a&v=1");
  await page.locator(".level-canvas").press("ArrowRight");
  await expect(page).toHaveURL(/x=/);
  await button(page, "Fit").click();
  await expect(page).toHaveURL(/#g=terrain&seed=a&v=1$/);
});

test("dragging an endless cave streams the same world, and moves the link", async ({ page }) => {
  await open(page, "#g=endless-cave&seed=moss&x=-1000000000&v=1");
  await page.mouse.move(500, 300);
  await page.mouse.down();
  await page.mouse.move(1200, 100, { steps: 10 });
  await page.mouse.up();
  await expect(page).toHaveURL(/x=-1000000[01]\d\d&y=\d+/);
  await expect.poll(async () => withoutRim(await shownText(page))).toBe(native("generate", "--link", page.url()));
});

test("the lab evolves, pauses, breeds from favourites and opens a rule", async ({ page }) => {
  await page.goto("./#g=cave&seed=1&v=2&ui.view=lab&ui.lab=population%3D40%26generations%3D5000");
  await button(page, "Start evolving").click();
  await expect(page.locator(".generation")).toContainText(/Generation \d\d/);
  await button(page, "Pause").click();
  const paused = await page.locator(".generation").textContent();
  await button(page, "Favourite").first().click();
  await expect(page.locator(".generation")).toHaveText(paused);
  await button(page, "Breed from favourites").click();
  await expect(page.locator(".generation")).not.toHaveText(paused);
  await button(page, "Pause").click();
  const rule = await page.locator(".card code").first().textContent();
  await button(page, "Explore").first().click();
  await settled(page);
  await expect(page).toHaveURL(/g=endless-cave/);
  await expect(page.getByRole("textbox", { name: "Rule" })).toHaveValue(rule);
});

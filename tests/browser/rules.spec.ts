// Writing a generator, choosing one, and generate-and-test.
import { declarations, isNewest, native } from "../../scripts/native.js";
import { button, expect, hashOf, open, settled, shownText, test, violationsIn } from "./support.js";

const showsItsLink = async (page) =>
  expect.poll(async () => native("generate", "--link", page.url()) === (await shownText(page))).toBe(true);

test("a program runs as it is typed, a mistake names its line, and an endless one stops", async ({ page }) => {
  await open(page, "#g=rules&seed=1&finish=false&v=1");
  const box = page.getByRole("textbox", { name: "Program" });
  await box.fill("put . at centre\none 50\n");
  await box.pressSequentially(".# -> ..");
  await expect.poll(async () => (await shownText(page)).match(/\./g)?.length).toBe(51);
  await showsItsLink(page);
  const good = await shownText(page);
  await box.pressSequentially(".");
  await expect(page.getByRole("alert")).toContainText("Line 3");
  await expect(page.locator(".mistaken")).toHaveText("3");
  expect(await shownText(page)).toBe(good);
  await box.fill("put @ at centre\n@_ -> .@");
  await expect(page.getByText(/line 2 was still running/)).toBeVisible();
  expect(await shownText(page)).toContain("@");
});

test("a rule is painted as a picture, and the timeline shows the one that fires", async ({ page }) => {
  await open(page, `#g=rules&seed=1&program=${encodeURIComponent("one 9 // few\n## -> ..")}&finish=false&v=1`);
  await button(page, "Pictures").click();
  await button(page, "Tile: $").click();
  await button(page, "Taller").click();
  await button(page, /^Line 2, after, row 2, column 1/).click();
  await expect.poll(() => shownText(page)).toContain("$");
  expect(new URLSearchParams(await hashOf(page)).get("program")).toBe("one 9 // few\n##/__ -> ../$_");
  expect(await violationsIn(page)).toEqual([]);
  await settled(page);
  await button(page, "Step forward").click();
  await expect(
    page.getByRole("region", { name: "This step" }).getByRole("img", { name: /^After: .*\$/ }),
  ).toBeVisible();
  await expect(page.locator(".program-lines .running")).toHaveCount(1);
});

test("the picker has each generator under its idea, with its line", async ({ page }) => {
  await open(page);
  await button(page, /^Generator:/).click();
  for (const { idea, name, use } of declarations().filter(isNewest))
    await expect(page.getByRole("region", { name: idea }).getByRole("button").filter({ hasText: use })).toContainText(
      name,
    );
});

test("generate and test finds the command's seed, and opens it as an ordinary link", async ({ page }) => {
  await open(page, "#g=bsp&seed=1&v=2");
  await button(page, "Compare").click();
  await button(page, "Generate and test").click();
  await page.getByLabel("Bound").fill("160");
  await button(page, "Add").click();
  await button(page, "Find a level").click();
  const wanted = native("generate", "bsp", "--require", "path>=160", "--print-link").trim();
  const seed = new URLSearchParams(wanted).get("seed");
  await expect(page.locator(".summary")).toContainText(`It took ${seed} tries`);
  expect(await violationsIn(page)).toEqual([]);
  await button(page, /Open seed/).click();
  await expect.poll(() => hashOf(page)).toContain(wanted);
});

test("a chain's context is chosen by clicking cells", async ({ page }) => {
  await open(page, "#g=markov&seed=1&context=xo/xx&v=2");
  await page.getByText("More settings", { exact: true }).click();
  await expect(page.locator(".context-cells [aria-pressed=true]")).toHaveCount(3);
  const before = await shownText(page);
  await button(page, "1 below, 1 right").click();
  await button(page, "1 left").click();
  await expect.poll(async () => new URLSearchParams(await hashOf(page)).get("context")).toBe("..o../.xxx./.....");
  await showsItsLink(page);
  expect(await shownText(page)).not.toBe(before);
  expect(await violationsIn(page)).toEqual([]);
});

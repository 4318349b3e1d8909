import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { native } from "../../scripts/native.js";
import { button, expect, open, picture, settled, shownText, test, violationsIn } from "./support.js";

test("two recipes compare side by side, by seeds and by a sweep", async ({ page }) => {
  await page.goto("./#g=bsp&seed=moss&v=2&ui.view=compare");
  await button(page, "Keep these settings as B").click();
  await page.getByRole("slider", { name: "Smallest leaf" }).fill("16");
  await expect(page).toHaveURL(/min_leaf=16.*ui\.b=/);
  await page.reload();
  await expect(page.getByRole("row", { name: /Rooms/ })).toHaveText(/^Rooms .*\.\d\d\d$/);
  await button(page, "Many seeds").click();
  await expect(page.locator(".content canvas")).toHaveCount(24);
  await button(page, "Sweep").click();
  await page.getByLabel("Vary").selectOption("even");
  await button(page, /Even cuts 0.75/).click();
  await expect
    .poll(() => shownText(page))
    .toBe(native("generate", "bsp", "--seed", "moss", "--set", "min_leaf=16", "--set", "even=0.75"));
});

test("many seeds shows a metric under each, sorts by it, and jumps to the worst", async ({ page }) => {
  await page.goto("./#g=quadtree&seed=1&finish=false&v=2&ui.view=compare&ui.mode=seeds");
  await expect(page.getByText("How many separate open areas")).toBeVisible();
  await page.getByLabel("Order").selectOption("high");
  const figures = (await page.locator(".caption strong").allTextContents()).map((text) => Number(/\d+/.exec(text)));
  expect([figures.length, figures]).toEqual([24, figures.toSorted((a, b) => b - a)]);
  await page.getByLabel("Order").selectOption("low");
  await button(page, "Jump to the worst").click();
  await expect(page.locator(".card").last()).toBeFocused();
  await expect(page.locator(".card").last()).toBeInViewport();
  await page.keyboard.press("Enter");
  await expect(page.locator('[data-metric="regions"] dd')).toHaveText(String(figures[0]));
});

test("a grid varies two parameters, or the cave paper's T by M", async ({ page }) => {
  await page.goto("./#g=cave&seed=moss&v=2&ui.view=compare&ui.mode=grid");
  await expect(button(page, /Starting rock 0.5, Steps 11/)).toBeVisible();
  await button(page, "The cave paper's T by M").click();
  await page.reload();
  await button(page, /M 2, T 13/).click();
  await expect
    .poll(() => shownText(page))
    .toBe(native("generate", "cave", "--seed", "moss", "--set", "rule=moore 2 >=13", "--set", "finish=false"));
});

test("expressive range samples two generators, marks the corpus, exports and opens a level", async ({ page }) => {
  await page.goto(
    `./#g=ngram&seed=1&width=40&v=1&ui.view=compare&ui.mode=range&ui.b=${encodeURIComponent("#g=patterns&seed=1&width=40&v=1")}`,
  );
  await button(page, /^Sample/).click();
  await button(page, "Cancel").click();
  await button(page, /^Sample/).click();
  await expect(page.getByRole("img", { name: "2000 levels" })).toBeVisible({ timeout: 70_000 });
  await expect(page.locator(".set-corpus")).toHaveCount(24);
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Export CSV").click()]);
  expect(
    readFileSync(await download.path(), "utf8")
      .trim()
      .split("\n"),
  ).toHaveLength(2025);
  await page.locator(".set-B").last().click();
  await settled(page);
  await expect(page).toHaveURL(/#g=patterns/);
});

test("a shared link shows only the chosen controls, and presents or embeds", async ({ page }) => {
  await open(page, "#g=cave&seed=moss&v=2");
  await button(page, "Share").click();
  await button(page, "Steps").click();
  await expect(page.getByRole("textbox", { name: "Link", exact: true })).toHaveValue(/ui\.controls=steps$/);
  await button(page, "Present on this screen").click();
  await expect(page).toHaveURL(/ui\.layout=present/);
  await expect(page.locator(".sidebar").getByRole("slider")).toHaveCount(1);
  await page.goto(page.url().replace("present", "embed"));
  await expect(page.getByRole("link", { name: "Open the full page" })).toBeVisible();
  await expect(page.getByRole("navigation")).toHaveCount(0);
});

test("the keyboard alone picks a generator and moves a slider, and the canvas is described", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await open(page);
  const tabTo = async (locator) => {
    for (let i = 0; i < 60 && !(await locator.evaluate((element) => element === document.activeElement)); i++)
      await page.keyboard.press("Tab");
    await expect(locator).toHaveCSS("outline-style", "solid");
  };
  await tabTo(page.locator(".picker"));
  await page.keyboard.press("Enter");
  await tabTo(button(page, /Cellular cave/));
  await page.keyboard.press("Enter");
  await expect(page.locator(".picker")).toBeFocused();
  await tabTo(page.getByRole("slider", { name: "Steps" }));
  await page.keyboard.press("ArrowRight");
  await expect(page).toHaveURL(/g=cave.*steps=5/);
  await expect(page.getByRole("img", { name: /A cave of 96 by 64 tiles.*Open \d+%/ })).toBeVisible();
  await settled(page);
  const still = await picture(page);
  await page.waitForTimeout(300);
  expect(await picture(page)).toBe(still);
});

const views = [
  ["#g=grammar&seed=1&v=2", "Step forward", "Draw", "Play", /^Generator:/],
  ["#g=cave&seed=1&v=2", "Save", "Close", "Open", "Read gameplay footage", "Close", "Share"],
  ["#g=platformer-gan&seed=1&width=40&v=1", "Search", "Close", "Wander", "Close", "How it learned"],
  ["#g=markov&seed=1&v=1&ui.layout=present", "Infer", "Play"],
  ["#g=wfc&seed=1&v=2&ui.view=compare", "Keep these settings as B", "Sweep", "Lessons"],
  [
    "#g=bsp&seed=1&width=16&height=16&v=2&ui.view=compare&ui.mode=range&ui.lesson=seeds&ui.step=4",
    /^Sample/,
    "Evolve",
    "Start evolving",
  ],
  ["#g=bsp&seed=1&v=2&ui.lesson=partition@2&ui.step=2&ui.controls=min_leaf", "Share", "Add to my lesson", "Add a goal"],
  ["#g=dungeon-gan&seed=1&v=2", "Step forward", "Odds", "Compare", "Many seeds"],
  ["#g=nope&seed=1&v=1&ui.layout=embed"],
];
for (const [hash, ...clicks] of views) {
  test(`axe finds nothing in ${hash}`, async ({ page }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.goto(`./${hash}`);
    await expect(page.locator(".sidebar")).toBeVisible();
    for (const name of [null, ...clicks]) {
      if (name) await button(page, name).click();
      if (name === "Close") continue;
      await page.waitForTimeout(500);
      expect.soft(await violationsIn(page), `after ${name}`).toEqual([]);
    }
  });
}

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });
  const controlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller);

  test("after one visit the page works offline, models included", async ({ page, context }) => {
    await open(page);
    await controlled(page);
    await context.setOffline(true);
    await page.goto("about:blank");
    await open(page, "#g=lstm&seed=offline&v=2");
    expect(await shownText(page)).toBe(native("generate", "lstm", "--seed", "offline"));
  });

  test("an update waits, so old and new files never mix", async ({ page, context }) => {
    cpSync("build/site", "build/updated-site", { recursive: true });
    await page.goto("../updated-site/");
    await controlled(page);
    const edit = (file, from, to) =>
      writeFileSync(`build/updated-site/${file}`, readFileSync(`build/updated-site/${file}`, "utf8").replace(from, to));
    edit("index.html", "<title>", "<title>New ");
    edit("sw.js", /(url:"index.html",revision:")/, "$1new");
    await page.evaluate(async () => (await navigator.serviceWorker.ready).update());
    await expect(page.locator(".toast")).toContainText("A new version is ready");
    await page.reload();
    await expect(page).toHaveTitle("Tilewright");
    const url = page.url();
    await page.close();
    await expect(async () => {
      const fresh = await context.newPage();
      await fresh.goto(url);
      const title = await fresh.title();
      await fresh.close();
      expect(title).toBe("New Tilewright");
    }).toPass();
  });
});

import { resolve } from "node:path";
import { native } from "../../scripts/native.js";
import { oldestBrowsersInWords } from "../../scripts/oldest-browsers.js";
import { button, expect, hashOf, open, picture, settled, shownText, test } from "./support.js";

for (const [id, slider, name] of [
  ["quadtree", "Split chance", "split"],
  ["dungeon-gan", "Variety", "variety"],
]) {
  test(`a ${id} link gives someone else the same tiles as the command`, async ({ page, browser }) => {
    await open(page, `#g=${id}&seed=moss&v=2`);
    const before = await picture(page);
    await page.getByRole("slider", { name: slider }).fill("0.8");
    await expect(page).toHaveURL(new RegExp(`${name}=0.8`));
    expect(await picture(page)).not.toBe(before);
    const other = await (await browser.newContext()).newPage();
    await other.goto(page.url());
    await settled(other);
    const expected = native("generate", id, "--seed", "moss", "--set", `${name}=0.8`);
    expect([await shownText(page), await shownText(other)]).toEqual([expected, expected]);
  });
}

test("a drag is one history entry, and Back, Forward and pasting all work", async ({ page }) => {
  await open(page, "#g=quadtree&seed=moss&v=2");
  const first = await shownText(page);
  const box = await page.getByRole("slider", { name: "Split chance" }).boundingBox();
  await page.mouse.move(box.x + box.width * 0.3, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + box.width, box.y + box.height / 2, { steps: 25 });
  await page.mouse.up();
  await expect(page).toHaveURL(/split=1&/);
  const dragged = await shownText(page);
  await page.goBack();
  await expect.poll(() => shownText(page)).toBe(first);
  await page.goForward();
  await expect.poll(() => shownText(page)).toBe(dragged);
  await page.goto("./#g=quadtree&seed=pasted&v=2");
  await expect.poll(() => shownText(page)).toBe(native("generate", "quadtree", "--seed", "pasted"));
});

test("awkward seeds survive the round trip", async ({ page }) => {
  await open(page);
  for (const seed of ["<b>", "a&b=c", "100%", "洞窟"]) {
    await page.getByRole("textbox", { name: "Seed" }).fill(seed);
    await expect.poll(async () => new URLSearchParams(await hashOf(page)).get("seed")).toBe(seed);
    await page.reload();
    await settled(page);
    await expect(page.getByRole("textbox", { name: "Seed" })).toHaveValue(seed);
    expect(await shownText(page)).toBe(native("generate", "quadtree", "--seed", seed));
  }
});

test("a bad link says what is wrong, keeps the last level and offers the nearest", async ({ page }) => {
  await page.goto("./#g=quadtree&seed=moss&wid");
  await expect(page.getByRole("alert")).toContainText("cut off");
  expect(await shownText(page)).toBe("");
  await button(page, "Open the nearest valid level").click();
  await settled(page);
  const good = await shownText(page);
  await page.goto("./#g=quadtree&seed=moss&width=2&v=2");
  await expect(page.getByRole("alert")).toContainText("from 8 to 2048");
  expect(await shownText(page)).toBe(good);
  await button(page, "Open the nearest valid level").click();
  await expect(page).toHaveURL(/width=8&/);
});

test("a number out of range is named beside its box", async ({ page }) => {
  await open(page);
  const good = await shownText(page);
  await page.getByLabel("Width value", { exact: true }).fill("99999");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("alert")).toContainText("from 8 to 2048");
  expect(await shownText(page)).toBe(good);
});

test("the timeline steps, plays and ends on the level", async ({ page }) => {
  await open(page);
  await button(page, "Step forward").click();
  await expect(page.locator(".sentence")).toContainText("one node");
  const start = await picture(page);
  await button(page, "Play the steps").click();
  await expect(page.locator(".code [aria-current]")).toContainText("quarters");
  await page.getByRole("slider", { name: "Step", exact: true }).press("End");
  await expect(page.locator(".sentence")).toContainText("finished");
  expect(await picture(page)).not.toBe(start);
  expect(await shownText(page)).toBe(native("generate", "--link", page.url()));
});

test("keys zoom, pan and fit", async ({ page }) => {
  await open(page);
  const pictures = [await picture(page)];
  for (const key of ["+", "ArrowDown", "0"]) {
    await page.locator(".level-canvas").press(key);
    pictures.push(await picture(page));
  }
  expect(new Set(pictures).size).toBe(3);
  expect(pictures[3]).toBe(pictures[0]);
});

test("a failed model download offers a retry", async ({ page, context }) => {
  await context.route("**/*.safetensors", (route) => route.abort(), { times: 1 });
  await page.goto("./#g=dungeon-gan&seed=1&v=2");
  await expect(page.getByRole("alert")).toContainText("Could not download the model");
  await button(page, "Try again").click();
  await settled(page);
});

for (const [lack, script] of [
  ["SIMD", "WebAssembly.validate = () => false"],
  ["WebAssembly", "delete window.WebAssembly"],
  ["toSorted", "delete Array.prototype.toSorted"],
  [":has()", "CSS.supports = () => false"],
]) {
  test(`without ${lack} the page names the oldest browsers`, async ({ page }) => {
    await page.addInitScript(script);
    await page.goto("./");
    await expect(page.getByText(oldestBrowsersInWords)).toBeVisible();
  });
}

test("opened as a file, the page says what to do", async ({ context }) => {
  const page = await context.newPage();
  await page.goto(`file://${resolve("build/site/index.html")}`);
  await expect(page.getByText("too old")).toBeHidden();
  await page.getByRole("link", { name: "tilewright.html" }).click();
  await settled(page);
});

test("while the controls make no level, the timeline, brush and share dialog belong to the level shown", async ({
  page,
}) => {
  await open(page, "#g=bsp&seed=moss&v=2");
  await page.goto("./#g=cave&seed=moss&fill=1&v=2");
  await expect(page.getByRole("alert")).toContainText("no floor");
  await button(page, "Dismiss").click();
  await expect(page.locator(".picker")).toContainText("Cellular cave");

  await button(page, "Step forward").click();
  await expect(page.locator(".sentence")).toContainText("Partition · 1/");
  await expect(page.locator(".code [aria-current]")).toContainText("cut it in two");
  await button(page, "Share").click();
  await expect(button(page, "Smallest leaf")).toBeVisible();
  await button(page, "Close").click();
  await button(page, "Draw").click();
  await page.locator(".level-canvas").click();
  await expect(page).toHaveURL(/#g=bsp&seed=moss&edits=/);
});

test("a link whose level would overflow is refused, and the last level stays", async ({ page }) => {
  await open(page);
  const good = await shownText(page);
  await page.goto("./#g=ngram&seed=1&width=2000&corpus=any_1.2147484.Ab2147484&v=1");
  await expect(page.getByRole("alert")).toContainText("passes the limit");
  expect(await shownText(page)).toBe(good);
});

test("a change that is written just as the user goes to another address does not undo that", async ({ page }) => {
  await open(page, "#g=bsp&seed=moss&v=2");
  await button(page, "Compare").evaluate((tab) => {
    location.hash = "#g=bsp&seed=elsewhere&v=2";
    tab.click();
  });
  await expect.poll(() => shownText(page)).toBe(native("generate", "bsp", "--seed", "elsewhere"));
});

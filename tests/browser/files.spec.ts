import { readdirSync, readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { native } from "../../scripts/native.js";
import { load } from "../../wasm/index.js";
import { recordPlay, shareRight } from "../api/recording.js";
import { button, drop, expect, open, saved, settled, shownText, test } from "./support.js";

for (const format of [/^PNG/, /^JSON/, /^Tiled TMX/]) {
  test(`dropping an export (${format.source}) brings its sliders back`, async ({ page }) => {
    const link = "#g=cave&seed=..%2F%3Cb%3E&fill=0.47&v=2";
    await open(page, link);
    await button(page, "Save").click();
    const file = await saved(page, format);
    expect(file.name).toMatch(/^cave-b\.[a-z.]+$/);
    await button(page, "Close").click();
    await open(page, "#g=bsp&seed=1&v=2");
    await drop(page, [{ ...file, type: file.name.endsWith("png") ? "image/png" : "" }]);
    await expect(page.getByLabel("Starting rock value")).toHaveValue("0.47");
    await expect.poll(() => page.url()).toContain(link);
  });
}

test("a pasted level says what it was taken for, can be corrected, and a bad one changes nothing", async ({ page }) => {
  await open(page);
  const paste = (text) =>
    page.evaluate((content) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", content);
      dispatchEvent(new ClipboardEvent("paste", { clipboardData }));
    }, text);
  const level = readFileSync("tests/fixtures/levels/platformer.txt", "utf8");
  await paste(level);
  await expect(page.getByLabel("Kind of level")).toHaveValue("platformer");
  await expect(page.locator(".verdict")).toContainText("Completable");
  await page.getByLabel("Kind of level").selectOption("any");
  await expect(page.locator(".verdict")).toContainText("no rules of play");
  await paste("----\n--\n----");
  await expect(page.getByRole("alert")).toContainText("line 2");
  expect(await shownText(page)).toBe(level);
});

test("a large corpus needs a project file, and the bare link asks for it", async ({ page, browser }) => {
  await open(page, "#g=ngram&seed=moss&v=2");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button(page, "Files").click()]);
  await chooser.setFiles(readdirSync("data/corpus-1").map((name) => `data/corpus-1/${name}`));
  await expect(page).toHaveURL(/corpus=file:/);
  await expect(page.locator(".metrics")).toContainText("project file");
  await button(page, "Save").click();
  const project = await saved(page, "Save the project");
  const other = await (await browser.newContext()).newPage();
  await other.goto(page.url());
  await expect(other.getByRole("alert")).toContainText("needs a file");
  await drop(other, [project]);
  await settled(other);
  expect(await shownText(other)).toBe(native("generate", "ngram", "--seed", "moss", "--corpus", "data/corpus-1"));
});

test("a dropped model runs, and a cut-off one is refused", async ({ page }) => {
  await open(page);
  const [name, bytes] = ["mine.safetensors", readFileSync("tests/fixtures/tiny-gan.safetensors")];
  await drop(page, [{ name, bytes: bytes.subarray(0, -5) }]);
  await expect(page.getByRole("alert")).toContainText("cut off");
  await drop(page, [{ name, bytes }]);
  await expect(page).toHaveURL(/g=dungeon-gan.*model=file:/);
  expect(await shownText(page)).toBe(
    native("generate", "--link", page.url(), "--model", "tests/fixtures/tiny-gan.safetensors"),
  );
});

test("a dataset downloads as a zip, and can be cancelled", async ({ page }) => {
  await open(page, "#g=quadtree&seed=moss&v=2");
  await button(page, "Save").click();
  await page.getByLabel("Seeds 1 to").fill("10000");
  await button(page, "Download a zip").click();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await button(page, "Cancel").click();
  await page.getByLabel("Seeds 1 to").fill("12");
  const files = unzipSync((await saved(page, "Download a zip")).bytes);
  expect(Object.keys(files)).toHaveLength(12);
  expect(Buffer.from(files["12.txt"]).toString()).toBe(native("generate", "quadtree", "--seed", "12"));
});

test("a dataset goes on past refused seeds, and names them", async ({ page }) => {
  await open(page, "#g=cave&seed=1&width=8&height=8&v=1");
  await button(page, "Save").click();
  await page.getByLabel("Seeds 1 to").fill("12");
  const made = Object.keys(unzipSync((await saved(page, "Download a zip")).bytes));
  expect(made.length).toBeGreaterThan(0);
  await expect(page.getByRole("alert")).toContainText(`${12 - made.length} of 12 seeds made no level`);
});

test("favourites last, are exported, and survive damaged storage", async ({ page }) => {
  await open(page, "#g=bsp&seed=keeper&v=2");
  await button(page, "Save").click();
  await button(page, "Keep as a favourite").click();
  await page.reload();
  await button(page, "Open").click();
  const file = await saved(page, "Export favourites");
  await page.evaluate(() => localStorage.setItem("tilewright.favourites", "{broken"));
  await page.reload();
  await button(page, "Open").click();
  await expect(page.getByRole("dialog")).toContainText("None yet");
  await drop(page, [file]);
  await expect(page.getByRole("dialog")).toContainText("keeper");
});

test("blocked storage does not stop the page", async ({ page }) => {
  await page.addInitScript(() => Object.defineProperty(window, "localStorage", { get: () => JSON.parse("blocked") }));
  await open(page);
  await button(page, "Dark theme").click();
  await button(page, "Save").click();
  await button(page, "Keep as a favourite").click();
  await expect(page.getByRole("dialog")).toContainText("will not store");
});

test("Phaser loads an exported TMJ, with its objects and collisions", async ({ context }) => {
  const tw = await load();
  const level = await tw.generate("grammar");
  const [map, image] = tw.files.export(level, "tmj").map(({ bytes }) => Buffer.from(bytes));
  const page = await context.newPage();
  await page.addScriptTag({ path: "node_modules/phaser/dist/phaser.min.js" });
  const loaded = await page.evaluate(
    ([json, png]) =>
      new Promise((resolve) => {
        const scene = {
          preload() {
            this.load.tilemapTiledJSON("map", JSON.parse(json));
            this.load.image("tiles", `data:image/png;base64,${png}`);
          },
          create() {
            const tilemap = this.make.tilemap({ key: "map" });
            const layer = tilemap
              .createLayer("tiles", tilemap.addTilesetImage("tiles", "tiles"))
              .setCollisionByProperty({ collides: true });
            resolve({
              text: layer.layer.data.map((row) => `${row.map((tile) => tile.properties.symbol).join("")}\n`).join(""),
              walls: layer.filterTiles((tile) => tile.collides).length,
              types: tilemap.getObjectLayer("objects").objects.map(({ type }) => type),
            });
          },
        };
        new Phaser.Game({ type: Phaser.CANVAS, scene, audio: { noAudio: true } });
      }),
    [map.toString(), image.toString("base64")],
  );
  expect([loaded.text, loaded.walls]).toEqual([level.text(), level.text().split("#").length - 1]);
  expect(loaded.types).toEqual(expect.arrayContaining(["entrance", "exit", "key", "enemy"]));
});

test("a dropped video becomes a level that shapes can learn from", async ({ page }, info) => {
  const tw = await load();
  const level = await tw.generate("patterns", { seed: "film", params: { width: 90 } });
  recordPlay(tw, level, info.outputPath("play.webm"), ["-c:v", "libvpx", "-deadline", "realtime", "-b:v", "500k"]);
  // As on iOS, where a video that has not played never says that it has data.
  await page.addInitScript(() => Object.defineProperty(HTMLVideoElement.prototype, "onloadeddata", { set() {} }));
  await open(page);
  await drop(page, [{ name: "play.webm", type: "video/webm", bytes: readFileSync(info.outputPath("play.webm")) }]);
  await page.getByLabel("Sprite sheet").selectOption("tilewright");
  await button(page, "Read the footage").click();
  await expect(page.getByRole("progressbar")).toBeVisible();
  await button(page, "Open this level").click({ timeout: 60_000 });
  await expect(page.getByLabel("Kind of level")).toBeVisible();
  expect(shareRight(level, (await shownText(page)).split("\n"))).toBeGreaterThanOrEqual(0.995);
  await button(page, "Shapes and styles").click();
  await expect(page).toHaveURL(/g=shapes.*corpus=platformer_/);
});

test("a drawn sample travels in the link", async ({ page }) => {
  await open(page, "#g=wfc&seed=moss&v=2");
  await button(page, "Start blank").click();
  await expect.poll(() => shownText(page)).toMatch(/^[,\n]+$/);
  await button(page, "House").click();
  await page.locator(".easel canvas").click();
  await expect.poll(() => shownText(page)).toContain("H");
  await expect.poll(async () => native("generate", "--link", page.url()) === (await shownText(page))).toBe(true);
});

test("release 1's storage and exported favourites open whole", async ({ page, browser }) => {
  const bytes = readFileSync("tests/release-1/files/favourites.json");
  const stored = { "tilewright.favourites": String(bytes), "tilewright.theme": "dark" };
  await page.addInitScript((entries) => Object.assign(localStorage, entries), stored);
  await open(page);
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  const other = await (await browser.newContext()).newPage();
  await open(other);
  await drop(other, [{ name: "favourites.json", bytes }]);
  for (const tab of [page, other]) {
    await button(tab, "Open").click();
    await expect(tab.getByRole("img", { name: "bsp, seed keeper" })).toBeVisible();
    await button(tab, "LSTM").click();
    await expect.poll(() => shownText(tab)).toBe(native("generate", "--link", "#g=lstm&seed=%E6%B4%9E&width=40&v=1"));
  }
});

test("an opened level is offered to the learners that take its kind, which say what they changed for it", async ({
  page,
}) => {
  await open(page);
  await drop(page, [{ name: "a.txt", bytes: readFileSync("tests/release-1/files/dungeon.txt") }]);
  await expect(button(page, "Column n-gram")).toBeVisible();
  await expect(button(page, "Shapes and styles")).toHaveCount(0);
  await drop(page, [{ name: "a.txt", bytes: readFileSync("tests/release-1/files/platformer.txt") }]);
  await expect(button(page, "Shapes and styles")).toBeVisible();
  await button(page, "Wave function collapse").click();
  await expect(page.locator(".toast")).toContainText("changed to suit them: Ground row, Width, Height");
  await expect(page).toHaveURL(/g=wfc.*ground=true&width=120&height=14/);
});

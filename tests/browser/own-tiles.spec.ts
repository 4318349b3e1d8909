import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { unzipSync } from "fflate";
import { native } from "../../scripts/native.js";
import { COLOURS, file, pixelsOf, png, ROOMS, roomsMap, roomsPicture, withArt } from "../api/own-files.js";
import { button, drop, expect, open, saved, settled, shownText, test, violationsIn } from "./support.js";

const asPicture = (bytes) => ({ name: "sample.png", type: "image/png", bytes });
const shows = (page, colour) =>
  page.locator(".view .level-canvas").evaluate((canvas, [red, green, blue]) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.some((value, i) => i % 4 === 0 && value === red && data[i + 1] === green && data[i + 2] === blue);
  }, colour);

test("a dropped picture becomes more of itself, with weights, and its link opens anywhere", async ({
  page,
  browser,
}) => {
  await open(page);
  await drop(page, [asPicture(roomsPicture)]);
  await button(page, "Wave function collapse").click();
  await expect(page).toHaveURL(/g=wfc.*corpus=own_/);
  await page.locator(".sidebar summary").first().click();
  await page.getByRole("slider", { name: "Weight of #1e285a" }).fill("7");
  await expect(page).toHaveURL(/weights=%231e285a%3D5/);
  const other = await (await browser.newContext()).newPage();
  await other.goto(page.url());
  await settled(other);
  expect(await shownText(other)).toBe(native("generate", "--link", page.url()));
  await expect.poll(() => shows(other, COLOURS["."])).toBe(true);
  await button(other, "Save").click();
  await other.getByLabel("Pixels to a tile").selectOption("2");
  expect(pixelsOf((await saved(other, /^PNG/)).bytes).width).toBe(96);
});

test("a picture that may be a screenshot is asked about", async ({ page }) => {
  await open(page);
  const tiled = png(330, 300, (x, y) =>
    COLOURS[ROOMS[Math.floor(y / 15) % 10][Math.floor(x / 15) % 11]].map((c) => (x % 15 && y % 15 ? c : 0)),
  );
  await drop(page, [asPicture(tiled)]);
  await button(page, "Each pixel is a tile").click();
  await expect(page.getByRole("img", { name: /330 by 300 tiles/ })).toBeVisible();
  await drop(page, [asPicture(tiled)]);
  await button(page, "A screenshot of a game").click();
  await expect(button(page, "Read the footage")).toBeEnabled();
});

test("a dropped map is drawn and edited in its art, given roles, played and saved with its tile set", async ({
  page,
}) => {
  await open(page);
  await drop(page, withArt(roomsMap));
  await expect.poll(() => shows(page, [0, 60, 200])).toBe(true);
  await button(page, "Draw").click();
  await button(page, "Tile 5+13").click();
  const { width, height } = await page.locator(".view .level-canvas").boundingBox();
  await page.locator(".view .level-canvas").click({ position: { x: width / 2, y: height / 2 + 8 } });
  await button(page, "Save").click();
  const { layers } = JSON.parse(Buffer.from(unzipSync((await saved(page, /^Tiled TMJ/)).bytes)["level.tmj"]));
  expect(layers[1].data.filter(Boolean)).toHaveLength(roomsMap.match(/\b13\b/g).length + 1);
  await button(page, "Close").click();

  await button(page, "Say which tile is which").click();
  await page.getByLabel("Role of 1+0").selectOption("wall");
  await page.getByLabel("Many at once").fill("2-4=wall");
  await page.getByLabel("Tiles left blank are").selectOption("floor");
  expect(await violationsIn(page)).toEqual([]);
  await button(page, "Use these roles").click();
  await expect.poll(() => shownText(page)).toBe(`${ROOMS.join("\n")}\n`.replace("##.####.###", "##.##.#.###"));
  await button(page, "Wave function collapse").click();
  await expect(page.locator(".verdict")).toContainText("Completable");
  await button(page, "Play").click();
  await expect.poll(() => shows(page, [0, 60, 200])).toBe(true);
  await page.reload();
  await settled(page);
  await button(page, "Save").click();
  const besideTheMap = async () => Object.keys(unzipSync((await saved(page, /^Tiled TMX/)).bytes)).slice(1);
  expect(await besideTheMap()).toEqual(["sheet.png"]);
  await page.getByLabel("Your tile sets in a Tiled map").selectOption("kept");
  expect(await besideTheMap()).toEqual(["mine.tsx", "sheet.png"]);
});

test("a link from release 1 finds its level in its original file", async ({ page }) => {
  const folder = "tests/release-1/files/examples";
  const { file: name, link, sha256 } = JSON.parse(readFileSync(`${folder}.json`, "utf8")).find(({ kind }) => kind);
  await page.goto(`./${link}`);
  await expect(page.getByRole("alert")).toContainText("needs a file");
  await drop(page, [{ name, bytes: readFileSync(`${folder}/${name}`) }]);
  await settled(page);
  expect(
    createHash("sha256")
      .update(await shownText(page))
      .digest("hex"),
  ).toBe(sha256);
});

test("a map alone asks no one for its tile set, which can be dropped later", async ({ page }) => {
  await open(page);
  await drop(page, [file("map.tmx", roomsMap.replace("mine.tsx", "https://tiles.example/mine.tsx"))]);
  await expect(page.locator(".metrics")).toContainText('"mine.tsx" was not found');
  await drop(page, withArt("").slice(1));
  await expect.poll(() => shows(page, [0, 60, 200])).toBe(true);
});

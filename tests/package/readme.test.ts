// Follows the README's three recipes, with its own links, commands and code.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { chromium } from "@playwright/test";
import { afterAll, expect, test } from "vitest";
import { quickChromiumOptions } from "../../scripts/browsers.js";
import { native } from "../../scripts/native.js";
import { scratchFolder } from "../api/support.js";
import { runIn } from "./support.js";

const readme = readFileSync("README.md", "utf8");
const recipe = (heading) => readme.split(`### ${heading}\n`)[1].split("\n#")[0];
const linkIn = (text) => text.match(/`(#g=[^`]+)`/)[1];

const server = spawn("node", ["bin/serve.js", "--lan", "--port", "0"]);
const port = String(await once(server.stdout, "data")).match(/http:\S+:(\d+)/)[1];
const browser = await chromium.launch(quickChromiumOptions);
afterAll(async () => {
  server.kill();
  await browser.close();
});

/** Opens the recipe's link, and presses each button that it has in bold. */
async function follow(text) {
  const page = await browser.newPage({ serviceWorkers: "block" });
  await page.goto(`http://127.0.0.1:${port}/${linkIn(text)}`);
  await page.locator(".metrics dd").first().waitFor();
  for (const [, name] of text.matchAll(/\*\*(.+?)\*\*/g)) await page.getByRole("button", { name, exact: true }).click();
  return page;
}

test("trying: the link's level changes with its slider, and plays", async () => {
  const page = await follow(recipe("Try"));
  await page.getByRole("region", { name: "Before the start" }).waitFor();
  await page.keyboard.press("Escape");
  await page.getByRole("slider", { name: "Starting rock", exact: true }).fill("0.45");
  await page.waitForURL(/fill=0\.45/);
  expect(await page.evaluate(() => window.tilewright.text())).toBe(native("generate", "--link", page.url()));
});

test("teaching: the link is a lesson, and Share holds its address", async () => {
  const page = await follow(recipe("Teach"));
  expect(await page.getByRole("region", { name: "Lesson", includeHidden: true }).textContent()).toContain("Predict.");
  expect(await page.getByRole("textbox", { name: "Link" }).inputValue()).toContain("ui.lesson=");
});

test("taking: the command writes a map that Tiled draws, and the code gives the same level", () => {
  const text = recipe("Take a level into a game");
  const folder = scratchFolder();
  const [line] = text.match(/build\/native\/tilewright .*/);
  runIn(folder)("sh", "-c", `${resolve(".")}/${line}`);
  runIn(folder)("env", "QT_QPA_PLATFORM=offscreen", "tmxrasterizer", "dungeon.tmx", "drawn.png");
  expect(readFileSync(`${folder}/drawn.png`).length).toBeGreaterThan(5000);
  const code = text.match(/```js\n(.+?)```/s)[1];
  const printed = runIn(".")("node", "--input-type=module", "--eval", code);
  expect(printed.trim()).toBe(native("convert", `${folder}/dungeon.tmx`, "--format", "txt").trim());
});

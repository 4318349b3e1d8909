// Films the built page for the README: docs/images/playground.gif. Needs ffmpeg.
import { execFileSync } from "node:child_process";
import { chromium } from "@playwright/test";
import { chromiumOptions, serveLocally } from "./browsers.js";

const site = await serveLocally("build/site");
const browser = await chromium.launch(chromiumOptions);
const page = await browser.newPage({ viewport: { width: 1200, height: 690 }, serviceWorkers: "block" });
const frames: Buffer[] = [];

async function shoot(hold = 1): Promise<void> {
  await page.waitForTimeout(150);
  frames.push(...Array(hold).fill(await page.screenshot()));
}

async function show(link: string): Promise<void> {
  await page.goto(`${site.url}#${link}`);
  await page.waitForTimeout(900);
  await shoot(5);
}

async function slide(name: string, values: number[]): Promise<void> {
  for (const value of values) {
    await page.getByRole("slider", { name, exact: true }).fill(String(value));
    await shoot();
  }
  await shoot(3);
}

async function film(shots: number): Promise<void> {
  for (let shot = 0; shot < shots; shot++) await shoot();
}

const press = (name: string): Promise<void> => page.getByRole("button", { name, exact: true }).click();

await show("g=cave&seed=moss&width=72&height=42&v=2");
await slide("Starting rock", [0.49, 0.48, 0.47, 0.46, 0.45]);
await show("g=rules&seed=moss&width=33&height=21&v=1");
await press("Step forward");
await slide("Step", [10, 30, 50, 70, 90, 110, 130, 150]);
await show("g=wfc&seed=moss&v=2");
await show("g=platformer-gan&seed=moss&width=130&v=2");
await slide("Blend", [0.25, 0.5, 0.75, 1]);
await press("Watch the solver");
await page.waitForSelector(".score");
await film(12);
await show("g=patterns&seed=moss&v=2&ui.play=bots");
await press("Let them play");
await page.waitForSelector(".chart");
await shoot(8);
await browser.close();
site.close();

const palette = "split[a][b];[a]palettegen=128[p];[b][p]paletteuse=dither=none";
execFileSync(
  "ffmpeg",
  ["-v", "error", "-y", "-f", "image2pipe", "-r", "4", "-i", "-", "-vf", palette, "docs/images/playground.gif"],
  { input: Buffer.concat(frames) },
);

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
  await page.goto(`${site.url}#${link}&v=1`);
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

await show("g=cave&seed=moss&width=72&height=42");
await slide("Starting rock", [0.49, 0.48, 0.47, 0.46, 0.45]);
await show("g=bsp&seed=moss");
await page.getByRole("button", { name: "Step forward" }).click();
await shoot();
await slide("Step", [2, 5, 9, 14, 20, 27, 34, 41, 48, 55, 62, 69]);
await show("g=wfc&seed=moss");
await show("g=platformer-gan&seed=moss&width=130");
await slide("Blend", [0.2, 0.4, 0.6, 0.8, 1]);
await browser.close();
site.close();

const palette = "split[a][b];[a]palettegen=128[p];[b][p]paletteuse=dither=none";
execFileSync(
  "ffmpeg",
  ["-v", "error", "-y", "-f", "image2pipe", "-r", "4", "-i", "-", "-vf", palette, "docs/images/playground.gif"],
  { input: Buffer.concat(frames) },
);

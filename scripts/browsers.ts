import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import sirv from "sirv";
import { findProgram } from "./programs.js";

export const chromiumOptions = {
  executablePath: process.env.CHROMIUM ?? findProgram("chromium", "google-chrome", "chromium-browser"),
  args: ["--disable-background-networking", "--disable-component-update"],
};

/** For the many tests of the page: Chromium without its own windows takes half the time, and more so with no emulated GPU. */
export const quickChromiumOptions = {
  executablePath: process.env.CHROMIUM ?? findProgram("chromium-headless-shell") ?? chromiumOptions.executablePath,
  args: [...chromiumOptions.args, "--disable-gpu", "--disable-software-rasterizer"],
};

export const firefoxPath = process.env.FIREFOX ?? findProgram("firefox-esr", "firefox");

/** Serves a folder on a free loopback port. */
export async function serveLocally(folder: string): Promise<{ url: string; close(): void }> {
  const server = createServer(sirv(folder, { dev: true })).listen(0, "127.0.0.1");
  await once(server, "listening");
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`, close: () => server.close() };
}

// The three engines behind one small interface: goto, run (a script, awaited), click (an XPath), hold (the right arrow),
// and close.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import puppeteer from "puppeteer-core";
import { Builder, By, Key } from "selenium-webdriver";
import { vi } from "vitest";
import { chromiumOptions, firefoxPath } from "../../scripts/browsers.js";

const SIZE = { width: 1280, height: 900 };

async function withPuppeteer(options) {
  const browser = await puppeteer.launch({ ...options, defaultViewport: SIZE });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    run: (script) => page.evaluate(script),
    click: async (path) => (await page.$(`::-p-xpath(${path})`)).click(),
    hold: async (milliseconds) => page.keyboard.press("ArrowRight", { delay: milliseconds }),
    close: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

/** WebKitGTK is Safari's engine, with other windows, networking and video. It needs a screen. */
async function webKit() {
  const screen = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1400x1000x24"]);
  const display = String(await once(screen.stdout, "data")).trim();
  const port = await freePort();
  const server = spawn("WebKitWebDriver", [`--port=${port}`], {
    env: {
      ...process.env,
      DISPLAY: `:${display}`,
      GDK_BACKEND: "x11",
      WEBKIT_DISABLE_COMPOSITING_MODE: "1",
      // It would report the locale C.UTF-8 as the language "C", which Intl refuses.
      LC_ALL: "C",
      // With two cores, first calls queue behind its optimising compiler, and the tests take several times as long.
      JSC_useOMGJIT: process.env.JSC_useOMGJIT ?? "0",
    },
    stdio: "ignore",
  });
  const url = `http://127.0.0.1:${port}`;
  await vi.waitFor(() => fetch(`${url}/status`), 20_000);
  const driver = await new Builder().usingServer(url).withCapabilities({ browserName: "MiniBrowser" }).build();
  await driver.manage().window().setRect(SIZE);
  await driver.manage().setTimeouts({ script: 200_000 });
  return {
    goto: (address) => driver.get(address),
    run: (script) => driver.executeScript(`return ${script}`),
    click: (path) => driver.findElement(By.xpath(path)).click(),
    hold: (milliseconds) => driver.actions().keyDown(Key.RIGHT).pause(milliseconds).keyUp(Key.RIGHT).perform(),
    async close() {
      await driver.quit().finally(() => [server, screen].map((program) => program.kill()));
    },
  };
}

const asRoot = process.getuid?.() === 0 ? ["--no-sandbox"] : [];

export const drivers = {
  Chromium: () => withPuppeteer({ ...chromiumOptions, args: [...chromiumOptions.args, ...asRoot] }),
  Firefox: () => withPuppeteer({ browser: "firefox", executablePath: firefoxPath }),
  WebKit: webKit,
};

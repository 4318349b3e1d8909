import { defineConfig } from "@playwright/test";
import { quickChromiumOptions } from "./scripts/browsers.js";

const port = Number(process.env.TEST_PORT ?? 8517);

export default defineConfig({
  testDir: "tests/browser",
  outputDir: "build/test-results",
  reporter: "list",
  timeout: 90_000,
  expect: { timeout: 15_000 },
  workers: 2,
  // The site is served from a sub-path, as a plain static host would.
  use: {
    baseURL: `http://127.0.0.1:${port}/site/`,
    launchOptions: quickChromiumOptions,
    serviceWorkers: "block",
    actionTimeout: 15_000,
  },
  webServer: { command: `node tests/browser/host.js ${port}`, port },
});

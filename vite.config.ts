import { resolve } from "node:path";
import { defineConfig } from "vitest/config";

export default defineConfig({
  root: "web",
  base: "./",
  resolve: { alias: { tilewright: resolve("wasm/index.ts") } },
  build: {
    outDir: "../build/site",
    emptyOutDir: true,
    target: "es2022",
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
  },
  worker: { format: "es" },
  test: { root: ".", include: ["tests/api/**/*.test.ts"], testTimeout: 120_000 },
});

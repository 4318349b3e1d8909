import { resolve } from "node:path";
import { VitePWA } from "vite-plugin-pwa";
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
  plugins: [
    VitePWA({
      injectRegister: false,
      manifest: {
        name: "Tilewright",
        display: "standalone",
        theme_color: "#424a6b",
        icons: [{ src: "icon.svg", sizes: "any", type: "image/svg+xml" }],
      },
      workbox: {
        globPatterns: ["**/*"],
        clientsClaim: true,
        navigateFallback: null,
        ignoreURLParametersMatching: [/./],
      },
    }),
  ],
  test: { root: ".", include: ["tests/{api,package}/*.test.ts"], testTimeout: 300_000, maxWorkers: 2 },
});

import { resolve } from "node:path";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig, type Plugin } from "vitest/config";

/** The page's policy forbids the inline styles and the socket that Vite's own server works with. */
const withoutPolicyWhileWatching: Plugin = {
  name: "without-policy-while-watching",
  apply: "serve",
  transformIndexHtml: (html) => html.replace(/<meta http-equiv="Content-Security-Policy".*/, ""),
};

/** `--mode trial` builds the same page around the modules that hold the generator of tests/trial. */
function foldersFor(mode: string): { generated: string; page: string; site: string } {
  return mode === "trial"
    ? { generated: "build/trial/generated", page: "build/trial/page", site: "build/trial/site" }
    : { generated: "wasm/generated", page: "build/page", site: "build/site" };
}

export default defineConfig(({ mode }) => ({
  root: "web",
  base: "./",
  publicDir: resolve(foldersFor(mode).page, "public"),
  resolve: {
    alias: {
      tilewright: resolve("wasm/index.ts"),
      "./generated": resolve(foldersFor(mode).generated),
      "#built": resolve(foldersFor(mode).page),
    },
  },
  build: {
    outDir: resolve(foldersFor(mode).site),
    emptyOutDir: true,
    target: "es2022",
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
  },
  worker: { format: "es" },
  plugins: [
    withoutPolicyWhileWatching,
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
        // Once the whole module is stored, the page starts from that.
        globIgnores: ["**/starter-*.wasm"],
        clientsClaim: true,
        navigateFallback: null,
        ignoreURLParametersMatching: [/./],
      },
    }),
  ],
  test: { root: ".", include: ["tests/{api,package}/*.test.ts"], testTimeout: 300_000, maxWorkers: 2 },
}));

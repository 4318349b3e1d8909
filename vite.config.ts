import { resolve } from "node:path";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig, mergeConfig, type Plugin, type ViteUserConfig } from "vitest/config";
import { oldestBrowsers, oldestBrowsersInWords } from "./scripts/oldest-browsers.js";
import { asOneFile, withPackedFiles } from "./scripts/one-file.js";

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

const withOldestBrowsers: Plugin = {
  name: "with-oldest-browsers",
  transformIndexHtml: { order: "pre", handler: (html) => html.replace("%OLDEST_BROWSERS%", oldestBrowsersInWords) },
};

const withOfflineUse = VitePWA({
  injectRegister: false,
  manifest: {
    name: "Tilewright",
    display: "standalone",
    theme_color: "#424a6b",
    icons: [{ src: "icon.svg", sizes: "any", type: "image/svg+xml" }],
  },
  workbox: {
    globPatterns: ["**/*"],
    // Once the whole module is stored, the page starts from that. The room's address changes from day to day.
    // The one file is a second copy of everything.
    globIgnores: ["**/starter-*.wasm", "room.json", "tilewright.html"],
    maximumFileSizeToCacheInBytes: 4 << 20,
    clientsClaim: true,
    navigateFallback: null,
    ignoreURLParametersMatching: [/./],
  },
});

function siteConfig(mode: string, host: string): ViteUserConfig {
  const { generated, page, site } = foldersFor(mode);
  return {
    root: "web",
    base: "./",
    publicDir: resolve(page, "public"),
    resolve: {
      alias: {
        tilewright: resolve("wasm/index.ts"),
        "./generated": resolve(generated),
        "#built": resolve(page),
        "#host": resolve(`web/src/engine/hosts/${host}.ts`),
      },
    },
    css: { transformer: "lightningcss", lightningcss: { drafts: { customMedia: true } } },
    build: {
      outDir: resolve(site),
      emptyOutDir: true,
      target: oldestBrowsers.map(({ id, version }) => id + version),
      assetsInlineLimit: 0,
      modulePreload: { polyfill: false },
    },
    worker: { format: "es" },
    plugins: [withoutPolicyWhileWatching, withOldestBrowsers],
    test: { root: ".", include: ["tests/{api,package}/*.test.ts"], testTimeout: 300_000, maxWorkers: 2 },
  };
}

/** `--mode one-file` builds build/tilewright.html. A page that is a file may start only a classic worker. */
const oneFileChanges: ViteUserConfig = {
  publicDir: false,
  build: {
    outDir: resolve("build"),
    emptyOutDir: false,
    cssCodeSplit: false,
    modulePreload: false,
    chunkSizeWarningLimit: Infinity,
    rolldownOptions: { output: { codeSplitting: false } },
  },
  worker: { format: "iife", plugins: () => [withPackedFiles()] },
  plugins: [withPackedFiles(), asOneFile({ generated: "wasm/generated", pictures: "build/page/public" })],
};

export default defineConfig(({ mode }) =>
  mode === "one-file"
    ? mergeConfig(siteConfig(mode, "one-file"), oneFileChanges)
    : mergeConfig(siteConfig(mode, "site"), { plugins: [withOfflineUse] }),
);

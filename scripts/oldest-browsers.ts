/** The one place that says which browsers the page needs. The build's target and the page's message come from it. */
export const oldestBrowsers = [
  { name: "Chrome or Edge", id: "chrome", version: "110", lastGained: "javascript.builtins.Array.toSorted" },
  { name: "Firefox", id: "firefox", version: "121", lastGained: "css.selectors.has" },
  { name: "Safari", id: "safari", version: "16.4", lastGained: "webassembly.fixed-width-SIMD" },
] as const;

export const oldestBrowsersInWords = oldestBrowsers.map(({ name, version }) => `${name} ${version}`).join(", ");

import { readFileSync } from "node:fs";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";

export { expect };

/** Every test fails on an uncaught error, a breach of the content policy, or a request to another host. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.stack));
    page.on("console", (message) => /Content Security Policy/.test(message.text()) && faults.push(message.text()));
    page.on(
      "request",
      (request) => /^https?:\/\/(?!127\.0\.0\.1|teacher\.test)/.test(request.url()) && faults.push(request.url()),
    );
    await use(page);
    expect(faults).toEqual([]);
  },
});

export const button = (page, name) => page.getByRole("button", { name, exact: typeof name === "string" });
export const hashOf = (page) => page.evaluate(() => location.hash);
export const settled = (page) => expect(page.locator(".metrics:not(.stale):has(dd)")).toBeVisible();
export const picture = (page) =>
  page.locator(".view .level-canvas").evaluate(async (canvas) => {
    await new Promise(requestAnimationFrame);
    return canvas.toDataURL();
  });

export async function open(page, hash = "") {
  await page.goto(`./${hash}`);
  await settled(page);
}

/** What axe finds in the light theme, and then in the dark one, where only the colours differ. */
export async function violationsIn(page) {
  const found = [];
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    await expect(page.locator("html")).toHaveAttribute("data-theme", colorScheme);
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });
    const { violations } = await (colorScheme === "dark" ? axe.withRules("color-contrast") : axe).analyze();
    found.push(...violations.map(({ id, nodes }) => `${colorScheme}, ${id}: ${nodes[0].html.slice(0, 120)}`));
  }
  await page.emulateMedia({ colorScheme: "light" });
  return found;
}

/** The tiles on screen, as text. */
export const shownText = (page) => page.evaluate(() => window.tilewright.text());

/** Starts to note the files that the page and its workers ask for. Returns a function that lists their paths. */
export function requestsOf(page) {
  const files = new Set();
  page.context().on("request", (request) => files.add(new URL(request.url()).pathname.replace(/\/$/, "/index.html")));
  return () => [...files];
}

export async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, name).click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export const drop = (page, files) =>
  page.evaluate(
    (list) => {
      const dataTransfer = new DataTransfer();
      for (const { name, type, base64 } of list)
        dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name, { type }));
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    },
    files.map(({ name, type = "", bytes }) => ({ name, type, base64: Buffer.from(bytes).toString("base64") })),
  );

// The main flows, where tests/browser does not reach: the site in WebKit, and the one file with no server.
import { copyFileSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { afterAll, afterEach, beforeAll, describe, expect, test, vi } from "vitest";
import { serveLocally } from "../../scripts/browsers.js";
import { native } from "../../scripts/native.js";
import { recordPlay, shareRight } from "../api/recording.js";
import { scratchFolder, tw } from "../api/support.js";
import { drivers } from "./drivers.js";

const PATIENCE = { timeout: 45_000, interval: 100 };
const server = await serveLocally("build");
afterAll(() => server.close());

const folder = scratchFolder(afterAll);
const filmed = await tw.generate("patterns", { seed: "film", params: { width: 90 } });
recordPlay(tw, filmed, `${folder}/play.webm`, ["-c:v", "libvpx", "-deadline", "realtime", "-b:v", "500k", "-g", "8"]);
// Away from the build, under the name that a second download would get.
const loneCopy = pathToFileURL(`${folder}/tilewright (1).html`);
copyFileSync("build/tilewright.html", loneCopy);

describe.each([
  ["WebKit", "the site", `${server.url}site/`],
  ["Chromium", "the one file", loneCopy.href],
  ["Firefox", "the one file", loneCopy.href],
])("%s runs %s", (engine, _, address) => {
  let browser = null;
  const shows = (script) => expect.poll(() => browser.run(script), PATIENCE);
  const showsWords = (words) => shows("document.body.innerText").toMatch(words);
  const showsLevel = (link) => shows("window.tilewright?.text()").toBe(native("generate", "--link", link, "--train"));
  const press = (label) =>
    vi.waitFor(
      () => browser.click(`//button[not(@disabled)][@aria-label="${label}" or normalize-space(.)="${label}"]`),
      PATIENCE,
    );
  const type = (selector, text, event = "input") =>
    browser.run(`Object.assign(document.querySelector(${JSON.stringify(selector)}), { value: ${JSON.stringify(text)} })
      .dispatchEvent(new Event("${event}", { bubbles: true }))`);
  const drop = (name, kind, bytes) =>
    browser.run(`(() => {
      const dataTransfer = new DataTransfer();
      const bytes = Uint8Array.from(atob("${Buffer.from(bytes).toString("base64")}"), (byte) => byte.charCodeAt(0));
      dataTransfer.items.add(new File([bytes], "${name}", { type: "${kind}" }));
      dispatchEvent(new DragEvent("drop", { dataTransfer }));
    })()`);
  async function open(link, keys = "") {
    await browser.goto(address + link + keys);
    if (!keys) await showsLevel(link);
  }

  beforeAll(async () => {
    browser = await drivers[engine]();
    await browser.goto(address);
    await vi.waitUntil(() => browser.run('!!document.querySelector(".verdict.good")'), PATIENCE);
    await browser.run(`["error", "unhandledrejection", "securitypolicyviolation"].forEach((name) =>
      addEventListener(name, (event) => (window.faults ??= []).push(String(event.message ?? event.reason ?? event.blockedURI))))`);
  }, 90_000);
  afterEach(async () => expect(await browser.run("window.faults?.splice(0) ?? []")).toEqual([]));
  afterAll(() => browser?.close());

  test("a slider changes the level and the link, and Back undoes it", async () => {
    await open("#g=cave&seed=moss&v=2");
    await type("[data-param=steps] [type=range]", "2");
    await shows("location.hash").toBe("#g=cave&seed=moss&steps=2&v=2");
    await showsLevel("#g=cave&seed=moss&steps=2&v=2");
    await browser.run("history.back()");
    await showsLevel("#g=cave&seed=moss&v=2");
  });

  test("every network has its weights, old versions included", async () => {
    for (const id of ["dungeon-gan", "platformer-gan", "lstm"])
      for (const version of [1, 2]) await open(`#g=${id}&seed=moss&width=40&v=${version}`);
  });

  test("a level is painted, stepped through and played", async () => {
    await open("#g=patterns&seed=moss&v=2");
    await shows('document.querySelector(".view canvas").toDataURL().length').toBeGreaterThan(20_000);
    await press("Step forward");
    await showsWords(/· 1\/\d+/);
    await press("Play");
    await showsWords(/0\.0 s · Coins/);
    await browser.hold(700);
    await showsWords(/(0\.[1-9]|[1-9]\.\d) s · Coins/);
    await press("Play");
  });

  test("the lessons have their pictures, and a prediction is kept", async () => {
    await press("Lessons");
    await shows('[...document.querySelectorAll(".card img")].filter((image) => image.naturalWidth).length').toBe(14);
    await browser.click('//*[contains(@class, "card")][contains(., "Space partitioning")]');
    await vi.waitFor(() => browser.click('//label[contains(., "Never")]'), PATIENCE);
    await press("Lock in my prediction");
    await shows("JSON.stringify(localStorage)").toContain("Never");
  });

  test("a network is trained, and its level is the command's", async () => {
    const run = encodeURIComponent("g=platformer-gan&seed=1&steps=30&v=1");
    await open("#g=cave&seed=moss&v=2", `&ui.view=train&ui.train=${run}`);
    await press("One step");
    await press("Resume");
    await showsWords(/Done/);
    await press("Use this model");
    await shows("location.hash").toMatch(/^#g=platformer-gan/);
    await showsLevel(await browser.run("location.hash"));
  });

  test("a dropped export and a dropped video open", async () => {
    const link = "#g=bsp&seed=dropped&v=2";
    await drop("level.json", "application/json", native("generate", "--link", link, "--format", "json"));
    await showsLevel(link);
    await drop("play.webm", "video/webm", readFileSync(`${folder}/play.webm`));
    await showsWords(/Sprite sheet/);
    await type("select[name=sheet]", "tilewright", "change");
    await press("Read the footage");
    await press("Open this level");
    await shows(`!!document.querySelector("[aria-label='Opened file']")`).toBe(true);
    expect(shareRight(filmed, (await browser.run("tilewright.text()")).split("\n"))).toBeGreaterThan(0.995);
  });

  test("another site's link opens when pasted, and links point where the teacher says", async () => {
    await press("Open");
    await showsWords(/Favourites/);
    await type("dialog [type=text]", "https://other.example/tw/#g=agent&seed=pasted&v=1&ui.controls=seed");
    await press("Open the link");
    await showsLevel("#g=agent&seed=pasted&v=1");
    await press("Share");
    await showsWords(/No QR code yet/);
    await type("dialog .no-code [type=text]", "school.example/levels/");
    await press("Use it");
    await shows('document.querySelector("[aria-label=Link]").value').toBe(
      "https://school.example/levels/#g=agent&seed=pasted&v=1&ui.controls=seed",
    );
    await press("Copy this link");
    await showsWords(/Link copied/);
  });
});

// A laptop as the host. The name teacher.test leads to loopback, but to the browser it is plain, untrusted http.
import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { encode } from "uqr";
import { chromiumOptions } from "../../scripts/browsers.js";
import { native } from "../../scripts/native.js";
import { button, expect, hashOf, open, saved, settled, shownText, test } from "./support.js";

test.use({
  launchOptions: {
    ...chromiumOptions,
    args: [...chromiumOptions.args, "--host-resolver-rules=MAP teacher.test 127.0.0.1"],
  },
});

const LINK = "#g=cave&seed=Moss&v=2";
const inRoom = (baseURL) => baseURL.replace("127.0.0.1", "teacher.test");
const sharedLink = (page) => page.getByRole("textbox", { name: "Link", exact: true });
const code = (page) => page.getByRole("img", { name: "QR code" });

async function expectCodeOf(page, url) {
  const dark = encode(url, { ecc: "L", border: 4 }).data.flatMap((row, y) =>
    row.flatMap((isDark, x) => (isDark ? [`M${x} ${y}`] : [])),
  );
  expect((await code(page).locator("path").getAttribute("d")).match(/M\d+ \d+/g)).toEqual(dark);
}

async function pasted(page) {
  const box = await page.context().newPage();
  await box.setContent("<textarea autofocus></textarea>");
  await box.locator("textarea").press("ControlOrMeta+v");
  return box
    .locator("textarea")
    .inputValue()
    .finally(() => box.close());
}

test("over plain http, links are copied whole, and networks run and train", async ({ page, baseURL }) => {
  const url = inRoom(baseURL) + LINK;
  await page.goto(url);
  await settled(page);
  expect(await page.evaluate(() => [isSecureContext, "clipboard" in navigator])).toEqual([false, false]);
  await button(page, "Copy link").click();
  expect(await pasted(page)).toBe(url);
  await button(page, "Share").click();
  await expectCodeOf(page, url);
  expect((await code(page).boundingBox()).height).toBeGreaterThan(500);
  await button(page, "Steps").click();
  await button(page, "Copy this link").click();
  await expect(button(page, "Copy this link")).toBeFocused();
  expect(await pasted(page)).toBe(`${url}&ui.controls=steps`);

  await page.evaluate(() => Object.assign(document, { execCommand: () => false }).title);
  await button(page, "Copy this link").click();
  const spare = page.getByRole("dialog").getByLabel("Text to copy");
  await spare.click();
  await expect(spare).toHaveValue(`${url}&ui.controls=steps`);
  await button(page, "Close").click();

  await page.goto(`${inRoom(baseURL)}#g=platformer-gan&seed=1&v=2`);
  await expect.poll(() => shownText(page)).toBe(native("generate", "platformer-gan", "--seed", "1"));
  await button(page, "Train").click();
  await button(page, "One step").click();
  await expect(page.getByText("unfinished, at step 1")).toBeVisible();
});

test("on the laptop itself, links and the code point at the room's address", async ({ page }) => {
  await page.route("**/room.json", (route) => route.fulfill({ json: { addresses: ["http://192.0.2.3:8080/"] } }));
  await open(page, LINK);
  await button(page, "Share").click();
  await expect(sharedLink(page)).toHaveValue(`http://192.0.2.3:8080/${LINK}`);
  await expectCodeOf(page, `http://192.0.2.3:8080/${LINK}`);
});

test("there is never a code for loopback, and a typed address is checked and kept", async ({ page }) => {
  await open(page, LINK);
  await button(page, "Share").click();
  const field = page.getByLabel("Address for links");
  for (const [typed, complaint] of [
    ["localhost:8080", /the phone itself/],
    ["http://2130706433/", /the phone itself/],
    ["[::1]:80", /the phone itself/],
    ["javascript:alert(1)", /web address/],
    ["C:\\Users\\me\\tilewright.html", /web address/],
    ["tilewright.html", /web address/],
    ["my school", /web address/],
    ["https://me:secret@school.example/", /password/],
  ]) {
    await field.fill(typed);
    await field.press("Enter");
    await expect(page.getByRole("alert")).toHaveText(complaint);
    await expect(code(page)).toHaveCount(0);
  }
  await field.fill(" 192.0.2.3:8080/#g=bsp ");
  await field.press("Enter");
  await page.reload();
  await button(page, "Share").click();
  await expectCodeOf(page, `http://192.0.2.3:8080/${LINK}`);

  await page.route("**/room.json", (route) => route.fulfill({ json: { addresses: ["http://192.0.2.4:8080/"] } }));
  await page.reload();
  await button(page, "Share").click();
  await expect(sharedLink(page)).toHaveValue(`http://192.0.2.4:8080/${LINK}`);
});

test("a saved file's links point at a lasting address, or at one that was typed", async ({ page, baseURL }, info) => {
  async function saveAndOpen(name) {
    writeFileSync(info.outputPath(name), (await saved(page, "Save Tilewright as one file")).bytes);
    await page.goto(pathToFileURL(info.outputPath(name)).href + LINK);
    await settled(page);
    await button(page, "Share").click();
  }
  await page.goto(inRoom(baseURL));
  await button(page, "Share").click();
  await saveAndOpen("from the room.html");
  await expect(sharedLink(page)).toHaveValue(`from%20the%20room.html${LINK}`);
  await button(page, "Copy this link").click();
  await expect(page.getByRole("dialog").getByRole("status")).toContainText("paste it");

  const site = "http://teacher.test/site/";
  await page
    .context()
    .route(`${site}**`, async (route) =>
      route.fulfill({ response: await route.fetch({ url: route.request().url().replace(site, baseURL) }) }),
    );
  await page.goto(site);
  await button(page, "Share").click();
  await saveAndOpen("first.html");
  await expect(sharedLink(page)).toHaveValue(site + LINK);
  await page.getByText("Where links point").click();
  await page.getByLabel("Address for links").fill("https://school.example/$&/?a=1&amp;b='<x>");
  await button(page, "Use it").click();
  await saveAndOpen("second.html");
  await expect(sharedLink(page)).toHaveValue(`https://school.example/$&/?a=1&amp;b=%27%3Cx%3E${LINK}`);
});

test("the one file runs in a course page's sandboxed frame, with no storage", async ({ page }) => {
  const body = `<iframe sandbox="allow-scripts" src="./upload.html${LINK}" width="1100" height="600"></iframe>`;
  await page.route("**/course.html", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.route("**/upload.html", (route) => route.fulfill({ path: "build/tilewright.html" }));
  await page.goto("./course.html");
  const frame = page.frameLocator("iframe");
  await settled(frame);
  await button(frame, "Train").click();
  await button(frame, "One step").click();
  await expect(frame.getByText("unfinished, at step 1")).toBeVisible();
});

test("a link opens however it was pasted", async ({ page }) => {
  await open(page);
  for (const [text, hash] of [
    [`  <https://other.example/${LINK}>\n`, LINK],
    ["Look (https://other.example/#g=bsp&seed=1.&v=2). Thanks!", "#g=bsp&seed=1.&v=2"],
    ["tilewright (1).html#g=bsp&seed=2&v=2", "#g=bsp&seed=2&v=2"],
    [
      '<iframe src="https://other.example/#g=bsp&amp;seed=3&amp;v=2&amp;ui.layout=embed"></iframe>',
      "#g=bsp&seed=3&v=2",
    ],
    ["https://other.example/#g=bsp&seed=4&v=2&ui.view=compare", "#g=bsp&seed=4&v=2&ui.view=compare"],
  ]) {
    await button(page, "Open").click();
    await page.getByLabel("A link, from any copy").fill(text);
    await button(page, "Open the link").click();
    await expect.poll(() => hashOf(page)).toBe(hash);
  }
  await button(page, "Open").click();
  await page.getByLabel("A link, from any copy").fill("https://other.example/#top");
  await button(page, "Open the link").click();
  await expect(page.getByRole("alert")).toContainText("not a Tilewright link");
});

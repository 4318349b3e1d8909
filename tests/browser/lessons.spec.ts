// Lessons as a student, a presenter and an author meet them.
import { readdirSync, readFileSync } from "node:fs";
import { native } from "../../scripts/native.js";
import { button, drop, expect, open, saved, settled, shownText, test } from "./support.js";

const read = (file) => JSON.parse(readFileSync(`data/lessons/${file}`, "utf8"));
const lessons = readdirSync("data/lessons")
  .filter((file) => file.endsWith(".json"))
  .map(read);
const panel = (page) => page.locator(".lesson");
const goals = (page) => page.getByRole("region", { name: "Goals" });
const next = (page) => page.getByRole("link", { name: "Next", exact: true }).click();

async function type(page, name, value) {
  await page.getByRole("spinbutton", { name }).fill(value);
  await page.keyboard.press("Enter");
}

async function begin(page, title) {
  await page.goto("./#ui.view=lessons");
  await page.getByRole("link", { name: title }).click();
}

async function predict(page, choice) {
  await page.getByRole("radio", { name: choice, exact: true }).check();
  await button(page, "Lock in my prediction").click();
}

async function reachTheHotel(page) {
  await begin(page, "Space partitioning");
  for (const number of [2, 3, 4]) {
    await next(page);
    await expect(panel(page)).toContainText(`${number} of 4`);
  }
  await expect(goals(page)).toContainText("Not yet");
}

async function solveTheHotel(page) {
  await type(page, "Smallest leaf", "6");
  await type(page, "Room size", "0.8");
}

test("each lesson asks before it tells, and its solution does not count once shown", async ({ page }) => {
  test.slow();
  await begin(page, lessons[0].title);
  for (const { steps } of lessons) {
    for (const { question, answer, why, act } of steps.filter((step) => !step.goals)) {
      await expect(panel(page)).toContainText(question);
      for (const hidden of [why, act]) await expect(panel(page)).not.toContainText(hidden);
      await expect(page.locator(".sidebar .contents[inert]")).toHaveCount(1);
      await predict(page, answer);
      await button(page, "See why").click();
      await expect(panel(page)).toContainText(`As you predicted. ${why}`);
      await expect(page.locator("[inert], [role=alert]")).toHaveCount(0);
      if (question !== steps.at(-1).question) await next(page);
    }
    if (steps.at(-1).goals) {
      await expect(goals(page)).toContainText("Not yet");
      await page.getByText("Stuck?").click();
      await button(page, "Show one solution").click();
      await expect(goals(page)).toContainText("The goals are met, but the solution was shown");
    }
    if (steps !== lessons.at(-1).steps) await page.getByRole("link", { name: "Next lesson" }).click();
  }
  await button(page, "Lessons").click();
  await expect(page.getByText(/(3 of 4|4 of 5), solution shown/)).toHaveCount(12);
  await expect(page.getByText("✓ Done")).toHaveCount(2);
});

test("work is kept, handed in, judged again, and cleared", async ({ page, browser }) => {
  await begin(page, "Space partitioning");
  await predict(page, "Only with an unlucky seed");
  await page.reload();
  await expect(panel(page)).toContainText("You said: Only with an unlucky seed");
  await page.goto("./#ui.view=lessons");
  await page.getByRole("link", { name: "Space partitioning" }).click();
  await expect(panel(page)).toContainText("2 of 4");
  await next(page);
  await expect(panel(page)).toContainText("3 of 4");
  await next(page);
  await solveTheHotel(page);
  await expect(goals(page)).toContainText("Solved!");
  await button(page, "Hand in").click();
  await page.getByLabel("Your name").fill("<img src=x> ../Zoë");
  const url = await page.getByLabel("Link to your work").inputValue();
  const file = await saved(page, "Save the file");
  expect(file.name).toBe("img-src-x-Zoë.work.json");

  const teacher = await (await browser.newContext()).newPage();
  await teacher.goto(url);
  await expect(teacher.locator("summary")).toHaveText(
    "<img src=x> ../Zoë: 0 of 1 predictions right, 1 of 1 challenges solved",
  );
  await expect(teacher.getByRole("link", { name: "Open the student's level" })).toHaveAttribute(
    "href",
    /min_leaf=6&room_size=0.8/,
  );
  const forged = String(file.bytes).replace("Zoë", "Forger").replace("min_leaf=6", "min_leaf=9");
  await drop(teacher, [
    { name: "b.work.json", bytes: forged },
    { name: "c.work.json", bytes: forged.slice(0, 90) },
  ]);
  await expect(teacher.locator("summary").last()).toContainText("Forger: 0 of 1 predictions right, 0 of 1 challenges");
  await expect(teacher.getByRole("alert")).toContainText('"c.work.json": it is cut off at line');
  expect(await teacher.evaluate(() => localStorage.getItem("tilewright.progress"))).toBe(null);

  await button(page, "Close").click();
  await button(page, "Lessons").click();
  await button(page, "Clear my progress").click();
  await button(page, "Clear it").click();
  await expect(page.locator(".tag")).toHaveCount(0);
  expect(await page.evaluate(() => JSON.stringify(localStorage))).not.toMatch(/Zoë|partition/);
});

test("a solution that was shown never counts, and nor does a friend's link", async ({ page }) => {
  await reachTheHotel(page);
  const start = page.url();
  await page.goto(start.replace("&v=2", "&min_leaf=6&room_size=0.8&v=2"));
  await expect(goals(page)).toContainText("Solved!");
  await page.goto(start);
  await expect(goals(page)).toContainText("Not yet");
  await page.getByText("Stuck?").click();
  await button(page, "Show one solution").click();
  await expect(goals(page)).toContainText("does not count");
  await page.goto(start);
  await solveTheHotel(page);
  await expect(goals(page)).toContainText("does not count");
});

test("release 1's links to a lesson and to the lab keep their meaning", async ({ page }) => {
  await open(page, "#g=quadtree&seed=30&v=1&ui.lesson=seeds&ui.step=4&ui.controls=seed");
  await expect(panel(page)).toContainText("at least 190 steps");
  await expect(goals(page)).toContainText("Solved!");
  await page.goto("./#g=cave&seed=moss&v=1&ui.view=lab&ui.lab=population%3D20%26generations%3D2");
  await button(page, "Start evolving").click();
  const [{ generations }] = read("../../tests/release-1/files/evolution.json");
  await expect(page.locator(".race code").last()).toHaveText(generations[1].rule);
  await button(page, "Try version 2").click();
  await expect(page.getByRole("slider", { name: "Phases" })).toBeVisible();
});

test("the lab races evolution against random search, as the command does, and its legend has figures", async ({
  page,
}) => {
  await open(page);
  await button(page, "Evolve").click();
  await button(page, "Start evolving").click();
  const { unseen, random } = JSON.parse(native("evolve").trim().split("\n").at(-1));
  await expect(page.locator(".generation")).toHaveText(
    `Generation 50: evolution ${unseen.toFixed(2)}, random search ${random.toFixed(2)}`,
    { timeout: 60_000 },
  );
  await expect(page.locator(".u-legend").first()).toContainText(`Evolution${Number(unseen.toPrecision(3))}`);
});

test("a clicker presents a lesson from end to end, and keeps no answers", async ({ page }) => {
  await page.goto("./#ui.view=lessons");
  await button(page, "Present").click();
  await page.getByRole("link", { name: lessons[1].title }).click();
  for (const { question, act, why, demo } of lessons[1].steps.slice(0, -1)) {
    await expect(panel(page)).toContainText(question);
    await settled(page);
    await page.locator(".sidebar input").first().focus();
    await page.keyboard.press("PageDown");
    await expect(panel(page)).toContainText(act);
    if (demo === "steps") await expect(page.locator(".step-panel")).toBeVisible();
    else await expect.poll(() => shownText(page)).toBe(native("generate", "--link", demo));
    await page.keyboard.press("PageDown");
    await expect(panel(page)).toContainText(why);
    await page.keyboard.press("PageDown");
  }
  await expect(panel(page)).toContainText("Challenge.");
  await page.keyboard.press("ArrowRight");
  await expect(panel(page)).toContainText(lessons[2].title);
  await page.keyboard.press("ArrowLeft");
  await next(page);
  await expect(button(page, "Stop presenting")).toBeVisible();
  expect(await page.evaluate(() => localStorage.getItem("tilewright.progress"))).toBe(null);
});

test("on a phone, the goals and the level stay in view beside the last control", async ({ page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await reachTheHotel(page);
  const slider = page.getByRole("slider", { name: "Even cuts" });
  await slider.click();
  for (const part of [goals(page), slider, page.locator(".view")]) await expect(part).toBeInViewport({ ratio: 0.95 });
});

test("a teacher writes a lesson, and a student opens its link or its file", async ({ page, browser }) => {
  const question = '<script>alert("x")</script> & 100%?';
  await open(page, "#g=cave&seed=moss&finish=false&v=2");
  const add = async () => {
    await button(page, "Share").click();
    await button(page, "Starting rock").click();
    await button(page, "Add to my lesson").click();
  };
  await add();
  await expect(page.getByText("Step 1: it has no question.")).toBeVisible();
  await page.getByLabel("Title").fill("My/caves");
  await page.getByLabel("Question").fill(question);
  await page.getByLabel("Choices").fill("Yes\n\n<i>No</i>");
  await page.getByLabel("Right answer").selectOption("<i>No</i>");
  await page.reload();
  await settled(page);
  await add();
  await button(page, "Add a goal").click();
  await page.getByLabel("Task").fill("Open it up");
  await page.getByLabel("at least").fill("70");
  const url = await page.getByLabel("Link to the lesson").inputValue();
  const file = await saved(page, "Save the file");
  expect(file.name).toBe("My-caves.lesson.json");

  const student = await (await browser.newContext()).newPage();
  await student.goto(url);
  await expect(panel(student)).toContainText(question);
  await predict(student, "<i>No</i>");
  await next(student);
  await type(student, "Starting rock", "0.4");
  await expect(goals(student)).toContainText("Solved!");
  await open(student, "#g=bsp&seed=1&v=2");
  const before = native("generate", "--link", "#g=bsp&seed=1&v=2");
  await expect.poll(() => shownText(student)).toBe(before);
  await drop(student, [{ ...file, bytes: String(file.bytes).replace("0.7", '"most"') }]);
  await expect(student.getByRole("alert")).toContainText('Step 2, goal 1, "min" must be a number');
  expect(await shownText(student)).toBe(before);
  await drop(student, [file]);
  await expect(panel(student)).toContainText("You said: <i>No</i>");
  await student.goto(url.replace(/(ui\.lesson=[^&]{40}).*/, "$1"));
  await expect(student.getByRole("alert")).toContainText("cut off");
});

import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { commitAs } from "../history/commits.js";
import { cli } from "../support/cli.js";
import { repository, workspace } from "../support/workspace.js";
import { launchChromium } from "./chromium.js";

let browser;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

function project() {
  const space = repository();
  space.git("remote", "add", "origin", "https://github.com/acme/app");
  commitAs(space, "Web", "2012-01-01", { "web/menu.js": "// FIXME(#7, 2013-01-01): trap focus\n" });
  commitAs(space, "Api", "2010-01-01", {
    "api/auth/keys.js": "// TODO(@ann): rotate keys\n// Keep sessions alive.\n",
    "api/main.js": "// TODO(#3): add paging\n",
  });
  space.write({ "api/auth/new.js": "// TODO: limit attempts\n" });
  return space;
}

/** Fails the test if the page logs anything, as it does when it breaks its own policy, or if it requests anything. */
async function open(space, flags = [], options = {}) {
  expect((await cli(["scan", "-o", "report.html", ...flags], { cwd: space.root })).status).toBe(0);
  const url = pathToFileURL(space.path("report.html")).href;
  const page = await browser.newPage({ offline: true, ...options });
  const events = [];
  page.on("console", (message) => events.push(message.text()));
  page.on("pageerror", (error) => events.push(error.message));
  page.on("request", (request) => events.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(events).toEqual([url]);
  });
  await page.goto(url);
  return page;
}

const texts = async (page, selector) =>
  (await page.locator(selector).allInnerTexts()).map((text) => text.replace(/\s+/g, " "));
const titles = (page) => texts(page, ".title");
const bars = (page, chart) => texts(page, `#by-${chart} button:enabled`);

test("shows counts, charts and links", async () => {
  const space = project();
  const page = await open(space, ["--blame"]);
  expect(await page.title()).toBe("TODOs in acme/app");
  expect(await texts(page, ".figure")).toEqual(["4", "2", "1", expect.stringMatching(/^\d+ years$/)]);
  expect(await bars(page, "folder")).toEqual(["api 3", "web 1"]);
  expect(await bars(page, "age")).toEqual(["under 1 month 1", "over 5 years 3"]);
  expect(await bars(page, "owner")).toEqual(["(nobody) 1", "Api 1", "Web 1", "ann 1"]);
  expect(await page.locator("tbody tr:last-child a").evaluateAll((links) => links.map(({ href }) => href))).toEqual([
    `https://github.com/acme/app/blob/${space.git("rev-parse", "HEAD")}/web/menu.js#L1`,
    "https://github.com/acme/app/issues/7",
  ]);
  expect(space.read("report.html")).not.toContain("@example.com");
});

test("searches and filters", async () => {
  const page = await open(project(), ["--blame"]);
  for (const [words, found] of [
    ["SESSIONS api/", ["rotate keys"]],
    ["@ann", ["rotate keys"]],
    ["#3", ["add paging"]],
    ["nowhere", []],
  ]) {
    await page.getByRole("searchbox").fill(words);
    expect(await titles(page)).toEqual(found);
  }
  expect(await page.getByText("No TODO matches").isVisible()).toBe(true);
  await page.getByText("Clear filters").click();
  await page.selectOption("#status", "tracked");
  expect(await titles(page)).toEqual(["add paging", "trap focus"]);
  await page.selectOption("#tag", "FIXME");
  expect(await titles(page)).toEqual(["trap focus"]);
  expect(await page.getByRole("status").innerText()).toBe("1 of 4 TODOs");
});

test("a bar filters the table, and a folder opens into its subfolders", async () => {
  const page = await open(project(), ["--blame"]);
  await page.click('#by-folder [value="api"]');
  expect(await bars(page, "folder")).toEqual(["api/auth 2", "api/* 1"]);
  await page.click('#by-age [value="over 5 years"]');
  expect(await titles(page)).toEqual(["rotate keys", "add paging"]);
  await page.click('#by-folder [value="api/*"]');
  expect(await titles(page)).toEqual(["add paging"]);
  await page.getByLabel("Remove the filter folder: api/*").click();
  await page.click('#by-owner [value="ann"]');
  expect(await titles(page)).toEqual(["rotate keys"]);
});

test("a login and its git name are one owner", async () => {
  const space = project();
  commitAs(space, "Web", "2014-01-01", { "web/tabs.js": "// TODO(@api): name the tabs\n" });
  const page = await open(space, ["--blame"]);
  expect(await texts(page, "th.what")).toEqual(["Title and location"]);
  expect(await texts(page, "tbody tr:last-child .owner")).toEqual(["Api"]);
  await page.click('#by-owner [value="Api"]');
  expect(await titles(page)).toEqual(["add paging", "name the tabs"]);
});

test("sorts both ways, with missing values last", async () => {
  const page = await open(project(), ["--blame"]);
  await page.click("th [value=issue]");
  expect(await titles(page)).toEqual(["add paging", "trap focus", "rotate keys", "limit attempts"]);
  await page.click("th [value=issue]");
  expect(await titles(page)).toEqual(["trap focus", "add paging", "rotate keys", "limit attempts"]);
  await page.click("th [value=age]");
  expect(await titles(page)).toEqual(["rotate keys", "add paging", "trap focus", "limit attempts"]);
  expect(await texts(page, "[aria-sort=descending]")).toEqual(["Age"]);
});

test("works by keyboard, and keeps the focus when it redraws", async () => {
  const page = await open(project());
  for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  expect(await titles(page)).toEqual(["trap focus"]);
  await page.keyboard.press("Space");
  expect(await titles(page)).toHaveLength(4);
  await page.keyboard.type("/api/main");
  expect(await titles(page)).toEqual(["add paging"]);
});

test("without blame it counts by tag, and says how to get ages", async () => {
  const page = await open(project());
  expect(await texts(page, "h2:visible")).toEqual(["By folder", "By tag", "By owner"]);
  expect(await texts(page, "th:visible")).not.toContain("Age");
  expect(await page.getByText("--blame").isVisible()).toBe(true);
  await page.click('#by-tag [value="FIXME"]');
  expect(await titles(page)).toEqual(["trap focus"]);
});

test("with no TODOs it says what was searched", async () => {
  const page = await open(workspace({ "a.c": "" }));
  expect(await texts(page, ".card:visible")).toEqual([
    "No TODO or FIXME comments in the current folder. Scanned 1 file.",
  ]);
});

test("comment text and paths stay text", async () => {
  const markup = '</script><img src=x onerror="console.log(1)"><!--<script>';
  const page = await open(workspace({ "<b>/<i>.c": `// TODO(<u>): ${markup}\n` }));
  expect(await texts(page, "tbody td:visible")).toEqual(["TODO", `${markup} <b>/<i>.c:1`, "", "<u>"]);
  expect(await page.locator("img, b, i, u").count()).toBe(0);
});

test("follows the dark setting", async () => {
  const page = await open(project());
  const brightness = () => page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.body).backgroundColor)[0]));
  expect(await brightness()).toBeGreaterThan(200);
  await page.emulateMedia({ colorScheme: "dark" });
  expect(await brightness()).toBeLessThan(50);
});

test.each([320, 800])("nothing spills out of its box at a width of %i", async (width) => {
  const space = project();
  space.write({ [`${"long".repeat(30)}/a.c`]: `// TODO(${"name".repeat(20)}): ${"word".repeat(60)}\n` });
  const page = await open(space, ["--blame"], { viewport: { width, height: 700 } });
  const spilling = await page
    .locator("html, .card, th, td")
    .evaluateAll((boxes) => boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.className));
  expect(spilling).toEqual([]);
});

test("draws 10,000 TODOs a page at a time, and searches them all", async () => {
  const lines = Array.from({ length: 10_000 }, (_, index) => `// TODO: task-${index}.\n`);
  const page = await open(workspace({ "a.c": lines.join("") }));
  expect(await page.locator("tbody tr").count()).toBe(100);
  await page.getByText("Show 100 more of 9,900").click();
  expect(await page.locator("tbody tr").count()).toBe(200);
  expect(await texts(page, ":focus .title")).toEqual(["task-100."]);
  await page.getByRole("searchbox").fill("task-9999");
  expect(await titles(page)).toEqual(["task-9999."]);
});

import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { draftOf, draftStore } from "../../../review/drafts/store.ts";
import { review } from "../../../review/review.ts";
import { openSession } from "../../../review/session.ts";
import { serveReview } from "../../../review/web/server.ts";
import { launchBrowser } from "../../support/browser.ts";
import { lines } from "../../support/project.ts";
import { caller, draftIn, migrated, projectWith, rightAnswer } from "../migration.ts";

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser?.close());

/** Opens the page. At the test's end, it must have raised no error and asked nothing of any other address. */
async function open(project, options = {}) {
  const server = await serveReview(await openSession({ cwd: project.root, recipe: "courier" }));
  const page = await browser.newPage(options);
  const faults = [];
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  page.on("request", (sent) => new URL(sent.url()).origin !== new URL(server.url).origin && faults.push(sent.url()));
  onTestFinished(async () => {
    await page.close();
    server.close();
    expect(faults).toEqual([]);
  });
  await page.goto(server.url);
  await page.locator(".diff").waitFor();
  return page;
}
const showing = (page, path) => page.locator(".file:not([aria-busy=true]) h2", { hasText: path }).waitFor();
const textsOf = (page, selector) => page.locator(selector).allTextContents();

test("shows the queue by shape and a coloured diff; accepting one draft clears its shape", async () => {
  const project = projectWith({
    "a.js": caller("a"),
    "b.js": caller("b"),
    "c.js": caller("c"),
    "d.js": "post.batch([]);\n",
  });
  await draftIn(project, rightAnswer, { paths: ["a.js", "b.js", "c.js"] });
  const page = await open(project);

  expect(await textsOf(page, ".groups h3, .groups .count")).toEqual([
    "post has more than a URL",
    "3",
    "send has no batches",
    "1",
  ]);
  expect((await textsOf(page, ".removed .changed")).join("")).toBe("post");
  expect((await textsOf(page, ".added .changed")).join("")).toBe("send{ url:body:}");
  expect(await textsOf(page, ".added .code-keyword")).toEqual(["return"]);
  expect(await textsOf(page, ".checks .passed")).toContain("leftovers");

  await page.keyboard.press("y");
  await page.getByText("now migrates 2 more sites").waitFor();
  await showing(page, "d.js");
  expect(await page.locator(".progress").textContent()).toBe("3 of 4 files done");
  expect(project.read("a.js")).toBe(migrated(caller("a")));

  await page.keyboard.press("f");
  await page.getByText("Nothing is left to review").waitFor();
  expect(project.read(".likewise/fine/courier.yaml")).toContain("post.batch");
});

test("a file with no draft is edited in place, checked, and written only once accepted", async () => {
  const project = projectWith({ "a.js": caller("a") });
  const page = await open(project);
  const save = async (text) => {
    await page.keyboard.press("e");
    await page.getByRole("textbox", { name: "Your edit" }).fill(text);
    await page.keyboard.press("Control+Enter");
    await page.locator(".diff").waitFor();
  };

  await save("send(");
  await page.locator(".remark.failed", { hasText: "does not parse" }).waitFor();
  await save(migrated(caller("a")));
  await page.locator(".status.passed").waitFor();
  expect(project.read("a.js")).toBe(caller("a"));
  await page.getByRole("button", { name: "Accept", exact: true }).click();
  await page.getByText("Nothing is left to review").waitFor();
  expect(project.read("a.js")).toBe(migrated(caller("a")));
});

test("keys move, reject with a comment, and accept the rest even before the next file has come", async () => {
  const project = projectWith({ "a.js": caller("a", "[a, a, a]"), "b.js": caller("b", "{ b }") });
  await draftIn(project);
  const page = await open(project);

  await page.keyboard.press("j");
  await showing(page, "b.js");
  await page.keyboard.press("c");
  await page.getByRole("textbox", { name: "Comment" }).pressSequentially("try any key");
  await page.route("**/api/file?*", () => {});
  await page.keyboard.press("Enter");
  await page.getByText("Rejected b.js.").waitFor();
  expect((await review({ cwd: project.root, recipe: "courier" })).files[1].draft.comment).toBe("try any key");

  await page.keyboard.press("a");
  await page.getByRole("dialog").waitFor();
  await page.keyboard.press("Enter");
  await page.getByText("Accepted a.js.").waitFor();
  expect(project.git("diff", "--name-only", "--", "*.js")).toBe("a.js\n");
});

test("code, paths and the model's words stay text", async () => {
  const markup = "<img src=x onerror=document.title=1>";
  const project = projectWith({ [`${markup}.js`]: lines(`post("/a", "</script>${markup}\u202E");`) });
  await draftIn(project, (request) => `${markup}\n${rightAnswer(request)}FLAG: ${markup}`);
  const page = await open(project);
  for (const part of [".row", ".file h2", ".note", ".remark.flag", ".added"])
    expect(await page.locator(part).textContent()).toContain(markup);
  expect(await page.locator(".added").textContent()).toContain("\\u{202e}");
  expect(await page.locator("img").count()).toBe(0);
});

test("it follows the system's colours until t is pressed", async () => {
  const page = await open(projectWith({ "a.js": caller("a") }), { colorScheme: "dark" });
  const red = () =>
    page.evaluate(() => Number(/\d+/.exec(getComputedStyle(document.documentElement).backgroundColor)[0]));
  expect(await red()).toBeLessThan(50);
  await page.keyboard.press("t");
  expect(await red()).toBeGreaterThan(200);
});

test("with 1,000 drafts, only the open one is fetched, and moving on redraws only two rows", async () => {
  const files = Object.fromEntries(Array.from({ length: 1000 }, (_, n) => [`f${1000 + n}.js`, caller(`f${1000 + n}`)]));
  const project = projectWith(files);
  const store = draftStore(project.root, "courier");
  for (const [path, text] of Object.entries(files)) {
    const content = { verdict: "edit", text: migrated(text), author: "scripted", note: "", flags: [], checks: [] };
    store.save(draftOf({ path, text, onDisk: text }, content));
  }
  const page = await open(project);
  expect(await page.locator(".row").count()).toBe(1000);

  await page.evaluate(() => {
    window.touched = new Set();
    const observer = new MutationObserver((records) => records.forEach(({ target }) => window.touched.add(target)));
    observer.observe(document.querySelector(".groups"), { subtree: true, attributes: true, childList: true });
  });
  await page.keyboard.press("j");
  await showing(page, "f1001.js");
  expect(await page.evaluate(() => [window.touched.size, performance.getEntriesByType("resource").length])).toEqual([
    2, 3,
  ]);

  await page.keyboard.press("/");
  await page.keyboard.type("f1999\n");
  await showing(page, "f1999.js");
});

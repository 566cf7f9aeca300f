import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { eventually } from "../support/running-command.ts";
import { REPOSITORY, scratchProject } from "../support/scratch-project.ts";

let server;
let browser;
let address;

beforeAll(async () => {
  const options = { cwd: REPOSITORY, env: { ...process.env, PORT: "0" }, stdio: ["ignore", "pipe", "inherit"] };
  server = spawn(process.execPath, ["packages/playground/serve.js"], options);
  const [greeting] = await Promise.race([once(server.stdout, "data"), once(server, "exit")]);
  expect(String(greeting), "the server did not start").toContain("http:");
  [address] = /http:\S+/.exec(String(greeting));
  browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
});

afterAll(async () => {
  server?.kill();
  await browser?.close();
});

/** Opens the page. At the end of the test it must have asked only for its own files, and logged no error. */
async function openPage() {
  const page = await browser.newPage({ viewport: { width: 1360, height: 720 } });
  const faults = [];
  page.on("request", (request) => /^[\w.-]*$/.test(request.url().replace(address, "")) || faults.push(request.url()));
  page.on("response", (response) => response.ok() || faults.push(response.url()));
  page.on("pageerror", (error) => faults.push(error.message));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(address);
  const output = async () => (await page.locator("#output .cm-line").allTextContents()).join("\n");
  return {
    page,
    output,
    type: (text) => page.getByLabel("Input", { exact: true }).fill(text),
    shows: (text) => eventually(async () => expect(await output()).toBe(text)),
    says: (words) => eventually(async () => expect(await page.locator("footer").innerText()).toContain(words)),
  };
}

test("formats and proves the sample of every language, with highlighting", async () => {
  const { page, says, output } = await openPage();
  await says("Equivalent");
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
  const titles = await page.locator("#language option").allTextContents();
  expect(titles).toEqual(
    expect.arrayContaining(["Django", "Jinja", "HTML", "ERB", "Handlebars", "HEEx", "Surface", "Elixir", "Erlang"]),
  );
  expect(titles).toEqual(expect.arrayContaining(["Liquid", "Twig", "Go templates", "Mako", "EEx", "EJS"]));
  for (const label of titles.slice(1)) {
    const before = await output();
    await page.locator("#language").selectOption({ label });
    await eventually(async () => expect(await output(), label).not.toBe(before));
    await says("Equivalent");
    await page.locator("#output .cm-line span").first().waitFor();
  }
});

test("follows typing and options, and places errors", async () => {
  const { page, type, shows, says } = await openPage();
  await type("<div>\n<p>{{a}}</p>\n</div>\n");
  await shows("<div>\n    <p>{{ a }}</p>\n</div>\n");
  await page.getByLabel("indentWidth").fill("1");
  await shows("<div>\n <p>{{ a }}</p>\n</div>\n");
  await page.getByLabel("indentWidth").fill("wide");
  await says("indentWidth must be");
  await page.getByLabel("indentWidth").fill("");
  await type("<p>\n {% if a %}");
  await says("2:2: ");
  expect(await page.locator("#download").isDisabled()).toBe(true);
});

test("shows a template only as text", async () => {
  const { page, type, shows } = await openPage();
  const template =
    '<img src="planted" id="planted" onerror="document.title = 1">\n<script>document.title = 2</script>\n';
  await type(template);
  await shows(template);
  expect([await page.title(), await page.locator("#planted").count()]).toEqual(["dotfmt playground", 0]);
});

test("opens a file in its language, and downloads what the command would write", async () => {
  const { page, shows } = await openPage();
  const project = scratchProject({ ".formatter": { plugins: ["elixir"] }, "é.exs": "\ufeffx=[1,2]\r\ny=3\r\n" });
  await page.locator("#file").setInputFiles(project.path("é.exs"));
  await shows("x = [1, 2]\ny = 3\n");
  const [download] = await Promise.all([page.waitForEvent("download"), page.locator("#download").click()]);
  project.fmt();
  expect(readFileSync(await download.path())).toEqual(project.bytes("é.exs"));
  expect(download.suggestedFilename()).toMatch(/\.exs$/);
});

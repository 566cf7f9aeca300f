// One VS Code serves all of these, since it is slow to start. They run in order: the second trusts the workspace.
import { execFileSync } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { FMT, REPOSITORY } from "../support/scratch-project.ts";
import { soon, startVsCode } from "./vscode-driver.ts";

const home = realpathSync(mkdtempSync(join(tmpdir(), "dotfmt-")));
const path = (name) => join(home, "project", name);
const read = (name) => readFileSync(path(name), "utf8");

function write(name, content) {
  mkdirSync(dirname(path(name)), { recursive: true });
  writeFileSync(path(name), typeof content === "string" ? content : JSON.stringify(content), { mode: 0o755 });
}

const launcher = (name) => `#!/bin/sh\ntouch "${path(`${name}.ran`)}"\nexec "${process.execPath}" "${FMT}" "$@"\n`;
const PAGE = "<div>\n<p>😀 {{name}}</p>\n</div>\n";
const FORMATTED_PAGE = "<div>\n    <p>😀 {{ name }}</p>\n</div>\n";
const FILES = {
  ".vscode/settings.json": { "dotfmt.path": "tools/dotfmt", "[css]": { "editor.formatOnSave": true } },
  "tools/dotfmt": launcher("setting"),
  "named/.formatter": { plugins: ["django"] },
  "named/page.html": PAGE,
  "shop/.formatter": { plugins: ["django", "elixir", "yaml"], inputs: ["src/**"] },
  "shop/src/[id].html": PAGE.replaceAll("\n", "\r\n"),
  "shop/src/cart.exs": "a=1\n",
  "shop/src/data.yaml": "a:   1\n",
  "shop/src/style.css": "a{color:red}",
  "shop/src/orders.html":
    "<h1>{{ title }}</h1>\n<ul>\n    {% for order in orders %}\n        <li>{{ order.total|floatformat:2 }}</li>\n</ul>\n",
  "shop/vendor/[lib].exs": "a=1\n",
  "python/.formatter": { plugins: ["django"] },
  "python/.venv/bin/dotfmt": launcher("venv"),
  "python/index.html": PAGE,
  "plain/other.html": PAGE,
  "bare/.formatter": { plugins: ["django"] },
  "bare/lost.html": PAGE,
  "fresh/.formatter": "{}",
};

let code;

beforeAll(async () => {
  for (const [name, content] of Object.entries(FILES)) write(name, content);
  mkdirSync(path("shop/node_modules"));
  symlinkSync(REPOSITORY, path("shop/node_modules/dotfmt"));
  const pack = join(REPOSITORY, "packages/vscode/pack.js");
  const vsix = execFileSync(process.execPath, [pack, home], { encoding: "utf8" }).trim();
  code = await startVsCode(home, vsix, path("."));
});

afterAll(async () => {
  await code?.stop();
  rmSync(home, { recursive: true, force: true, maxRetries: 5 });
});

test("an untrusted workspace runs neither its own dotfmt nor the one that its settings name", async () => {
  for (const name of ["python/index.html", "named/page.html"]) {
    await code.open(name);
    await code.shows("dotfmt: untrusted");
    await code.editAndSave("<br>\n");
    expect(read(name)).toBe(`<br>\n${PAGE}`);
  }
  expect([existsSync(path("venv.ran")), existsSync(path("setting.ran"))]).toEqual([false, false]);
});

test("once it is trusted, the setting serves a project that has no dotfmt of its own", async () => {
  await code.status.click();
  await code.page.getByRole("button", { name: "Trust", exact: true }).click();
  await code.page.getByText("You trust this folder").waitFor();
  await code.page.keyboard.press("Escape");
  await code.open("named/page.html");
  await code.shows("dotfmt: django");
  await code.editAndSave("<hr>\n");
  expect(read("named/page.html")).toBe(`<hr>\n<br>\n${FORMATTED_PAGE}`);
  expect(existsSync(path("setting.ran"))).toBe(true);
});

test("a virtual environment's dotfmt comes before the setting", async () => {
  await code.open("python/index.html");
  await code.editAndSave("<hr>\n");
  expect(read("python/index.html")).toBe(`<hr>\n<br>\n${FORMATTED_PAGE}`);
  expect(existsSync(path("venv.ran"))).toBe(true);
});

test.each([
  ["shop/src/[id].html", "<br>\n", `<br>\n${FORMATTED_PAGE}`.replaceAll("\n", "\r\n")],
  ["shop/src/cart.exs", "b=2\n", "b = 2\na = 1\n"],
  ["shop/src/data.yaml", "b:   2\n", "b: 2\na: 1\n"],
])("saving formats %s with the dotfmt in node_modules", async (name, typed, expected) => {
  await code.open(name);
  await code.editAndSave(typed);
  expect(read(name)).toBe(expected);
  expect(await code.status.getAttribute("aria-label")).toContain("shop/node_modules/dotfmt");
});

test("a file that no plugin claims is left to its own formatter", async () => {
  await code.open("shop/src/style.css");
  await code.shows("dotfmt: no plugin");
  // VS Code's formatter for CSS starts in its own time.
  await soon(async () => {
    await code.editAndSave("\n");
    expect(read("shop/src/style.css")).toContain("a {\n    color: red\n}");
  });
});

test("a file outside the inputs is formatted on request, and not on save", async () => {
  await code.open("shop/vendor/[lib].exs");
  await code.shows("dotfmt: not an input");
  await code.editAndSave("b=2\n");
  expect(read("shop/vendor/[lib].exs")).toBe("b=2\na=1\n");
  await code.run("Format Document");
  await code.page.locator(".tab.active.dirty").waitFor();
  await code.page.keyboard.press("Control+s");
  await soon(() => expect(read("shop/vendor/[lib].exs")).toBe("b = 2\na = 1\n"));
});

test("a project with no config is left alone", async () => {
  await code.open("plain/other.html");
  await code.editAndSave("<br>\n");
  await code.shows("");
  expect(read("plain/other.html")).toBe(`<br>\n${PAGE}`);
});

test("a syntax error shows at its place", async () => {
  await code.run("View: Close All Editors");
  await code.open("shop/src/orders.html");
  await code.page.mouse.move(600, 350);
  await code.page.locator(".squiggly-error").waitFor();
  await code.page.keyboard.press("F8");
  const marker = code.page.locator(".marker-widget .message");
  await soon(async () => expect(await marker.getAttribute("aria-label")).toMatch(/for.* at 3:5/));
  expect(await marker.textContent()).toContain("dotfmt");
  await code.status.locator(".codicon-error").waitFor();
  // This is how docs/vscode.png is made.
  if (process.env.SCREENSHOT) await code.page.screenshot({ path: process.env.SCREENSHOT });
  await code.page.keyboard.press("Escape");
});

test("the manual's settings turn the action off, and make dotfmt a language's default formatter", async () => {
  const off = { "editor.codeActionsOnSave": { "source.format.dotfmt": "never" } };
  const html = { "editor.defaultFormatter": "dotfmt.dotfmt" };
  write(".vscode/settings.json", { ...FILES[".vscode/settings.json"], ...off, "[html][json]": html });
  await code.open("python/index.html");
  await code.status.locator(".codicon-dash").waitFor();
  await code.editAndSave("{{a}}\n");
  expect(read("python/index.html")).toMatch(/^\{\{a\}\}\n/);
  await code.run("Format Document");
  await code.page.locator(".view-line", { hasText: /\{\{\sa\s\}\}/ }).waitFor();
  write(".vscode/settings.json", FILES[".vscode/settings.json"]);
  await code.status.locator(".codicon-check").waitFor();
});

test("an edit to the config counts at once", async () => {
  await code.open("shop/src/cart.exs");
  await code.shows("dotfmt: elixir");
  write("shop/.formatter", { plugins: ["no-such-plugin"] });
  await code.editAndSave("c=3\n");
  await code.shows("dotfmt: bad config");
  expect(read("shop/src/cart.exs")).toBe("c=3\nb = 2\na = 1\n");
});

test(".formatter is completed from the schema", async () => {
  await code.open("fresh/.formatter");
  await code.page.keyboard.press("ArrowRight");
  await code.page.keyboard.insertText("subdir");
  await soon(async () => {
    await code.page.keyboard.press("Escape");
    await code.page.keyboard.press("Control+Space");
    await code.page.locator(".suggest-widget").getByText("subdirectories").first().waitFor({ timeout: 10_000 });
  });
  await code.page.keyboard.press("Escape");
});

test("with no dotfmt it says what to do, and then finds one on the PATH", async () => {
  await code.open("bare/lost.html");
  write(".vscode/settings.json", {});
  await code.page.locator(".notification-list-item-message", { hasText: "dotfmt is not installed" }).waitFor();
  await code.shows("dotfmt: not found");

  write("../bin/dotfmt", "#!/bin/sh\nexit 3\n");
  await code.status.click();
  await code.shows("dotfmt: stopped");

  write("../bin/dotfmt", launcher("path"));
  await code.status.click();
  await code.shows("dotfmt: django");
  await code.open("bare/lost.html");
  await code.editAndSave("<br>\n");
  expect(read("bare/lost.html")).toBe(`<br>\n${FORMATTED_PAGE}`);
});

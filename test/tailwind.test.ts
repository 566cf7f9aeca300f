import { mkdirSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { readFormatter } from "../dist/api.mjs";
import { scratchProject } from "./support/scratch-project.ts";

const require = createRequire(new URL("../packages/plugins/tailwind/package.json", import.meta.url));
const PAGE = '<p class="p-4 bg-brand flex">a</p>\n';
const UNKNOWN = '<p class="bg-brand flex p-4">a</p>\n';
const KNOWN = '<p class="flex bg-brand p-4">a</p>\n';
const THEME = "@theme { --color-brand: red; }\n";
const CONFIG = {
  "assets/tailwind.config.js": 'module.exports = { theme: { colors: require("./colors") } };\n',
  "assets/colors.js": "module.exports = {};\n",
};

function install(project, name = "tailwindcss") {
  mkdirSync(project.path("assets/node_modules"), { recursive: true });
  const folder = dirname(require.resolve(`${name}/package.json`));
  symlinkSync(folder, project.path("assets/node_modules/tailwindcss"), "junction");
  return project;
}

const projectWith = (files = {}, tailwind = { stylesheet: "assets/app.css" }) =>
  scratchProject({
    ".formatter": { plugins: ["html", "tailwind"], options: { tailwind } },
    "assets/app.css": '@import "tailwindcss";\n@import "./theme.css";\n',
    "assets/theme.css": "",
    "a.html": PAGE,
    ...files,
  });

test("sorts by the project's stylesheet, whose imports are in the cache key", () => {
  const project = install(projectWith());
  project.fmt();
  expect(project.read("a.html")).toBe(UNKNOWN);
  expect(project.statuses()).toEqual({ "a.html": "unchanged" });
  project.write("assets/theme.css", THEME);
  project.fmt();
  expect(project.read("a.html")).toBe(KNOWN);
});

test("sorts by Tailwind 3's config, whose imports are in the cache key, and keeps its prints off stdout", () => {
  const project = projectWith({
    "assets/app.css": "@tailwind utilities;\n",
    ...CONFIG,
    "assets/tailwind.config.js": `console.log("hi");\n${CONFIG["assets/tailwind.config.js"]}`,
  });
  install(project, "tailwindcss-3");
  expect(project.fmt(["--stdin-filename", "b.html"], { input: PAGE }).stdout).toBe(UNKNOWN);
  project.write("a.html", UNKNOWN);
  expect(project.statuses()).toEqual({ "a.html": "unchanged" });
  project.write("assets/colors.js", 'module.exports = { brand: "red" };\n');
  project.fmt();
  expect(project.read("a.html")).toBe(KNOWN);
});

test("a formatter that lives on sees an edited stylesheet", async () => {
  const project = install(projectWith());
  const formatter = await readFormatter({ cwd: project.root });
  expect(await formatter.formatString(PAGE, "a.html")).toBe(UNKNOWN);
  project.write("assets/theme.css", THEME);
  expect(await formatter.formatString(PAGE, "a.html")).toBe(KNOWN);
});

test("a formatter that lives on does not sort by a script that has since changed", async () => {
  const project = install(projectWith({ ...CONFIG, "a.html": PAGE + PAGE }), "tailwindcss-3");
  const formatter = await readFormatter({ cwd: project.root });
  expect(await formatter.formatString(PAGE, "a.html")).toBe(UNKNOWN);
  project.write("assets/colors.js", 'module.exports = { brand: "red" };\n');
  const { status, diagnostics } = await formatter.formatFile("a.html");
  expect(status).toBe("unchanged");
  expect(diagnostics).toMatchObject([{ severity: "warning", message: expect.stringContaining("until fmt restarts") }]);
});

test("a missing Tailwind is one error", () => {
  const project = projectWith({ "b.html": PAGE, "c.html": PAGE });
  const { status, stderr } = project.fmt();
  expect(status).not.toBe(0);
  expect(stderr.match(/cannot find Tailwind from assets.app\.css; .*npm install/g)).toHaveLength(1);
  expect(stderr).toContain("2 more files fail in the same way");
  expect(project.read("a.html")).toBe(PAGE);
});

test.each([
  [{}, { stylesheet: "none.css" }, 'options.tailwind.stylesheet is "none.css", but there is no such file'],
  [{ "assets/theme.css": '@plugin "absent";\n' }, undefined, 'cannot find "absent", which theme.css names in @plugin'],
  [{ "assets/theme.css": '@import "./absent.css";\n' }, undefined, "./absent.css"],
])("says what else is missing: %j %j", (files, options, message) => {
  expect(install(projectWith(files, options)).fmt().stderr).toContain(message);
});

test("--init lists the plugin where the project sorts its classes, and only offers it without a Tailwind", () => {
  const files = {
    "assets/package.json": { devDependencies: { "prettier-plugin-tailwindcss": "*" } },
    "assets/app.css": `@import "tailwindcss";\n${THEME}`,
    "a.html.erb": PAGE,
  };
  const project = install(scratchProject(files));
  project.fmt(["--init"]);
  project.fmt();
  expect(project.read("a.html.erb")).toBe(KNOWN);

  const bare = scratchProject(files);
  bare.fmt(["--init"]);
  expect(bare.read(".formatter").replaceAll("\n//", "")).toContain(
    'list "tailwind", with "stylesheet": "assets/app.css"',
  );
  expect(bare.fmt().status).toBe(0);
});

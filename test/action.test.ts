import { chmodSync, cpSync, existsSync, readFileSync, rmSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { initGit, linkDotfmt, runIn } from "./support/running-command.ts";
import { REPOSITORY, scratchProject } from "./support/scratch-project.ts";

const ACTION = parse(readFileSync(join(REPOSITORY, "action.yml"), "utf8"));

/** Stand-ins for GitHub's cache actions, over a map from each key to a folder. */
const CACHE_ACTIONS = {
  "actions/cache/restore@v4"({ path, key, "restore-keys": prefix }, saved) {
    const found = saved.has(key) ? key : [...saved.keys()].findLast((other) => other.startsWith(prefix));
    if (found) cpSync(saved.get(found), path, { recursive: true });
    return { "cache-hit": String(found === key) };
  },
  "actions/cache/save@v4"({ path, key }, saved) {
    expect(saved.has(key)).toBe(false);
    saved.set(key, scratchProject().root);
    cpSync(path, saved.get(key), { recursive: true });
  },
};

/** Runs the steps of action.yml as a new runner would, with an empty cache folder. */
function runAction(project, given = {}, { sha = "1", saved = new Map(), env, actionPath = REPOSITORY } = {}) {
  const defaults = Object.entries(ACTION.inputs).map(([name, input]) => [name, input.default]);
  const context = { inputs: { ...Object.fromEntries(defaults), ...given }, github: { sha }, steps: {} };
  const valueOf = (name) => name.split(".").reduce((value, key) => value?.[key], context) ?? "";
  const expand = (text) => text.replace(/\$\{\{ (\S+) \}\}/g, (_, name) => valueOf(name));
  const expandAll = (table = {}) => Object.fromEntries(Object.entries(table).map(([key, text]) => [key, expand(text)]));
  function holds(term) {
    const [, name, operator, text] = /^(\S+) ([=!]=) '(.*)'$/.exec(term);
    return (valueOf(name) === text) === (operator === "==");
  }

  rmSync(project.env.XDG_CACHE_HOME, { recursive: true, force: true });
  const runner = { GITHUB_ACTION_PATH: actionPath, GITHUB_WORKFLOW: "ci", GITHUB_JOB: "format", RUNNER_OS: "Linux" };
  const job = { status: 0, stdout: "", stderr: "" };
  for (const step of ACTION.runs.steps) {
    const terms = step.if?.split(" && ") ?? [];
    if (job.status !== 0 && !terms.includes("always()")) continue;
    if (!terms.every((term) => term === "always()" || holds(term))) continue;
    if (step.uses) {
      context.steps[step.id] = { outcome: "success", outputs: CACHE_ACTIONS[step.uses](expandAll(step.with), saved) };
      continue;
    }
    const files = scratchProject({ output: "" });
    const { status, stdout, stderr } = runIn(project, ["bash", "-eo", "pipefail", "-c", expand(step.run)], {
      cwd: expand(step["working-directory"]),
      env: { ...env, ...runner, GITHUB_OUTPUT: files.path("output"), ...expandAll(step.env) },
    });
    Object.assign(job, { status, stdout: job.stdout + stdout, stderr: job.stderr + stderr });
    const outputs = [...files.read("output").matchAll(/^(.*?)=(.*)$/gm)].map(([, name, value]) => [name, value]);
    context.steps[step.id] = { outputs: Object.fromEntries(outputs) };
  }
  return job;
}

const SITE = { ".formatter": { plugins: ["django"] }, "good.html": "{{ a }}\n", "bad one.html": "<p>\n{{a}}</p>\n" };

test("fails and annotates from the repository's root, writes nothing, and passes once the file is formatted", () => {
  const project = scratchProject(Object.fromEntries(Object.entries(SITE).map(([name, text]) => [`web/${name}`, text])));
  initGit(linkDotfmt(project));
  const run = () => runAction(project, { "working-directory": "web" });
  expect(run()).toMatchObject({ status: 1, stdout: expect.stringMatching(/^::error file=web\/bad one\.html,line=2,/) });
  expect(project.read("web/bad one.html")).toBe(SITE["bad one.html"]);
  project.fmt([], { cwd: "web" });
  expect(run()).toMatchObject({ status: 0, stdout: "" });
});

test("paths and since narrow the check", () => {
  const project = linkDotfmt(scratchProject({ ...SITE, ".gitignore": "node_modules\n" }));
  const git = initGit(project);
  git("add", ".");
  git("commit", "-m", "first");
  expect(runAction(project, { paths: "good.html\n" }).status).toBe(0);
  expect(runAction(project, { paths: "good.html\n\nbad one.html" }).status).toBe(1);
  expect(runAction(project, { since: "main" }).status).toBe(0);
  project.write("new.html", "{{a}}\n");
  expect(runAction(project, { since: "main" }).stdout).toMatch(/^::error file=new\.html.*\n$/);
});

test("inputs are data, to the shell and to dotfmt", () => {
  for (const { run = "" } of ACTION.runs.steps) expect(run).not.toContain("${{");
  const project = linkDotfmt(scratchProject(SITE));
  initGit(project);
  const code = '"; touch ran; $(touch ran) `touch ran`';
  for (const inputs of [{ paths: code }, { since: code }, { paths: "--no-exit" }]) {
    const { status, stdout, stderr } = runAction(project, inputs);
    expect([status, stdout + stderr]).toEqual([2, expect.stringContaining(Object.values(inputs)[0])]);
  }
  expect(existsSync(project.path("ran"))).toBe(false);
});

test("runs the project's dotfmt, else the one on the PATH, else its own, which it builds", () => {
  const project = scratchProject();
  const tools = scratchProject({ "action/package.json": {} });
  symlinkSync(join(REPOSITORY, "packages"), tools.path("action/packages"));
  const options = { actionPath: tools.path("action"), env: { PATH: [tools.root, "/usr/bin", "/bin"].join(delimiter) } };
  function writeProgram(place, name, script) {
    place.write(name, `#!/bin/sh\n${script}\n`);
    chmodSync(place.path(name), 0o755);
  }
  writeProgram(tools, "built", "echo own");
  writeProgram(tools, "npm", "mkdir dist && cat ../built > dist/fmt.js");
  expect(runAction(project, { cache: "false" }, options).stdout).toBe("own\n");
  writeProgram(tools, "dotfmt", "echo on the PATH");
  expect(runAction(project, { cache: "false" }, options).stdout).toBe("on the PATH\n");
  writeProgram(project, "node_modules/.bin/dotfmt", "echo installed");
  expect(runAction(project, { cache: "false" }, options).stdout).toBe("installed\n");
});

test("after a fresh checkout, the restored cache spares every file that was formatted, even by a failed run", () => {
  const plugin = `export default { name: "loud", features: () => ({ extensions: [".txt"] }), format(source) {
    console.log("saw " + source.trim());
    return source.trimStart();
  } };`;
  const files = { ".formatter": { plugins: ["./loud.mjs"] }, "loud.mjs": plugin, "a.txt": "a\n", "b.txt": " b\n" };
  const project = linkDotfmt(scratchProject());
  const saved = new Map();
  function seenAt(sha, changes, inputs) {
    for (const [name, text] of Object.entries({ ...files, ...changes })) {
      rmSync(project.path(name), { force: true });
      project.write(name, text);
    }
    return [...new Set(runAction(project, inputs, { sha, saved }).stderr.match(/(?<=saw )\w/g))].sort();
  }
  expect(seenAt("1")).toEqual(["a", "b"]);
  expect(seenAt("1")).toEqual(["b"]);
  expect(seenAt("2", { "a.txt": "c\n" })).toEqual(["b", "c"]);
  expect(seenAt("3", { "a.txt": "c\n" }, { cache: "false" })).toEqual(["b", "c"]);
  expect(saved.size).toBe(2);
});

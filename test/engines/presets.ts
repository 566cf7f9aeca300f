import { execFileSync } from "node:child_process";
import { chmodSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect } from "vitest";
import { REPOSITORY, scratchProject } from "../support/scratch-project.ts";

// Installed by .ci/engines/formatters.
export const PATH = join(REPOSITORY, ".engines/ruff/bin") + delimiter + process.env.PATH;

/** A project with one preset. `calls()` gives the arguments of each call of its program but those for a version. */
export function presetProject(preset, files, { plugins = [], entry = {} } = {}) {
  const project = scratchProject({
    ".formatter": { plugins: ["exec", ...plugins], options: { exec: { programs: { [preset]: entry } } } },
    [`../spy/${preset}`]: `#!/bin/sh\necho "$*" >>"$(dirname "$0")/calls"\nPATH='${PATH}' exec ${preset} "$@"\n`,
    "../spy/calls": "",
    ...files,
  });
  chmodSync(project.path(`../spy/${preset}`), 0o755);
  project.env.PATH = project.path("../spy") + delimiter + PATH;
  const calls = () =>
    project
      .read("../spy/calls")
      .split("\n")
      .filter((call) => call !== "" && call !== "--version");
  return { ...project, calls };
}

/** Expects a strict run to leave the files as the program's own command does. Returns those that it changed. */
export function expectSameAsProgram(preset, files, [program, ...args]) {
  const theirs = scratchProject(files);
  execFileSync(program, args, { cwd: theirs.root, env: { ...theirs.env, PATH }, stdio: "pipe" });
  const ours = presetProject(preset, files);
  const { status, stderr } = ours.fmt(["--check-equivalent", "--quiet"]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  const names = Object.keys(files);
  expect(names.map(ours.read)).toEqual(names.map(theirs.read));
  expect(ours.calls().join()).not.toContain(ours.root);
  return names.filter((name) => ours.read(name) !== files[name]);
}

/** The first diagnostic of each file that has one, by its path. */
export function problemsOf(project) {
  const { files } = JSON.parse(project.fmt(["--reporter", "json"]).stdout);
  return Object.fromEntries(files.flatMap(({ path, diagnostics: [first] }) => (first ? [[path, first]] : [])));
}

export const fence = (language, code) => `\`\`\`${language}\n${code}\n\`\`\`\n`;

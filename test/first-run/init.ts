import { parse } from "jsonc-parser";
import { expect } from "vitest";
import { scratchProject } from "../support/scratch-project.ts";

export const PAGE = "<div>\n<p>{{name}}</p>\n</div>\n";

export const hooks = (...lines) =>
  `repos:\n  - repo: local\n    hooks:\n${lines.map((line) => `      ${line}\n`).join("")}`;

/** Files that all have one text. */
export const alike = (names, text) => Object.fromEntries(names.map((name) => [name, text]));

/** Runs `--init`, makes sure that what it wrote is a config that works, and formats the project with it. */
export function init(files) {
  const project = scratchProject(files);
  const { status, stdout, stderr } = project.fmt(["--init"]);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  const text = project.read(".formatter");
  const statuses = project.statuses();
  return {
    ...project,
    stdout,
    text,
    /** The text with each comment on one line. */
    comments: text.replaceAll(/\n\s*\/\/ /g, " "),
    config: parse(text),
    statuses,
    changed: Object.keys(statuses).filter((name) => statuses[name] === "changed"),
  };
}

/** The comment that stands over the exclude which holds `part`. */
export function reasonFor(text, part) {
  const excludes = text.slice(text.indexOf('"excludes"'));
  const at = excludes.indexOf(part);
  return at === -1 ? undefined : [...excludes.slice(0, at).matchAll(/\/\/ (.*)/g)].at(-1)?.[1];
}

/** The first plugin that takes a file. */
export const pluginOf = (project, name) => /plugins +(\w+)/.exec(project.fmt(["--explain", name]).stdout)?.[1];

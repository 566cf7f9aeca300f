import elixir from "@dotfmt/plugin-elixir";
import { describe, expect, test } from "vitest";
import { formatWith, outcomeWith } from "../../../../test/support/format-with.ts";
import heex from "../src/index.ts";

const FILE = "/app/web/lib/page.html.heex";

const lockWith = (entry) => `%{\n  "phoenix": {:hex, :phoenix, "1.7.0"},\n  "phoenix_live_view": {${entry}},\n}\n`;
const lock = (version) =>
  lockWith(`:hex, :phoenix_live_view, "${version}", "a1", [:mix], [{:plug, "~> 1.15", [hex: :plug]}], "hexpm", "b2"`);
const gitLock = (options) => lockWith(`:git, "https://example.org/lv.git", "c3", [${options}]`);
const project = (dependency, more = "") =>
  `def project, do: [${more}]\n# {:phoenix_live_view, "~> 9.0"},\ndefp deps, do: [{:phoenix_live_view, ${dependency}}]\n`;

/** Takes the texts by their paths below `/app`, nearest first. */
const within = (files) => ({
  findProjectFiles: () => Object.entries(files).map(([name, text]) => ({ path: `/app/${name}`, text })),
});
const format = (source, files, options = {}) => formatWith([heex], FILE, source, { heex: { options } }, within(files));

const OLD = { "mix.lock": lock("0.20.17") };
const UNKNOWN = { "mix.lock": gitLock("") };

// The three readings lay this out in three ways.
const PROBE = "<p>\n<%=a+1%> {b+\n2}\n</p>\n";
const LAYOUTS = {
  code: "<p>\n  {a + 1} {b +\n    2}\n</p>\n",
  text: "<p>\n  <%= a + 1 %> {b+\n  2}\n</p>\n",
  either: "<p>\n  <%= a + 1 %> {b+\n2}\n</p>\n",
};

describe("the reading", () => {
  test.each([
    ["0.18.3", "text"],
    ["0.20.17", "text"],
    ["1.0.0-rc.7", "text"],
    ["1.0.0-rc.8", "code"],
    ["1.0.0", "code"],
    ["1.1.0-rc.0", "code"],
    ["2.0.1", "code"],
  ])("of the locked version %s is %s", async (version, reading) => {
    expect(await format(PROBE, { "mix.lock": lock(version) })).toBe(LAYOUTS[reading]);
  });

  test.each([
    ['"~> 0.20.2"', "text"],
    ['"~> 0.20"', "text"],
    ['">= 0.18.0 and < 1.0.0"', "text"],
    ['"== 1.0.0-rc.6"', "text"],
    ['"~> 1.0"', "code"],
    ['"~> 1.0.0-rc.1", override: true', "either"],
    ['"~> 0.20 or ~> 1.0"', "either"],
    ['">= 0.0.0"', "either"],
    ["@version", "either"],
    ['github: "a/b", tag: "v0.19.5"', "text"],
    ['"~> 1.1", path: "../lv"', "code"],
  ])("of the unlocked dependency %s is %s", async (dependency, reading) => {
    expect(await format(PROBE, { "mix.exs": project(dependency) })).toBe(LAYOUTS[reading]);
  });

  test.each([
    ["no files", {}, "code"],
    ["a project without LiveView", { "mix.lock": "%{}", "mix.exs": "" }, "code"],
    ["a git tag", { "mix.lock": gitLock('tag: "v0.20.1"') }, "text"],
    ["a git branch of a release", { "mix.lock": gitLock('branch: "v1.1"') }, "code"],
    ["any other git branch", { "mix.lock": gitLock('branch: "main"') }, "either"],
    ["a git dependency with a requirement", { ...UNKNOWN, "mix.exs": project('"~> 1.0", github: "a/b"') }, "code"],
    ["a path with a stale lock", { "mix.lock": lock("1.0.0"), "mix.exs": project('path: "../lv"') }, "either"],
    ["a lock within a wide requirement", { "mix.lock": lock("1.0.0"), "mix.exs": project('">= 0.0.0"') }, "code"],
    ["an upgrade that is not locked yet", { ...OLD, "mix.exs": project('"~> 1.0"') }, "either"],
    ["a lock in a merge", { "mix.lock": `<<<<<<<\n${lock("0.20.1")}=======\n${lock("1.0.0")}` }, "either"],
    ["an umbrella", { "web/mix.exs": project('">= 0.0.0"', 'lockfile: "../mix.lock"'), ...OLD }, "text"],
    ["an app that has LiveView from a sibling", { "web/mix.exs": "", ...OLD }, "text"],
    ["a project inside another", { "web/mix.exs": project('"~> 0.19"'), "mix.lock": lock("1.1.0") }, "text"],
    ["a nearer lock", { "web/mix.lock": lock("1.1.0"), ...OLD, "mix.exs": project('"~> 0.19"') }, "code"],
  ])("under %s", async (_name, files, reading) => {
    expect(await format(PROBE, files)).toBe(LAYOUTS[reading]);
  });

  test("the option settles a doubt, but does not overrule a version", async () => {
    const options = { migrateEexToCurlyInterpolation: true };
    expect(await format(PROBE, UNKNOWN, options)).toBe(LAYOUTS.code);
    expect(await format(PROBE, OLD, options)).toBe(LAYOUTS.text);
  });
});

describe.each([
  ["before 1.0", OLD],
  ["of unknown version", UNKNOWN],
])("on a LiveView %s", (_name, files) => {
  test.each(["<p>{{name}} or { x:1 }</p>\n", "<p>a { b</p>\n<p><%= c %> }</p>\n", "<p>{'a'}</p>\n"])(
    "%j stays, also under --migrate",
    async (source) => {
      expect(await formatWith([heex], FILE, source, {}, { ...within(files), migrate: true })).toBe(source);
    },
  );

  test("a sigil is read alike, and attributes are still code", async () => {
    expect(await formatWith([elixir, heex], "/app/a.ex", '~H"<p id={a+1}><%=b%>{c+1}</p>"\n', {}, within(files))).toBe(
      '~H"<p id={a + 1}><%= b %>{c+1}</p>"\n',
    );
  });

  test.each([
    ["<%= a %>", "{a}"],
    ["{a}", "<%= a %>"],
    ["{a+1}", "{a + 1}"],
  ])("the guard stops %s from becoming %s", async (source, damaged) => {
    const outcome = await outcomeWith([{ ...heex, format: () => damaged }], FILE, source, {}, within(files));
    expect(outcome.failure).toBe("equivalence");
  });
});

test("two habits of the formatter before 1.2 stay as typed, but only in a project that has it", async () => {
  const span = `<span class="${"a".repeat(90)}">`;
  const older = `<div>\n  ${span}\n  </span>\n  <hr />\n  \n<!-- b -->\n  <hr />\n</div>\n`;
  const newer = `<div>\n  ${span}</span>\n  <hr />\n\n  <!-- b -->\n  <hr />\n</div>\n`;
  expect(await format(older, { "mix.lock": lock("1.1.20") })).toBe(older);
  expect(await format(newer, { "mix.lock": lock("1.1.20") })).toBe(newer);
  expect(await format(older, { "mix.lock": lock("1.2.0") })).toBe(newer);
});

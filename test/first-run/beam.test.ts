import { expect, test } from "vitest";
import { scratchProject } from "../support/scratch-project.ts";
import { alike, init } from "./init.ts";

const ERLANG = "f()->1.\n";
const USES_ERLFMT = "{project_plugins, [erlfmt]}.\n";

test("Erlang is found beside Mix", () => {
  const files = { "mix.exs": "", ".formatter.exs": '[inputs: ["lib/*.ex"]]', "lib/a.ex": "a=1\n" };
  expect(init({ ...files, "apps/b/src/b.erl": ERLANG }).changed).toEqual(["apps/b/src/b.erl", "lib/a.ex"]);
});

test("Erlang is found without rebar, and the project's scripts are then left alone", () => {
  const { text, changed } = init({ "erlang.mk": "", "src/a.erl": ERLANG, "priv/b.js": "let a=1\n" });
  expect([text, changed]).toEqual([expect.stringContaining("for Erlang."), ["src/a.erl"]]);
});

test("a project that gives erlfmt no files gets its default list", () => {
  const sources = alike(["src/a.erl", "test/b.erl", "test/b_data/c.erl", "priv/d.erl"], ERLANG);
  expect(init({ ...sources, "rebar.config": USES_ERLFMT }).changed).toEqual(["src/a.erl", "test/b.erl"]);
  expect(init({ ...sources, "rebar.config": `% ${USES_ERLFMT}` }).changed).toHaveLength(4);
});

test("the erlfmt settings of apps count, unless those are a small part of the project", () => {
  const app = { "a/rebar.config": "{erlfmt, [{print_width, 120}]}.\n", "a/src/a.erl": `f() -> ${"a".repeat(105)}.\n` };
  expect(init({ ...app, "b/b.erl": ERLANG }).statuses).toEqual({
    "a/rebar.config": "unchanged",
    "a/src/a.erl": "unchanged",
  });
  expect(init({ ...app, ...alike(["b/b.erl", "b/c.erl", "b/d.erl"], ERLANG) }).changed).toContain("b/b.erl");
});

test("a Mix project below the root keeps its own rules", () => {
  const { statuses } = init({
    "package.json": "{}\n",
    "server/.formatter.exs": '[inputs: ["*.ex"], locals_without_parens: [plug: 1]]',
    "server/a.ex": "plug :a\n",
  });
  expect(statuses["server/a.ex"]).toBe("unchanged");
});

test("escripts and other files of terms are formatted where they are listed, and only there", () => {
  const files = {
    "bin/tool": "#!/usr/bin/env escript\nmain(_)->ok.\n",
    "bin/shell": "#!/bin/sh\nescript  a\n",
    "elvis.config": "[a,b].\n",
    "priv/a.eterm": "{a,b}.\n",
  };
  const project = scratchProject({ ...files, ".formatter": { plugins: ["erlang", "align"] } });
  expect(project.statuses(["--check"])).toEqual({});
  expect(project.statuses(["--check", "bin/tool"])).toEqual({ "bin/tool": "changed" });
  project.write(".formatter", { plugins: ["erlang"], inputs: ["bin/*", "*.config", "priv"] });
  expect(project.fmt(["--timeout", "60"]).status).toBe(0);
  expect(Object.keys(files).map(project.read)).toEqual([
    "#!/usr/bin/env escript\nmain(_) -> ok.\n",
    files["bin/shell"],
    "[a, b].\n",
    "{a, b}.\n",
  ]);
});

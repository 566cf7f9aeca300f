import { expect, test } from "vitest";
import { expectSameAsProgram, fence, presetProject, problemsOf } from "./presets.ts";

const MESSY = "#!/usr/bin/env bash\nif a\nthen x=`b|c`;y=$[1+2]\nfi\ncase $x in (a|b) c\nesac\n";

test("gives shfmt's own bytes under .editorconfig, also for scripts with no extension", () => {
  const files = {
    ".editorconfig": "root = true\n[*]\nindent_style = space\nindent_size = 2\n[old/**]\nignore = true\n",
    "bin/.editorconfig": "[*]\nswitch_case_indent = true\n",
    "bin/notes": "a   b\n",
    "bin/other": "#!/usr/bin/perl\na   b\n",
    ...Object.fromEntries(["a.sh", "bin/run", "old/b.sh", "old/run"].map((name) => [name, MESSY])),
  };
  expect(expectSameAsProgram("shfmt", files, ["shfmt", "-w", "."])).toEqual(["a.sh", "bin/run"]);
});

test("takes the scripts that shfmt's own search passes over, and fails a bad one alone", () => {
  const files = { ".hidden.sh": "a|b\n", run: "#!/bin/dash\na|b\n", "run.sh": "a\nif b\n" };
  const project = presetProject("shfmt", files);
  expect(problemsOf(project)).toEqual({ "run.sh": expect.objectContaining({ line: 2 }) });
  expect([project.read(".hidden.sh"), project.read("run")]).toEqual(["a | b\n", "#!/bin/dash\na | b\n"]);
});

test("formats fences, but not a session or a command with a placeholder", () => {
  const page = (code) => [code, "$ ls  -l", "git  clone <url> here"].map((text) => fence("sh", text)).join("\n");
  const project = presetProject("shfmt", { "a.md": page("a|b") }, { plugins: ["markdown"] });
  expect([project.fmt(["--check-equivalent"]).status, project.read("a.md")]).toEqual([0, page("a | b")]);
});

import { expect, test } from "vitest";
import { expectSameAsProgram, fence, presetProject, problemsOf } from "./presets.ts";

const MESSY = `from a import (b,
  c)
class A():
  '''  Doc.

     >>> f( 'a' )
  '''
  def f(self,x = 0XAB): return (x,'it\\'s' "long enough to be joined", lambda: (yield)) #why
`;

test("gives ruff's own bytes under nested configs and their excludes", () => {
  const files = {
    "pyproject.toml": '[tool.ruff]\nline-length = 50\nextend-exclude = ["old", "/top.py"]\n',
    "lib/ruff.toml": 'extend = "../styles/base.toml"\n[format]\nexclude = ["*_pb2.py"]\n',
    "styles/base.toml": '[format]\nquote-style = "single"\nindent-style = "tab"\ndocstring-code-format = true\n',
    "old/ruff.toml": "",
    ...Object.fromEntries(["a.py", "a.pyi", "old/b.py", "lib/c.py", "lib/c_pb2.py"].map((name) => [name, MESSY])),
  };
  expect(expectSameAsProgram("ruff", files, ["ruff", "format", "--no-cache"])).toEqual(["a.py", "a.pyi", "lib/c.py"]);
});

test("formatted files share a call, and then need none until a config changes", () => {
  const sources = Object.fromEntries(Array.from({ length: 60 }, (_, index) => [`lib/m${index}.py`, 'x = "a"\n']));
  const project = presetProject("ruff", { ...sources, "lib/ruff.toml": 'extend = "base.toml"', "lib/base.toml": "" });
  const statuses = () => [...new Set(Object.values(project.statuses(["--dry-run", "--jobs", "1"])))];
  expect([statuses(), statuses(), project.calls().length]).toEqual([["unchanged"], ["unchanged"], 1]);
  project.write("lib/base.toml", 'format.quote-style = "single"');
  expect(statuses()).toEqual(["changed"]);
  project.write("lib/base.toml", "");
  expect(statuses()).toEqual(["unchanged"]);
  project.write("lib/.ruff.toml", 'format.quote-style = "single"');
  expect(statuses()).toEqual(["changed"]);
});

test("a syntax error fails its file alone, and a bad config is reported once under its real path", () => {
  const project = presetProject("ruff", { "a.py": "x\ny = = 1\n", "a.pyi": "x  = 1\n", "b.py": "x  = 1\n" });
  expect(problemsOf(project)).toMatchObject({ "a.py": { line: 2, column: 5 } });
  expect([project.read("a.pyi"), project.read("b.py")]).toEqual(["x = 1\n", "x = 1\n"]);
  project.write("ruff.toml", "line-length = true");
  const { status, stderr } = project.fmt();
  expect([status, stderr.match(/ruff exited/g).length]).toEqual([2, 1]);
  expect(stderr).toContain(project.path("ruff.toml"));
});

test("formats fences and the Python in Mako", () => {
  const page = (code) => `${fence("python", code)}\n${fence("py", ">>> f( 1 )")}`;
  const files = { "a.md": page("f( 'a' )"), "a.html.mako": "<p>${f( 1,2 )}</p>\n" };
  const project = presetProject("ruff", files, { plugins: ["markdown", "mako"] });
  expect(project.fmt(["--check-equivalent"]).status).toBe(0);
  expect([project.read("a.md"), project.read("a.html.mako")]).toEqual([page('f("a")'), "<p>${f(1, 2)}</p>\n"]);
});

test("an entry that pipes through ruff keeps its own files", () => {
  const entry = { command: ["ruff", "format", "--stdin-filename", "{file}", "-"], extensions: [".bzl"] };
  const project = presetProject("ruff", { "a.bzl": "f( 'a' )\n", "a.py": "f( 1 )\n" }, { entry });
  expect([project.statuses(), project.read("a.bzl")]).toEqual([{ "a.bzl": "changed" }, 'f("a")\n']);
});

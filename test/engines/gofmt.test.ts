import { expect, test } from "vitest";
import { expectSameAsProgram, fence, presetProject, problemsOf } from "./presets.ts";

const MESSY = `// +build linux darwin

package a
import ("os"; "fmt")
//go:noinline
// F does this:
//  * one
func F(a int,) (int) { if (a>0XAB) { fmt.Println(os.Args) };
for ;; {} }
`;

test("gives gofmt's own bytes", () => {
  const files = { "a.go": MESSY, "b/b.go": "package b\n" };
  expect(expectSameAsProgram("gofmt", files, ["gofmt", "-w", "."])).toEqual(["a.go"]);
});

test("a syntax error fails its file alone, and a rewrite is refused with the setting that allows it", () => {
  const files = { "a.go": "package a\nfunc (", "b.go": "package  b\n", "c.go": "package c\n\nvar x = y[1:len(y)]\n" };
  const project = presetProject("gofmt", files, { entry: { command: ["gofmt", "-s"] } });
  expect(problemsOf(project)).toMatchObject({
    "a.go": { line: 2 },
    "c.go": { line: 3, message: expect.stringContaining("options.exec.programs.gofmt.structure") },
  });
  expect([project.read("b.go"), project.read("c.go")]).toEqual(["package b\n", files["c.go"]]);
});

test("formats the fragments in fences", () => {
  const project = presetProject("gofmt", { "a.md": fence("go", "x:=f( 1 )") }, { plugins: ["markdown"] });
  expect([project.fmt(["--check-equivalent"]).status, project.read("a.md")]).toEqual([0, fence("go", "x := f(1)")]);
});

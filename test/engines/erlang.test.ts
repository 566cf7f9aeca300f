import { execFileSync } from "node:child_process";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { program } from "../../packages/plugins/erlang/test/programs.ts";
import { REPOSITORY, scratchProject } from "../support/scratch-project.ts";

const compare = (project) =>
  execFileSync(
    "escript",
    [join(REPOSITORY, "test/engines/erlang-tokens.escript"), project.path("before"), project.path("after")],
    {
      encoding: "utf8",
    },
  );

const LATIN_1 = Buffer.from('%% coding: latin-1\ncafé(É)->{É,"à\nÿ",$ÿ}. % ça\n', "latin1");
const SOURCES = [
  ...fc.sample(program, { numRuns: 300, seed: 7 }),
  LATIN_1,
  "-type(t()::a).\n-spec(f()->t()).\n-vsn 1.\nf()->((a)).\n",
  'f()->[$ ,$\\ ,$\n,$\\^%,$\\x{41},\'a\nb\',- -1,1- -1,<< <<1>> >>,<< -1 >>,"\\^"",1 .\n',
  '-define(CAPTURE,:Stack).\n-define(TAG(T),"[" T "]").\nf(maybe)->?M(A:8/little),X#r.a#s.b.\n',
];

test.each([
  [["erlang"], 100],
  [["erlang"], 20],
  [["erlang", "align"], 60],
])("erl_scan reads the same tokens after %j at width %i", (plugins, lineLength) => {
  const project = scratchProject({ ".formatter": { plugins, lineLength, inputs: ["after/*"] } });
  for (const [index, source] of SOURCES.entries()) {
    for (const folder of ["before", "after"]) project.write(`${folder}/${index}.erl`, source);
  }
  const statuses = Object.values(project.statuses(["--check-equivalent"]));
  expect(statuses).not.toContain("failed");
  expect(statuses.filter((status) => status === "changed").length).toBeGreaterThan(SOURCES.length * 0.8);
  expect(compare(project)).toBe(`compared ${SOURCES.length}\n`);
});

test("the comparison notices a changed token", () => {
  const project = scratchProject({ "before/a.erl": "f() -> (a).\n", "after/a.erl": "f() -> a.\n" });
  expect(compare(project)).toBe("differs a.erl\ncompared 1\n");
});

test("a Latin-1 file is written back in Latin-1", () => {
  const project = scratchProject({ ".formatter": { plugins: ["erlang"] }, "a.erl": LATIN_1 });
  expect(project.fmt().status).toBe(0);
  expect(project.bytes("a.erl").toString("latin1")).toBe(
    '%% coding: latin-1\ncafé(É) ->\n    {É,\n        % ça\n        "à\\n"\n        "ÿ", $ÿ}.\n',
  );
});

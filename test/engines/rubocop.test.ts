import { expect, test } from "vitest";
import { expectSameAsProgram, presetProject, problemsOf } from "./presets.ts";

const MESSY = `class A
def f( a,b=1 )
x = <<-TEXT
é
TEXT
{:a=>%w( b  c ), "d"=>x} #why
end
end
`;

test("gives the bytes of rubocop --fix-layout, under configs that inherit, exclude and load Ruby", () => {
  const files = {
    ".rubocop.yml": "inherit_from: config/base.yml\nrequire: ./config/cops\nAllCops:\n  Exclude: ['old/**/*']\n",
    "config/base.yml": "Layout/IndentationWidth:\n  Width: 4\n",
    "config/cops.rb": "require_relative 'more'\n",
    "config/more.rb": "MORE = 1\n",
    "lib/.rubocop.yml": "Layout/SpaceInsideParens:\n  EnforcedStyle: space\n",
    Gemfile: 'gem  "a"\n',
    "bin/run": `#!/usr/bin/env ruby\n${MESSY}`,
    ...Object.fromEntries(["a.rb", "lib/b.rake", "old/c.rb"].map((name) => [name, MESSY])),
  };
  const command = ["rubocop", "--fix-layout", "--cache", "false", "--fail-level", "error"];
  expect(expectSameAsProgram("rubocop", files, command)).toEqual(["Gemfile", "bin/run", "a.rb", "lib/b.rake"]);
});

test("a syntax error fails its file alone, and an inherited config is in the cache key", () => {
  const files = {
    ".rubocop.yml": "inherit_from:\n  - base.yml\n",
    "base.yml": "",
    "a.rb": "f(1)\n",
    "b.rb": "\nf(]\n",
  };
  const project = presetProject("rubocop", files);
  expect(problemsOf(project)).toEqual({ "b.rb": expect.objectContaining({ line: 2, column: 3 }) });
  project.write("base.yml", "Layout/SpaceInsideParens:\n  EnforcedStyle: space\n");
  expect([project.statuses(["a.rb"]), project.read("a.rb")]).toEqual([{ "a.rb": "changed" }, "f( 1 )\n"]);
});

test("the tags of many ERB files share a few calls", () => {
  const names = Array.from({ length: 20 }, (_, index) => `v${index}.html.erb`);
  const files = Object.fromEntries(names.map((name, index) => [name, `<p><%= f( ${index},a:1 ) %></p>\n`]));
  const project = presetProject("rubocop", files, { plugins: ["erb"] });
  expect(project.fmt(["--jobs", "1"]).status).toBe(0);
  expect(names.map(project.read)).toEqual(names.map((_, index) => `<p><%= f(${index}, a: 1) %></p>\n`));
  expect(project.calls().length).toBeLessThan(8);
});

import css from "@dotfmt/plugin-css";
import elixir from "@dotfmt/plugin-elixir";
import javascript from "@dotfmt/plugin-javascript";
import { expect, test } from "vitest";
import { formatWith, guardStops, outcomeWith } from "../../../../test/support/format-with.ts";
import markdown from "../src/index.ts";
import { parseRemembered } from "../src/printer/compare.ts";

const PLUGINS = [markdown, javascript, css, elixir];

test("a fence that does not parse stays, with a note at its place in the source", async () => {
  const outcome = await outcomeWith(PLUGINS, "a.md", "a\n\n\n\n> ```js\n> b  = = 1\n> ```\n");
  expect(outcome).toMatchObject({
    output: "a\n\n> ```js\n> b  = = 1\n> ```\n",
    diagnostics: [{ severity: "note", line: 6, column: 8 }],
  });
});

test("a result that would close its fence is not used", async () => {
  const fencing = { name: "fencing", features: () => ({ sigils: ["a"] }), format: () => "```\n" };
  expect(await formatWith([markdown, fencing], "a.md", "```a\nb\n```\n")).toBe("```a\nb\n```\n");
});

test.each([
  ["a changed word", "a b", "ab"],
  ["changed inline code", "`a  b`", "`a b`"],
  ["a changed address", "[a](b)", "[a](c)"],
  ["a changed definition that nothing uses", "[a]: b", "[a]: c"],
  ["a dropped comment", "a\n\n<!-- b -->", "a"],
  ["a changed comment that is a definition", "[//]: # (a)\n[//]: # (b)", "[//]: # (a)\n[//]: # (c)"],
  ["a lost line break", "a  \nb", "a\nb"],
  ["a list made loose", "- a\n- b", "- a\n\n- b"],
  ["another first number", "2. a", "1. a"],
  ["an item that leaves its list", "- a\n  - b", "- a\n- b"],
  ["another heading level", "# a", "## a"],
  ["another alignment", "|a|\n|:-|", "|a|\n|-:|"],
  ["changed front matter", "---\na: 1\n---", "---\na: 2\n---"],
  ["a changed literal in a fence", "```js\na(1)\n```", "```js\na(2)\n```"],
  ["whitespace in a fence that nobody claims", "```text\na \n```", "```text\na\n```"],
])("the guard stops %s", async (_damage, source, damaged) => {
  expect(await guardStops(PLUGINS, "a.md", source, damaged)).toBe(true);
  expect(await guardStops(PLUGINS, "a.md", source, `${source}\n`)).toBe(false);
});

test("the guard stops a printer that alters the parse it remembers", async () => {
  const format = (source) => {
    parseRemembered(source).blocks[0][1].children[0].content = "altered";
    return "altered\n";
  };
  const outcome = await outcomeWith([{ ...markdown, format }], "a.md", "remembered\n");
  expect(parseRemembered("remembered\n").blocks[0][1].children[0].content).toBe("altered");
  expect(outcome).toMatchObject({ status: "failed", failure: "equivalence" });
});

import javascript from "@dotfmt/plugin-javascript";
import { expect, test } from "vitest";
import { formatWith, guardStops } from "../../../../test/support/format-with.ts";
import markdown from "../src/index.ts";

const PLUGINS = [markdown, javascript];
const flavored = (flavor, options = {}, layout = {}) => ({ markdown: { options: { flavor, ...options }, layout } });
const format = (source, options, layout) => formatWith(PLUGINS, "a.md", source, flavored("mkdocs", options, layout));
const below = (name, text = "") => ({ findProjectFiles: () => [{ path: `/site/${name}`, text }] });

const DAMAGE = [
  ["a list that no longer nests", "- a\n    - b", "- a\n  - b"],
  ["a flat list that nests", "- a\n  - b", "- a\n    - b"],
  ["a paragraph that leaves its item", "1. a\n\n    b", "1. a\n\n   b"],
  ["text that becomes a list", "a\n- b", "a\n\n- b"],
  ["a star that is text", "a\n* b", "a\n- b"],
  ["a parenthesis that is text", "1) a\n2) b", "1. a\n2. b"],
  ["text that becomes a table", "a\n|b|\n|-|", "a\n\n|b|\n|-|"],
  ["a bar in a cell's code", "|a|b|\n|-|-|\n|`c|d`|", "|a|b|\n|-|-|\n|`c | d`|"],
  ["a fence that leaves its paragraph", "a\n```\nb\n```", "a\n\n```\nb\n```"],
  ["emphasis in raw HTML", "<div>\n\n*a*\n\n</div>", "<div>\n\n_a_\n\n</div>"],
  ["emphasis in math", "$a *b* c$", "$a _b_ c$"],
  ["emphasis around an address", "*https://a.example*", "_https://a.example_"],
  ["an escape that MkDocs prints", "a < b", "a \\< b"],
  ["brackets that become a link", "[a]  [b]\n\n[b]: c", "[a] [b]\n\n[b]: c"],
  ["an abbreviation's title", "*[A]: *b*", "*[A]: _b_"],
  ["the body of a footnote", "[^a]: b\n    c", "[^a]:\n    b\n    c"],
  ["the options of a block", "/// note\n    type: tip\n///", "/// note\ntype: tip\n///"],
  ["a snippet's lines", "--8<--\na.md\n--8<--", "--8<-- a.md --8<--"],
  ["a page's data", "Title: a\nTags: b", "Title: a Tags: b"],
];

test.each(DAMAGE)("the guard stops %s", async (_what, source, damaged) => {
  expect(await guardStops(PLUGINS, "a.md", source, damaged, flavored("mkdocs"))).toBe(true);
  expect(await guardStops(PLUGINS, "a.md", source, `${source}\n`, flavored("mkdocs"))).toBe(false);
  // So it is the reading of MkDocs that notices.
  expect(await guardStops(PLUGINS, "a.md", source, damaged, flavored("commonmark"))).toBe(false);
});

test("the guard stops what only GitHub would notice", async () => {
  expect(await guardStops(PLUGINS, "a.md", "- a\n  - b", "- a\n- b", flavored("mkdocs"))).toBe(true);
});

test.each([
  "a\n* b",
  "Term\n:   one\n\n    * two",
  '=== "A"\n\n    ```js\n    a=1\n    ```',
  "??? tip\n    * a",
  "<div>\n\n*a*\n\n</div>",
  "a\n{ .b }",
  '```js\n// --8<-- "a.js"\nb=1\n```',
  "{* a.py hl[1] *}",
])("keeps %j, and formats the rest, however prose wraps", async (kept) => {
  for (const proseWrap of ["preserve", "always", "never"])
    expect(await format(`*a*\n\n\n${kept}\n\n*b*\n`, { proseWrap }, { lineLength: 12 })).toBe(
      `_a_\n\n${kept}\n\n_b_\n`,
    );
});

test("a mkdocs.yml above the file decides, unless the flavor is set", async () => {
  const source = "- a\n    - b\n";
  expect(await formatWith(PLUGINS, "a.md", source)).toBe("- a\n  - b\n");
  expect(await formatWith(PLUGINS, "a.md", source, {}, below("mkdocs.yml"))).toBe(source);
  expect(await formatWith(PLUGINS, "a.md", source, flavored("commonmark"), below("mkdocs.yml"))).toBe("- a\n  - b\n");
});

test("with nl2br, lines are not joined", async () => {
  const settings = flavored("auto", { proseWrap: "never" });
  expect(await formatWith(PLUGINS, "a.md", "*a*\nb\n", settings, below("mkdocs.yml", "# - nl2br"))).toBe("_a_ b\n");
  expect(await formatWith(PLUGINS, "a.md", "*a*\nb\n", settings, below("mkdocs.yml", "- nl2br"))).toBe("_a_\nb\n");
});

test("below Jekyll's config, an item keeps its fence and a heading its id", async () => {
  const source = "# a  b\n\n* *c*\n```\nd\n```\n";
  expect(await formatWith(PLUGINS, "a.md", source, {}, below("_config.yml"))).toBe("# a  b\n\n- _c_\n```\nd\n```\n");
  expect(await formatWith(PLUGINS, "a.md", source)).toBe("# a b\n\n- _c_\n\n```\nd\n```\n");
});

test("explains its readings", async () => {
  const context = { options: { flavor: "auto" }, projectFiles: [{ path: "/site/mkdocs.yaml", text: "" }] };
  expect(await markdown.explain("a\n{{ b }}\n", context)).toEqual([
    { reading: "MkDocs and CommonMark", evidence: "mkdocs.yaml stands above the file" },
    { reading: "a site generator's template", evidence: "line 2 holds a tag" },
  ]);
});

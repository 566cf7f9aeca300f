import javascript from "@dotfmt/plugin-javascript";
import { expect, test } from "vitest";
import { formatWith, guardStops, outcomeWith } from "../../../../test/support/format-with.ts";
import markdown from "../src/index.ts";

test("a page that MDX 3 cannot read stays as typed, with a warning at the place", async () =>
  expect(await outcomeWith([markdown], "a.mdx", "* a\n\nb {c d} e\n")).toMatchObject({
    status: "unchanged",
    diagnostics: [{ severity: "warning", line: 3 }],
  }));

test("a page whose lines end in a lone carriage return stays as typed", async () => {
  const page = "---\ra: 1\r---\r* b\r\r```js\rc( )\r```\r";
  expect(await formatWith([markdown, javascript], "a.mdx", page)).toBe(page);
});

test("spaces after an import do not keep the page from being formatted", async () =>
  expect(await formatWith([markdown], "a.mdx", "import a from 'a'  \nimport b from 'b'  \n\n* c\n")).toMatch(
    /\n- c\n$/,
  ));

test("another plugin that claims .mdx has it alone", async () => {
  const other = { name: "other", features: () => ({ extensions: [".mdx"] }), format: (text) => text.toUpperCase() };
  expect(await outcomeWith([markdown, other], "a.mdx", "* a\n", {}, { strict: false })).toMatchObject({
    output: "* A\n",
  });
});

test("an mdx fence is formatted only on request", async () => {
  const page = "```mdx\n* <A />\n```\n";
  expect(await formatWith([markdown], "a.md", page)).toBe(page);
  expect(await formatWith([markdown], "a.md", page, { markdown: { sigils: ["mdx"] } })).toBe("```mdx\n- <A />\n```\n");
});

test("an end tag that oxfmt would move into a list costs only its block", async () =>
  expect(await formatWith([markdown], "a.mdx", "*a*\n\n<A>\n\n* b\n</A>\n\n*c*\n")).toBe(
    "_a_\n\n<A>\n\n* b\n</A>\n\n_c_\n",
  ));

test.each([
  ["a changed expression", "a {b *c* d}\n", "a {b _c_ d}\n"],
  ["a changed attribute", '<A b="c  d" />\n', '<A b="c d" />\n'],
  ["spaces lost inside an element", "<A>b  c</A>\n", "<A>b c</A>\n"],
  ["a child made a paragraph", "<A>b</A>\n", "<A>\nb\n</A>\n"],
  ["a changed import", 'import a from "a";\n', 'import a from "b";\n'],
  ["an import made prose", '# a\n\nimport b from "b";\n', '# a\n\n import b from "b";\n'],
  ["a list made loose", "- a\n- b\n", "- a\n\n- b\n"],
  ["a directive's end moved into a list", ":::a\n- b\n:::\n", ":::a\n- b\n  :::\n"],
  ["changed math", "$a *b* c$\n", "$a _b_ c$\n"],
  ["changed code", "```text\na \n```\n", "```text\na\n```\n"],
])("the guard stops %s", async (_damage, source, damaged) => {
  expect(await guardStops([markdown, javascript], "a.mdx", source, damaged)).toBe(true);
  expect(await guardStops([markdown, javascript], "a.mdx", source, `${source}\n`)).toBe(false);
});

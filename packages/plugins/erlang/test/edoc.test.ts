import { expect, test } from "vitest";
import { toMarkdown } from "../src/edoc/markdown.ts";
import { formatErlang } from "./format-erlang.ts";

const FRAMED = "%%------\n%% @doc Adds `One'.\n%% @end\n%%------\n-spec f() -> ok.\nf() -> ok.\n";

test("it acts only when asked", async () => {
  expect(await formatErlang(FRAMED)).toBe(FRAMED);
  expect(await formatErlang(FRAMED, {}, { migrate: true })).toContain("-doc");
  expect(await formatErlang(FRAMED, { edocToDoc: false }, { migrate: true })).toBe(FRAMED);
});

test.each([
  ["`a' and ``'b' c'' isn't `d`", "`a` and `'b' c` isn't `d`"],
  ["{@link m:f/1}, {@link f/0. this} or {@type t()}", "`m:f/1`, [this](`f/0`) or `t()`"],
  ["<code>A &lt; B</code> at [https://example.org], me@@host", "`A < B` at <https://example.org>, me@host"],
  ["== Use ==\ntext", "## Use\ntext"],
  ["So:\n```\n  f(`a'),\n    b\n'''\nDone.", "So:\n\n```\nf(`a'),\n  b\n```\n\nDone."],
])("%j in Markdown", (edoc, markdown) => expect(toMarkdown(edoc, "m")).toBe(markdown));

import { expect, test } from "vitest";
import { toMarkdown } from "../src/edoc/markdown.ts";
import { formatErlang } from "./format-erlang.ts";

const convert = (source, options) => formatErlang(source, { edocToDoc: true, ...options });
const FRAMED = "%%------\n%% @doc Adds `One'.\n%% @end\n%%------\n-spec f() -> ok.\nf() -> ok.\n";

test("a comment becomes an attribute above the spec, without its separators", async () => {
  expect(await convert(FRAMED)).toBe('-doc """\nAdds `One`.\n""".\n-spec f() -> ok.\nf() -> ok.\n');
});

test("keepSeparators keeps them", async () => {
  expect(await convert(FRAMED, { keepSeparators: true })).toBe(
    '%%------\n-doc """\nAdds `One`.\n""".\n%%------\n-spec f() -> ok.\nf() -> ok.\n',
  );
});

test("it acts only when asked", async () => {
  expect(await formatErlang(FRAMED)).toBe(FRAMED);
  expect(await formatErlang(FRAMED, {}, { migrate: true })).toContain("-doc");
  expect(await formatErlang(FRAMED, { edocToDoc: false }, { migrate: true })).toBe(FRAMED);
});

test("the module's text goes below -module, and other tags stay as comments", async () => {
  const source = "%%% @author Kim\n%%% @doc\n%%% {@module} counts:\n%%%   - up\n%%% @since 2\n-module(m).\n";
  expect(await convert(source)).toBe(
    '%%% @author Kim\n%%% @since 2\n-module(m).\n-moduledoc """\nm counts:\n  - up\n""".\n',
  );
});

test("types and callbacks are documented too", async () => {
  const source = "% @doc A.\n-type t() :: a.\n% @doc B.\n-callback c() -> a.\n";
  expect(await convert(source)).toBe('-doc """\nA.\n""".\n-type t() :: a.\n-doc """\nB.\n""".\n-callback c() -> a.\n');
});

test("a text with triple quotes gets four", async () => {
  expect(await convert('% @doc Use\n% """\nf() -> a.\n')).toBe('-doc """"\nUse\n"""\n"""".\nf() -> a.\n');
});

test.each([
  ["is private", "% @private\n% @doc A.\nf() -> a.\n"],
  ["has an attribute already", '-doc "B.".\n% @doc A.\nf() -> a.\n'],
  ["documents a macro", "% @doc A.\n-define(A, 1).\nf() -> a.\n"],
  ["is inside a function", "f() ->\n    % @doc A.\n    a.\n"],
  ["is ignored", "% erlfmt-ignore\n% @doc A.\nf() -> a.\n"],
])("a comment stays that %s", async (_reason, source) => expect(await convert(source)).toBe(source));

test.each([
  ["`a' and ``'b' c'' isn't `d`", "`a` and `'b' c` isn't `d`"],
  ["{@link m:f/1}, {@link f/0. this} or {@type t()}", "`m:f/1`, [this](`f/0`) or `t()`"],
  ["<code>A &lt; B</code> at [https://example.org], me@@host", "`A < B` at <https://example.org>, me@host"],
  ["== Use ==\ntext", "## Use\ntext"],
  ["So:\n```\n  f(`a'),\n    b\n'''\nDone.", "So:\n\n```\nf(`a'),\n  b\n```\n\nDone."],
])("%j in Markdown", (edoc, markdown) => expect(toMarkdown(edoc, "m")).toBe(markdown));

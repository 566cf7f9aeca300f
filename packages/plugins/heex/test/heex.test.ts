import elixir from "@dotfmt/plugin-elixir";
import javascript from "@dotfmt/plugin-javascript";
import { describe, expect, test } from "vitest";
import { formatWith, guardStops, outcomeWith } from "../../../../test/support/format-with.ts";
import heex from "../src/index.ts";

const FILE = "page.html.heex";

const format = (source) => formatWith([heex], FILE, source);

test("a lone carriage return between two tags of one clause", async () => {
  expect(await format("<%= with a <- b do %><% else %>\r<% _ -> %><% end %>")).toBe(
    "<%= with a <- b do %>\n  <% else _ -> %>\n<% end %>\n",
  );
});

describe("with other plugins", () => {
  const inModule = (...lines) =>
    ["def show(assigns) do", ...lines.map((line) => line && `  ${line}`), "end", ""].join("\n");

  test.each([
    ["<p title={1 + * 2} />", 17],
    ["<p><%= f(]) %></p>", 12],
    ["<p>a</div>", 7],
  ])("the error in %s has its place in the Elixir file", async (line, column) => {
    const { diagnostics } = await outcomeWith([elixir, heex], "view.ex", inModule('~H"""', "<br />", line, '"""'));
    expect(diagnostics).toMatchObject([{ severity: "error", line: 4, column }]);
  });

  test("the guard reaches from an Elixir file to an attribute's expression", async () => {
    const view = (code) => inModule('~H"""', `<p title={${code}} />`, '"""');
    expect(await guardStops([elixir, heex], "view.ex", view("(a+b)*c"), view("(a + b) * c"))).toBe(false);
    expect(await guardStops([elixir, heex], "view.ex", view("(a+b)*c"), view("a + b * c"))).toBe(true);
  });

  test("a script that does not parse is only indented, with one warning at its place", async () => {
    const outcome = await outcomeWith(
      [heex, javascript],
      FILE,
      "<script>\nf()\n\n\n\nlet = = 1\n</script>",
      {},
      { strict: false },
    );
    expect(outcome.output).toBe("<script>\n  f()\n\n  let = = 1\n</script>\n");
    expect(outcome.diagnostics).toMatchObject([{ severity: "warning", line: 6 }]);
  });

  test("a migration that Elixir's options ask for reaches files and sigils, and the others do not", async () => {
    const settings = { elixir: { options: { migrateUnless: true } } };
    expect(await formatWith([heex], FILE, "{unless a, do: 'b'}\n", settings)).toBe("{if !a, do: 'b'}\n");
    expect(await formatWith([elixir, heex], "a.ex", '~H"{unless a, do: b}"\n', settings)).toBe('~H"{if !a, do: b}"\n');
  });

  test("equal code is printed with each project's own options", async () => {
    const settings = { elixir: { options: { localsWithoutParens: { show: [1] } } } };
    expect(await formatWith([heex], FILE, "{show a}\n", settings)).toBe("{show a}\n");
    expect(await formatWith([heex], FILE, "{show a}\n")).toBe("{show(a)}\n");
  });

  test("--migrate reaches the Elixir in a template", async () => {
    const source = "<p id={'a'}><%= unless b, do: c %></p>\n";
    expect(await formatWith([heex], FILE, source, {}, { migrate: true })).toBe('<p id={~c"a"}>{if !b, do: c}</p>\n');
  });
});

test.each([
  ["<p>\n  <b></p>", 2, 6, "expected </b> for the <b> on this line, but found </p>"],
  ["a\n<p>", 2, 1, "this <p> has no </p>"],
  ["<br></br>", 1, 5, "</br> has no opening"],
  ["<%= if a do %>\n<p><% end %>", 2, 4, "but found <% end %>"],
  ["<%= if a do %>", 1, 1, "has no <% end %>"],
  ["a <% else %>", 1, 3, "has no opening"],
  ["a <%= b", 1, 3, "has no closing %>"],
  ['{"{"}', 1, 1, "&lbrace;"],
  ["a < b", 1, 3, "&lt;"],
  ["<a b=c>", 1, 6, "quotes or braces"],
  ['<a b="<%= c %>">', 1, 7, "write name={expression}"],
  ["<p>{a +}</p><!-- b -->", 1, 8, "incomplete"],
  ["<!-- a", 1, 1, "no closing"],
  [`<${"a".repeat(99)}>`, 1, 1, `this <${"a".repeat(60)}…> has no`],
])("%j is refused at its place", async (source, line, column, message) => {
  const { diagnostics } = await outcomeWith([heex], FILE, source);
  expect(diagnostics).toMatchObject([{ line, column, message: expect.stringContaining(message) }]);
});

test.each(["<p>", "<%= if a do %>", "{", "<%", "<!--", "<a ", "<script>"])(
  "200,000 of %s are refused at a place",
  async (opener) => {
    expect(await outcomeWith([heex], FILE, opener.repeat(200_000))).toMatchObject({
      failure: "input",
      diagnostics: [{ located: true }],
    });
  },
);

test.each([
  ["", "{@a} "],
  ["<p ", "hidden "],
])("a line of 10 MB with too many pieces is refused at a place", async (start, piece) => {
  const { diagnostics } = await outcomeWith([heex], FILE, start + piece.repeat(10_000_000 / piece.length));
  const column = start.length + 250_000 * piece.length + 1;
  expect(diagnostics).toMatchObject([{ column, message: expect.stringContaining("more than 250,000") }]);
});

test.each([
  ["a lost word", "<p>a b</p>", "<p>a</p>"],
  ["joined words", "<p>a b</p>", "<p>ab</p>"],
  ["a space beside an inline element", "a<b>c</b>", "a <b>c</b>"],
  ["a space inside one", "a<b>c</b>", "a<b> c</b>"],
  ["a lost space", "{a} {b}", "{a}{b}"],
  ["a space beside an icon", "<i></i> a", "<i></i>a"],
  ["a space beside a component", "a<.b />", "a <.b />"],
  ["a space on one path", "a<%= if b do %>c<% else %>d<% end %>", "a<%= if b do %>c<% else %> d<% end %>"],
  ["a space between rounds", "<%= for a <- b do %>{a}<% end %>", "<%= for a <- b do %>{a} <% end %>"],
  ["a lost comment", "<%# a %>b", "b"],
  ["a changed comment", "<!-- <%= a %> -->", "<!-- {a} -->"],
  ["a comment lost from code", "{a # b\n}", "{a}"],
  ["a silenced tag", "<%= a %>", "<% a %>"],
  ["a silenced block", "<%= if a do %><% end %>", "<% if a do %><% end %>"],
  ["a changed condition", "<%= if a do %><% end %>", "<%= if b do %><% end %>"],
  ["braces where they are text", "<p phx-no-curly-interpolation><%= a %></p>", "<p phx-no-curly-interpolation>{a}</p>"],
  ["a changed value", '<a b="c  d" />', '<a b="c d" />'],
  ["an escape in quotes", '<a b={"\\n"} />', '<a b="\\n" />'],
  ["swapped attributes", "<a {b} c />", "<a c {b} />"],
  ["an empty inner block", "<.a></.a>", "<.a />"],
  ["a moved end tag", "<div>a</div><p></p>", "<div>a<p></p></div>"],
  ["whitespace in pre", "<pre>a b</pre>", "<pre>a  b</pre>"],
  ["joined lines of a script", "<script>a // b\nc</script>", "<script>a // b c</script>"],
  ["a moved line of a string", "<script>`a\nb`</script>", "<script>`a\n b`</script>"],
])("the guard notices %s", async (_name, source, damaged) => {
  expect(await guardStops([heex], FILE, source, damaged)).toBe(true);
});

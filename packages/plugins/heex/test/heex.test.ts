import css from "@dotfmt/plugin-css";
import elixir from "@dotfmt/plugin-elixir";
import javascript from "@dotfmt/plugin-javascript";
import { describe, expect, test } from "vitest";
import { formatWith, guardStops, outcomeWith } from "../../../../test/support/format-with.ts";
import heex from "../src/index.ts";

const FILE = "page.html.heex";

const format = (source, { lineLength, ...options } = {}) =>
  formatWith([heex], FILE, source, { heex: { options, layout: { lineLength } } });

/** Rows of a name, the input, the output without its final newline, and settings. */
const examples = (rows) =>
  test.each(rows)("%s", async (_name, source, expected, settings) => {
    expect(await format(source, settings)).toBe(`${expected ?? source}\n`);
  });

describe("layout", () => {
  examples([
    ["a block takes its own line", "<nav><p>a <b>b</b></p></nav>", "<nav>\n  <p>a <b>b</b></p>\n</nav>"],
    ["a line break at an edge opens an element", "<em>tide\n</em>", "<em>\n  tide\n</em>"],
    ["a long inline element stays closed", "<em>spring tide</em>", null, { lineLength: 10 }],
    ["a long block opens", "<p>spring tide</p>", "<p>\n  spring tide\n</p>", { lineLength: 10 }],
    ["spaces beside text in an inline element stay", "<em>   low  </em>", "<em> low </em>"],
    ["text joins the expression after it", "<p>\nat\n{@time}\n{@place}</p>", "<p>\n  at {@time}\n  {@place}\n</p>"],
    [
      "inline elements fill their lines",
      "aa <i>b</i> <i>c</i> <i>d</i>",
      "aa <i>b</i> <i>c</i>\n<i>d</i>",
      { lineLength: 22 },
    ],
    ["one blank line is kept", "<p>a</p>\n\n\n\n<p>b</p>", "<p>a</p>\n\n<p>b</p>"],
    ["a space between blocks settles as a blank line", "<p>a</p> <p>b</p>", "<p>a</p>\n\n<p>b</p>"],
    ["void elements close themselves", "<hr><input disabled>", "<hr /><input disabled />"],
    ["an element that text touches stays as typed", "<b><i   id='a'>x</i></b>."],
    ["a line break beside a comment does not open", "<b>\n<!-- a --></b>", "<b><!-- a --></b>"],
    ["a blank line there does", "<b>\n\n<!-- a -->{c}</b>", "<b>\n  <!-- a -->\n  {c}\n</b>"],
    ["a comment keeps its lines", "<div><!-- a\n b --></div>", "<div>\n  <!-- a\n b -->\n</div>"],
    ["exact elements", "<pre> <%=  a %>\n</pre>\n<p contenteditable> a </p>\n<.x phx-no-format> { a } </.x>"],
    [
      "the default inline matcher",
      "<.big_button> a </.big_button>\n<.card> a </.card>",
      "<.big_button> a </.big_button>\n<.card>a</.card>",
    ],
    [
      "a regular expression as matcher",
      "<.chip> a </.chip>\n<.link> a </.link>",
      "<.chip> a </.chip>\n<.link>a</.link>",
      { inlineMatcher: [{ regex: "^\\.ch" }] },
    ],
  ]);

  test("a file of whitespace becomes empty", async () => {
    expect(await format(" \n\n")).toBe("");
  });
});

describe("attributes", () => {
  examples([
    [
      "one a line where they do not fit",
      '<a id="first" rel="next" />',
      '<a\n  id="first"\n  rel="next"\n/>',
      { lineLength: 20 },
    ],
    ["one a line where the author has them so", "<a id\nrel />", "<a\n  id\n  rel\n/>"],
    ["joined where some share a line", "<a id\nrel hidden />", "<a id rel hidden />"],
    ["values are measured in bytes", '<a id="ééééééé" b />', '<a\n  id="ééééééé"\n  b\n/>', { lineLength: 20 }],
    [
      "special attributes go first",
      "<.a b :if={c} :for={c <- d} :let={e} />",
      "<.a :let={e} :for={c <- d} :if={c} b />",
    ],
    ["quotes", `<a b='c' d='"' e={"f"} />`, `<a b="c" d='"' e="f" />`],
    ["a list hugs its braces", "<a b={[first,second]} />", "<a b={[\n  first,\n  second\n]} />", { lineLength: 15 }],
    ["other code does not", "<a b={first&&second} />", "<a b={\n  first && second\n} />", { lineLength: 18 }],
    ["interpolation, <> and root attributes stay", '<a b={"#{ c }"} d={e<>f} { g } />'],
  ]);
});

describe("EEx", () => {
  examples([
    ["output tags become braces", "<%=sum(1,2)%> <%=%{a: 1}%> <% b=1 %>", "{sum(1, 2)} {%{a: 1}} <% b = 1 %>"],
    ["unless a string in it holds an opener", '<%="<%a"%>', '<%= "<%a" %>'],
    ["unless that is turned off", "<%=sum(1,2)%>", "<%= sum(1, 2) %>", { migrateEexToCurlyInterpolation: false }],
    ["or the braces do not pair", '<%= "}{" %> <%= ?{ %>'],
    [
      "a lone carriage return between two tags of one clause",
      "<%= with a <- b do %><% else %>\r<% _ -> %><% end %>",
      "<%= with a <- b do %>\n  <% else _ -> %>\n<% end %>",
    ],
    ["branches", "<%=if  a do%> b <%else%> c <%end%>", "<%= if  a do %>\n  b\n<% else %>\n  c\n<% end %>"],
    [
      "clauses",
      "<%= cond do %><% a -> %>b<% true -> %><% end %>",
      "<%= cond do %>\n  <% a -> %>\n    b\n  <% true -> %>\n<% end %>",
    ],
    ["functions", "<%= f(fn -> %>a<% end) %>", "<%= f(fn -> %>\n  a\n<% end) %>"],
    ["keywords in strings open no block", '<%= "do" %> <%= f(fn -> :end end) %>', '{"do"} {f(fn -> :end end)}'],
    [
      "a script is indented",
      "<script>\nif (a)\n\tb(<%=c%>)\n\n\n{}</script>",
      "<script>\n  if (a)\n  \tb(<%= c %>)\n\n  {}\n</script>",
    ],
  ]);
});

describe("where LiveView would change the page", () => {
  examples([
    ["a block glued to text", "knot<%= if @many do %>s<% end %>, now"],
    ["rounds of a loop glued together", "<%= for c <- @letters do %>{c}<% end %>"],
    ["a comment between glued things", "{@a}<!-- b -->{@c}"],
    ["a component glued to an expression", "{@depth}<.unit>m</.unit>"],
    ["the only space between two words", "low<b> {@tide} </b>", "low<b> {@tide}</b>"],
    ["a glued edge of an opened element", "low<b>est\n</b>", "low<b>est\n</b>"],
    ["an old comment", "<%# kept %>"],
    ["braces that are turned off", "<p phx-no-curly-interpolation><%= a %> { b }</p>"],
    ["code in a second comment", "<!-- a --> <!-- <%= b %> -->"],
    ["escapes and references in a string", '<a :if={"f"} b={"c\\td"} e={"&lt;"} />'],
    ["a quoted tag", '<a b="<%%= c %>" />'],
    [
      "a string over lines in a script",
      "<script>\nlet a = `b\n c`\n</script>",
      "<script>\n  let a = `b\n c`\n</script>",
    ],
    ["a script whose string does not end", "<script>\n`a\n</script>"],
    ["a string that LiveView has indented", "<script>\n    let a = `b\n  c`\n</script>"],
  ]);
});

describe("with other plugins", () => {
  const inModule = (...lines) =>
    ["def show(assigns) do", ...lines.map((line) => line && `  ${line}`), "end", ""].join("\n");

  test("sigils, the noformat modifier, and the project's calls without parentheses", async () => {
    const source = inModule('~H"""', "<ul><li>{money   1}</li></ul>", '"""', "", '~H"<p   />"', '~H"<p   />"noformat');
    const settings = { elixir: { options: { localsWithoutParens: { money: [1] } } } };
    expect(await formatWith([elixir, heex], "view.ex", source, settings)).toBe(
      inModule('~H"""', "<ul>", "  <li>{money 1}</li>", "</ul>", '"""', "", '~H"<p />"', '~H"<p   />"noformat'),
    );
  });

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

  test("scripts and styles go to their plugins", async () => {
    const source =
      '<div><style>a{top:0}</style>\n<script>f( `a\n b` )</script>\n<script type="text/x">f( 1 )</script></div>';
    expect(await formatWith([heex, javascript, css], FILE, source)).toBe(
      "<div>\n  <style>\n    a {\n      top: 0;\n    }\n  </style>\n  <script>\n    f(`a\n b`);\n  </script>\n" +
        '  <script type="text/x">\n    f( 1 )\n  </script>\n</div>\n',
    );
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

test.each([[String.raw`<b c={?\\ }>{?\\ }</b>`], [String.raw`<%= (?\\) %>`, String.raw`<%= ?\\ %>`], ['{"{" # }\n}']])(
  "%s gets no layout that would move its closing brace",
  async (source, expected = source) => {
    expect(await format(source)).toBe(`${expected}\n`);
  },
);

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

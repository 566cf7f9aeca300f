import { expect, test } from "vitest";
import { lines, templateRunner } from "../../../../test/support/template-runner.ts";
import erb from "../src/index.ts";

const { format, outcome } = templateRunner(erb, "a.html.erb");

/** The lines, formatted inside a div from no indentation at all. */
const inDiv = async (...expected) => {
  const wrap = (inner) => lines("<div>", ...inner, "</div>");
  expect(await format(wrap(expected.map((line) => line.trim())))).toBe(wrap(expected.map((line) => `  ${line}`)));
};

test.each([
  [["<% if a %>", "  <hr>", "<% elsif b %>", "  <hr>", "<% else %>", "  <hr>", "<% end %>"]],
  [["<% case a %>", "<% when 1 then %>", "  <hr>", "<% end %>", "<% case b %>", "<% in [c] %>", "  <hr>", "<% end %>"]],
  [["<% a.each { |b| %>", "  <hr>", "<% } %>", "<%= form do |f| # why %>", "  <hr>", "<% end %>"]],
  [["<% begin %>", "  <hr>", "<% rescue Error => e %>", "  <hr>", "<% ensure %>", "  <hr>", "<% end %>"]],
  [["<% a do %>", "  <hr>", "<% end.then do |b| %>", "  <hr>", "<% end if c %>"]],
  [["<% while a do %>", "  <hr>", "<% end %>", "<% x = if a %>", "  <hr>", "<% end %>"]],
  [["<% if a then b.each do |c| %>", "  <hr>", "<% end end %>", "<hr>"]],
])("%j nests", (expected) => inDiv(...expected));

test.each([
  "a if b",
  "return unless a",
  "a = b rescue c",
  "a if: 1, class: :end, do: b.end",
  "a 'if', \"#{b ? \"do\" : '{'}\", %w[if {], /do{/, ?{",
  "a / b; c % d if e",
  "if a then b else c end",
  "def a(b) = b",
  "a in {b:}",
  "a # if do {",
  "a&.class",
])("the code %s opens nothing", (code) => inDiv(`<% ${code} %>`, "<hr>"));

test.each([
  ["marks and padding", "<p><%-a-%><%=b%><%==c%><%%=d%></p>", "<p><%- a -%><%= b %><%== c %><%%=d%></p>\n"],
  ["strict locals stay as typed", "<%#locals: (a:)-%>\n<hr   a>", "<%#locals: (a:)-%>\n<hr a>\n"],
  [
    "a Stimulus action",
    '<div   data-action="click->a#b"><hr></div>',
    '<div data-action="click->a#b">\n  <hr>\n</div>\n',
  ],
  [
    "continued arguments keep their alignment",
    "<div>\n<%= a b,\n      c %>\n</div>",
    lines("<div>", "  <%= a b,", "        c %>", "</div>"),
  ],
  [
    "a heredoc stays put",
    "<div>\n<%= a(<<B)\n if\nB\n%>\n</div>",
    lines("<div>", "  <%= a(<<B)", " if", "B", "%>", "</div>"),
  ],
  [
    "a block comment spans tags",
    "<%\n=begin\n%>\n<% if %>\n<%\n=end\n%>\n<hr   a>",
    "<%\n=begin\n%>\n<% if %>\n<%\n=end\n%>\n<hr a>\n",
  ],
  [
    "a script helper's body is exact",
    "<div>\n<%= javascript_tag do %>\na('<p>')\n<% end %>\n</div>",
    lines("<div>", "  <%= javascript_tag do %>", "a('<p>')", "<% end %>", "</div>"),
  ],
])("%s", async (_, source, expected) => expect(await format(source)).toBe(expected));

test("the file's name says whether it is HTML", async () => {
  for (const file of ["a.erb", "a.html+phone.erb", "a.turbo_stream.erb", "a.de.html.erb"])
    expect(await format("<hr><hr>", { file })).toBe("<hr>\n<hr>\n");
  for (const file of ["a.js.erb", "a.text.erb"])
    expect(await format("<hr><hr> <%=a%>", { file })).toBe("<hr><hr> <%= a %>");
});

test("code that is whole by itself is offered as the sigil ruby", async () => {
  const ruby = {
    name: "ruby",
    features: () => ({ sigils: ["ruby"] }),
    format: (code) => code.replaceAll(",", ", ").replaceAll("  ", " "),
    structure: (code) => ({ type: "ruby", value: code.replaceAll(" ", "") }),
  };
  expect(await format("<% f a,b do %><%= g c,d %><% end %>", { plugins: [ruby] })).toBe(
    "<% f a,b do %><%= g c, d %><% end %>",
  );
});

test.each([
  ["a\n<%= b", 2, "<%= is never closed by %>"],
  ["<% if a %>", 1, "<% if a %> is never closed"],
  ["<% a { %>\n<% end %>", 2, "<% end %> does not close <% a { %> on line 1"],
])("%j is refused", async (source, line, message) => {
  expect(await outcome(source)).toMatchObject({
    status: "failed",
    failure: "input",
    diagnostics: [{ line, message: expect.stringContaining(message) }],
  });
});

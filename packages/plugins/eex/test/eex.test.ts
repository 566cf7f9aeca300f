import elixir from "@dotfmt/plugin-elixir";
import { expect, test } from "vitest";
import { lines, templateRunner } from "../../../../test/support/template-runner.ts";
import eex from "../src/index.ts";

const { format, outcome, stops } = templateRunner(eex, "a.html.eex");

test("code that is whole by itself goes to the Elixir plugin", async () => {
  expect(await format('<%= if a==b do %><%= link "x",to: y %><% end %>', { plugins: [elixir] })).toBe(
    '<%= if a==b do %><%= link("x", to: y) %><% end %>',
  );
});

test("an expression that needs several lines starts and ends beside its delimiters", async () => {
  const source = lines("<div>", `<%= render "${"x".repeat(60)}", title: "${"y".repeat(60)}" %>`, "</div>");
  expect(await format(source, { plugins: [elixir] })).toBe(
    lines("<div>", `  <%= render("${"x".repeat(60)}",`, `    title: "${"y".repeat(60)}"`, "  ) %>", "</div>"),
  );
});

test.each([
  ["a tag that stops printing", "<p><%=a%></p>", "<p><% a %></p>"],
  ["a space between words", "<p><%=a%> <%= b %></p>", "<p><%= a %><%= b %></p>"],
  [
    "a space in a clause",
    "<p>a<%=case x do%><% 1 -> %>b<% end %></p>",
    "<p>a<%= case x do %><% 1 -> %> b<% end %></p>",
  ],
  ["a line of a string", '<p><%="a\n b"%></p>', '<p><%= "a\n  b" %></p>'],
])("the guard notices %s", async (_name, source, damaged) => expect(await stops(source, damaged)).toBe(true));

test.each([
  ["a\n<%= b", 2, "<%= is never closed by %>"],
  ["<%!-- a %>", 1, "<%!-- is never closed by --%>"],
  ["\n<%= case a do %>\n<% 1 -> %>", 3, "<% 1 -> %> is never closed"],
  ["a\n<% end %>", 2, "<% end %> closes nothing"],
])("%j is refused", async (source, line, message) => {
  expect(await outcome(source)).toMatchObject({
    failure: "input",
    diagnostics: [{ line, message: expect.stringContaining(message) }],
  });
});

import javascript from "@dotfmt/plugin-javascript";
import { expect, test } from "vitest";
import { templateRunner } from "../../../../test/support/template-runner.ts";
import ejs from "../src/index.ts";

const { format, outcome, stops } = templateRunner(ejs, "a.html.ejs");
const withScripts = { plugins: [javascript] };

test("code that is whole by itself goes to the JavaScript plugin, and an output tag gets no semicolon", async () => {
  expect(await format("<% if(a){ %><% let n=1 %><%- f('x',{n}) %><% } %>", withScripts)).toBe(
    '<% if(a){ %><% let n = 1; %><%- f("x", { n }) %><% } %>',
  );
});

test.each(["<%= {a:1}.a %>", "<%= a,b %>", "<%= (a,b) %>", "<% return %>", "<%= a+1 // b %>"])(
  "%s would mean something else as a program, and stays",
  async (tag) => expect(await outcome(tag, withScripts)).toMatchObject({ status: "unchanged", diagnostics: [] }),
);

test.each([
  ["a tag that stops escaping", "<p><%=a%></p>", "<p><%- a %></p>"],
  ["a space that a mark takes", "<p><%=a-%> b</p>", "<p><%= a -%>\nb</p>"],
  ["a space that rmWhitespace takes", "<p><%=a-%> b</p>", "<p><%= a -%>\n  b</p>"],
  [
    "a space beside the call of a function that prints",
    "<%function f() {%>x<% } %><div><% f() %> a</div>",
    "<% function f() { %>x<% } %><div><% f() %>a</div>",
  ],
])("the guard notices %s", async (_name, source, damaged) => expect(await stops(source, damaged)).toBe(true));

test.each([
  ["a\n<%= b", 2, "<%= is never closed by %>"],
  ["<%= a\n<%= b %>", 1, "<%= is never closed by %>"],
  ["\n<% if (a) { %>", 2, "<% if (a) { %> is never closed"],
  ["a\n<% }) %>", 2, "<% }) %> closes nothing"],
])("%j is refused", async (source, line, message) => {
  expect(await outcome(source)).toMatchObject({
    failure: "input",
    diagnostics: [{ line, message: expect.stringContaining(message) }],
  });
});

import { expect, test } from "vitest";
import { templateRunner } from "../../../../test/support/template-runner.ts";
import erb from "../src/index.ts";

const { format, outcome } = templateRunner(erb, "a.html.erb");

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

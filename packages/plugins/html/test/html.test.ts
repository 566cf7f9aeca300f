import { expect, test } from "vitest";
import { lines, templateRunner } from "../../../../test/support/template-runner.ts";
import html from "../src/index.ts";

const { format } = templateRunner(html, "a.html");

test("lays out a page with two spaces", async () => {
  expect(await format("<!DOCTYPE html><html><body><p>a</p></body></html>")).toBe(
    lines("<!DOCTYPE html>", "<html>", "  <body>", "    <p>a</p>", "  </body>", "</html>"),
  );
});

test.each([
  "{{a<b}}",
  "{%if a>b%}",
  "<%=a  '<p>'%>",
  "<?php echo  '<p>' ?>",
  "{#  <p> #}",
  "{% blocktrans %}<p>a  <p>b{% endblocktrans %}",
])("keeps %s whole", async (tag) => {
  expect(await format(`<div><p ${tag}>${tag}</p></div>`)).toBe(lines("<div>", `  <p ${tag}>${tag}</p>`, "</div>"));
});

test("keeps the case and the marks of a component's attributes", async () => {
  expect(await format('<My-Card   .someProp=a @Click="b" ?Open></My-Card>')).toBe(
    '<My-Card .someProp=a @Click="b" ?Open></My-Card>',
  );
});

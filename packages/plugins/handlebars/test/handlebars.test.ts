import { expect, test } from "vitest";
import { templateRunner } from "../../../../test/support/template-runner.ts";
import handlebars from "../src/index.ts";

const { outcome } = templateRunner(handlebars, "a.hbs");

test.each([
  ["a\n{{b", 2, "{{ is never closed by }}"],
  ["{{#a}}", 1, "{{#a}} is never closed"],
  ["{{#a}}\n{{/b}}", 2, "{{/b}} does not close {{#a}} on line 1"],
])("%j is refused", async (source, line, message) => {
  expect(await outcome(source)).toMatchObject({
    status: "failed",
    failure: "input",
    diagnostics: [{ line, message: expect.stringContaining(message) }],
  });
});

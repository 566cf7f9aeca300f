import { expect, test } from "vitest";
import { templateRunner } from "../../../../test/support/template-runner.ts";
import ep from "../src/index.ts";

const { format, outcome } = templateRunner(ep, "a.html.ep");

test("code that is whole by itself is offered as the sigil perl", async () => {
  const perl = {
    name: "perl",
    features: () => ({ sigils: ["perl"] }),
    format: (code) => code.replaceAll(/ ?\+ ?/g, " + "),
    structure: (code) => ({ type: "perl", value: code.replaceAll(" ", "") }),
  };
  expect(await format("% if (1+1) {\n%= 2+2\n% }\n", { plugins: [perl] })).toBe("% if (1+1) {\n%= 2 + 2\n% }\n");
});

test.each([
  ["a\n<%= b", 2, "<%= is never closed by %>"],
  ["% if ($a) {\n", 1, "% if ($a) { is never closed"],
  ["%= a begin\n% }\n", 2, "on line 1"],
])("%j is refused", async (source, line, message) => {
  expect(await outcome(source)).toMatchObject({
    status: "failed",
    failure: "input",
    diagnostics: [{ line, message: expect.stringContaining(message) }],
  });
});

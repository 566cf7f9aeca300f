import { expect, test } from "vitest";
import { templateRunner } from "../../../../test/support/template-runner.ts";
import jinja from "../src/index.ts";

const { format, outcome } = templateRunner(jinja, "a.html.jinja");

test.each(["a.yml.j2", "nginx.conf.jinja", "a.unknown.j2", "Dockerfile.j2"])("%s gets tags mode", async (file) => {
  expect(await format("a:\n   - {{b}} <p><p>\n", { file })).toBe("a:\n   - {{ b }} <p><p>\n");
});

test("a bare name is HTML only if the text shows some", async () => {
  expect(await format("a:\n  b: {{c}}\n", { file: "config.j2" })).toBe("a:\n  b: {{ c }}\n");
  expect(await format("<hr><hr>", { file: "page.j2" })).toBe("<hr>\n<hr>\n");
});

test.each([
  ["a\n{{ b", 2, "{{ is never closed by }}"],
  ["{# a", 1, "{# is never closed by #}"],
  ["{% raw %}", 1, "is never closed"],
  ["{% macro a() %}\n{% endif %}", 2, "on line 1"],
])("%j is refused", async (source, line, message) => {
  expect(await outcome(source)).toMatchObject({
    status: "failed",
    failure: "input",
    diagnostics: [{ line, message: expect.stringContaining(message) }],
  });
});

test("with the engine's settings known, a layout has to be right only under those", async () => {
  const source = "{% block side %}\n{{ menu() }}\n{% endblock %}\n";
  const indented = "{% block side %}\n    {{ menu() }}\n{% endblock %}\n";
  expect(await format(source)).toBe(source);
  expect(await format(source, { trimBlocks: false })).toBe(indented);
  for (const lstripBlocks of [true, false, undefined])
    expect(await format(source, { trimBlocks: true, lstripBlocks })).toBe(source);
});

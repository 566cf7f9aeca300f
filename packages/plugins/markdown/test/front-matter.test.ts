import yaml from "@dotfmt/plugin-yaml";
import { expect, test } from "vitest";
import { formatWith, guardStops, outcomeWith } from "../../../../test/support/format-with.ts";
import markdown from "../src/index.ts";

const PAGE = "---\na:   'no'\n---\n\nText\n";

test("a plugin that only serves yaml fences does not get front matter", async () => {
  const other = { name: "other", features: () => ({ sigils: ["yaml"] }), format: () => "b: 1\n" };
  expect(await formatWith([markdown, other], "a.md", PAGE)).toBe(PAGE);
});

test("front matter that does not parse is a note at its line, and the page is formatted", async () =>
  expect(await outcomeWith([markdown, yaml], "a.md", "---\na:   1\nb: c: d\n---\n\n* e\n")).toMatchObject({
    output: "---\na:   1\nb: c: d\n---\n\n- e\n",
    diagnostics: [{ severity: "note", line: 3 }],
  }));

test("the guard compares front matter as YAML", async () => {
  expect(await guardStops([markdown, yaml], "a.md", PAGE, PAGE.replace("'no'", "no"))).toBe(true);
  expect(await guardStops([markdown, yaml], "a.md", PAGE, PAGE.replace("  'no'", '"no"'))).toBe(false);
});

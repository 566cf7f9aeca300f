import { describe, expect, test } from "vitest";
import { lines, templateRunner } from "../../../test/support/template-runner.ts";
import { defineDialect, padTag, tagFinder } from "../src/kit/index.ts";
import { templatePlugin } from "./dialects.ts";

const findDelimited = tagFinder([
  { opener: "[[", closer: "]]", marks: "-", strings: /"[^"]*"/, isNamed: true },
  { opener: "[[#", closer: "]]", role: "comment" },
]);
const STEPS = {
  when: [{ opens: "block", flow: "choice" }],
  otherwise: [{ continues: true, catchesAll: true }],
  done: [{ closes: "block" }],
};
const describeTag = (tag) => ({ ...tag, steps: STEPS[tag.name], sigil: tag.name === "upper" ? "upper" : undefined });
const SYNTAX = {
  findTags: (source) => findDelimited(source).map(describeTag),
  spell: (tag, code) => padTag(tag, code),
};
const dialect = (syntax, more) => defineDialect({ name: "box", extensions: [".box"], syntax, ...more });
const { format, outcome, stops } = templateRunner(dialect(SYNTAX), "a.html.box");

describe("a dialect from the kit", () => {
  const SOURCE = lines("<ul>", "[[when a]]", "<li>[[b]]</li>", "[[otherwise]]", "<li>c</li>", "[[done]]", "</ul>");

  test("has every mode", async () => {
    const full = await format(SOURCE);
    expect(full).toBe(
      lines(
        "<ul>",
        "  [[ when a ]]",
        "    <li>[[ b ]]</li>",
        "  [[ otherwise ]]",
        "    <li>c</li>",
        "  [[ done ]]",
        "</ul>",
      ),
    );
    expect(await format(SOURCE, { mode: "indent" })).toBe(full.replaceAll("[[ ", "[[").replaceAll(" ]]", "]]"));
    expect(await format(SOURCE, { mode: "tags" })).toBe(full.replaceAll(/^ +/gm, ""));
  });

  test("takes its own extension for the engine's, and reads the rest of the name", async () => {
    expect(await format("<hr><hr>", { file: "a.box" })).toBe("<hr>\n<hr>\n");
    expect(await format("<hr><hr>[[a]]", { file: "a.txt.box" })).toBe("<hr><hr>[[ a ]]");
    expect(await format("<hr><hr>[[a]]", { file: "a.conf" })).toBe("<hr><hr>[[ a ]]");
  });

  test("has ignore comments, even above what does not lex", async () => {
    expect(await format("[[# fmt:skip ]]\n<p>[[a]]</p>\n<p>[[a]]</p>\n")).toBe(
      "[[# fmt:skip ]]\n<p>[[a]]</p>\n<p>[[ a ]]</p>\n",
    );
    expect(await outcome("[[# fmt:skip-file ]] [[ never closed")).toMatchObject({ status: "unchanged" });
  });

  test("offers code as a region", async () => {
    const upper = {
      name: "upper",
      features: () => ({ sigils: ["upper"] }),
      format: (code) => code.replace(/ .*/, (rest) => rest.toUpperCase()),
      structure: (code) => ({ type: "words", value: code.toLowerCase() }),
    };
    expect(await format("<p>[[upper a]][[other a]]</p>\n", { plugins: [upper] })).toBe(
      "<p>[[ upper A ]][[ other a ]]</p>\n",
    );
  });

  test("is proved", async () => {
    expect(await stops("<p>a[[when b]]c[[done]]</p>", "<p>a[[ when b ]] c[[ done ]]</p>")).toBe(true);
    const wrong = templateRunner(
      dialect({ ...SYNTAX, spell: (tag, code) => padTag(tag, code.toUpperCase()) }),
      "a.box",
    );
    expect(await wrong.outcome("<p>[[a]]</p>")).toMatchObject({ failure: "equivalence" });
  });

  test.each([
    ['\n[[ "]]" ', "[[ is never closed by ]]"],
    ["\n[[ when a ]]", "[[ when a ]] is never closed"],
  ])("refuses %j with its place", async (source, message) =>
    expect(await outcome(source)).toMatchObject({ failure: "input", diagnostics: [{ line: 2, message }] }),
  );

  test("upgrades tags where an option asks for it", async () => {
    const plugin = dialect(
      ({ options }) => ({ ...SYNTAX, upgrade: (source) => (options.modern ? source.replace("old", "new") : source) }),
      { options: { modern: { type: "boolean", migration: true, help: "Renames old." } } },
    );
    expect(await templateRunner(plugin, "a.box").format("<p>[[old]]</p>\n", { modern: true })).toBe(
      "<p>[[ new ]]</p>\n",
    );
  });

  test.each([
    [(tag) => ({ ...tag, end: tag.end + 1 }), "is not as long as its parts"],
    [(tag) => ({ ...tag, role: "loud" }), 'the role "loud"'],
    [(tag) => ({ ...tag, steps: [{ opens: "a", flow: "spiral" }] }), 'the flow "spiral"'],
  ])("tells its author of a wrong description", async (spoil, message) => {
    const plugin = dialect({ findTags: (source) => findDelimited(source).map(spoil) });
    expect((await templateRunner(plugin, "a.box").outcome("[[a]] b")).diagnostics[0].message).toContain(message);
  });
});

describe("a custom block's middle tags", () => {
  const { format: django } = templatePlugin("django");
  const around = (open, middle, close, indentation) =>
    lines(
      "<div>",
      `    {% ${open} %}`,
      "        <p>a</p>",
      `${indentation}{% ${middle} %}`,
      "        <p>b</p>",
      `    {% ${close} %}`,
      "</div>",
    );

  test.each([
    ["if_can x", "else_can", "end_if_can"],
    ["ifhasperm x", "elifhasperm y", "endifhasperm"],
    ["switch x", "case 1", "endswitch"],
  ])("%s has the branch %s", async (open, middle, close) =>
    expect(await django(around(open, middle, close, ""))).toBe(around(open, middle, close, "    ")),
  );

  test.each([
    ["card", "elsewhere", "endcard"],
    ["card", "empty_state", "endcard"],
    ["if x", "else_can", "endif"],
  ])("%s does not have the branch %s", async (open, middle, close) =>
    expect(await django(around(open, middle, close, ""))).toBe(around(open, middle, close, "        ")),
  );
});

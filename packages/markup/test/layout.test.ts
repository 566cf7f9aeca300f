import { describe, expect, test } from "vitest";
import { lines } from "../../../test/support/template-runner.ts";
import { templatePlugin } from "./dialects.ts";

const { format, outcome } = templatePlugin("django");
const two = (source, given) => format(source, { indentWidth: 2, ...given });

describe("whitespace that could show is neither added nor removed", () => {
  test.each([
    "<b>a</b><i>b</i>",
    "a{% if x %}b{% else %}c{% endif %}d\n",
    "{% block a %}<b>x</b>{% endblock %}",
    " a ",
    '<span>a</span><div style="display: inline">b</div><div class="d-inline-block">c</div>\n',
    "a<div hidden>b</div>c\n",
    "a<script></script>b</div>c\n",
    '{% block script %}run("<div><p>a</p></div>");{% endblock %}\n',
    "<pre>\n a\n   <b> b </b></pre>\n<textarea>  <p> a\n</textarea>\n",
    '<p style="white-space: pre">\n      a  b\n</p>\n',
    "  still\n    preformatted</pre>\n",
    "{% if a %}<pre>{% endif %}\n   x\n{% if a %}</pre>{% endif %}\n",
    "{% blocktrans %}a\n   b {{ c | d }}{% endblocktrans %}\n",
    "{% verbatim %}{{a}}\n   <div><p>b{% endverbatim %}\n",
    '<a {% if a %}title="x{% else %}title="y{% endif %}   z">b</a>\n',
  ])("%j", async (source) => expect((await two(source)).trimEnd()).toBe(source.trimEnd()));
});

describe("elements that do not nest with the branches", () => {
  test.each([
    ["<div>\n<span>\n</div>", 3, "</div> on line 3 does not close <span> on line 2"],
    ["<div>\n</b></div>", 2, "</b> on line 2 does not close <div> on line 1"],
    ["<p>a</p>\n<div>", 2, "<div> on line 2 is never closed by </div>"],
    ["</div>", 1, "</div> on line 1 closes nothing"],
  ])("%j is accepted, but not under failOnBadNesting", async (source, line, message) => {
    expect((await outcome(source)).status).not.toBe("failed");
    expect(await outcome(source, { failOnBadNesting: true })).toMatchObject({
      status: "failed",
      diagnostics: [{ line, message }],
    });
  });
});

describe("scripts and styles", () => {
  const upper = {
    name: "upper",
    features: () => ({ sigils: ["js"] }),
    format: (text) => text.toUpperCase(),
    structure: (text) => ({ type: "js", value: text.toLowerCase() }),
  };

  test("a comparison in the text of a block is no start tag", async () => {
    expect(await two("<hr>{% block js %}if (a<b)\n// c\nd(e>f){% endblock js %}")).toMatch(/b\)\n +\/\/ c\n +d/);
  });

  test("go to the plugin of their type, unless they hold template tags", async () => {
    const scripts = [
      "<script>\na();\n</script>",
      "<script>\na({{ b }});\n</script>",
      '<script type="text/template">\na\n</script>',
    ];
    expect(await two(lines(...scripts), { plugins: [upper] })).toBe(
      lines("<script>\n  A();\n</script>", "<script>\n  a({{ b }});\n</script>", scripts[2]),
    );
  });

  test("stay as typed, with a warning at the place, where that plugin cannot read them", async () => {
    const refusing = {
      ...upper,
      format: (text) => Promise.reject(Object.assign(new Error("bad"), { offset: text.indexOf("!") })),
    };
    expect(await outcome("<script>\n a;\n b!\n</script>\n", { plugins: [refusing] })).toMatchObject({
      status: "unchanged",
      diagnostics: [{ severity: "warning", line: 3, column: 3 }],
    });
  });
});

describe.each([
  ["django", (text) => `{# ${text} #}`],
  ["jinja", (text) => `{# ${text} #}`],
  ["erb", (text) => `<%# ${text} %>`],
  ["ep", (text) => `<%# ${text} %>`],
  ["handlebars", (text) => `{{! ${text} }}`],
  ["html", (text) => `<!-- ${text} -->`],
])("ignore comments in %s", (name, comment) => {
  const run = (source) => templatePlugin(name).format(source, { indentWidth: 2 });
  const ugly = "<p   a>\n      x</p>";

  test.each([
    ["fmt:off", "fmt:on"],
    ["djlint:off", "djlint:on"],
    ["prettier-ignore-start", "prettier-ignore-end"],
  ])("%s", async (off, on) => {
    expect(await run(`<div>\n${comment(off)}\n${ugly}\n${comment(on)}\n<hr   a></div>`)).toBe(
      lines("<div>", `  ${comment(off)}`, ugly, `  ${comment(on)}`, "  <hr a>", "</div>"),
    );
  });

  test("fmt:skip and fmt:skip-file", async () => {
    expect(await run(`<div>\n${comment("fmt:skip")}\n${ugly}<hr   a></div>`)).toBe(
      lines("<div>", `  ${comment("fmt:skip")}`, `  ${ugly}`, "  <hr a>", "</div>"),
    );
    expect(await run(ugly + comment("fmt:skip-file"))).toBe(ugly + comment("fmt:skip-file"));
  });
});

test.each([
  ["django", ["<div>", "{% if a %}", "{{", "{% x %}{% endy %}", "<!--", '<a b="', "<pre>", "</b>", "<script>{"]],
  ["jinja", ["{% if a %}", "{{ (", "{#"]],
  ["erb", ["<% if a %>", "<%", '<%= "#{', "<%= ( %>"]],
  ["ep", ["% {\n", "<%", "<%= ( =%>"]],
  ["handlebars", ["{{#a}}", "{{", "{{{{a}}}}"]],
  ["html", ["{{", "{% raw %}", "<%", "<svg>"]],
])("%s meets 200,000 unclosed openers with a result or a positioned error", async (name, openers) => {
  for (const opener of openers) {
    const result = await templatePlugin(name).outcome(opener.repeat(200_000));
    if (result.status === "failed")
      expect(result, opener).toMatchObject({ failure: "input", diagnostics: [{ located: true }] });
    else expect(["changed", "unchanged"]).toContain(result.status);
  }
});

test.each(["{% if a %}{%</em\n>{% endif %}", '<a href="{{# c #}"\n>}}</a>', "<script>{{</script><a b\nc>}}</a>"])(
  "lines are not joined where that would close a stray delimiter: %j",
  async (source) => {
    expect(await outcome(source)).not.toMatchObject({ status: "failed" });
    expect(await format(source)).toMatch(/(?:em|"|b)\n *[>c]/);
  },
);

test("a script that is never printed gets no line breaks inside", async () => {
  const output = await format("{% extends a %}{% if b %}<script>`</script>\n{% endif %}", { lineLength: 10 });
  expect(output).toContain("<script>`</script>");
});

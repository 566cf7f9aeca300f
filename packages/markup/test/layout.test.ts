import { describe, expect, test } from "vitest";
import { lines } from "../../../test/support/template-runner.ts";
import { templatePlugin } from "./dialects.ts";

const { format, outcome } = templatePlugin("django");
const two = (source, given) => format(source, { indentWidth: 2, ...given });

describe("elements", () => {
  test.each([
    [
      "blocks take their own lines",
      "<div><p>One</p><p>Two <b>and</b>, three</p></div>",
      lines("<div>", "  <p>One</p>", "  <p>Two <b>and</b>, three</p>", "</div>"),
    ],
    [
      "lines of text are never joined",
      "<p>\none\n      two  three\n</p>",
      lines("<p>", "  one", "  two  three", "</p>"),
    ],
    [
      "one blank line is kept, but not at an edge",
      "<div>\n\n<hr>\n\n\n\n<hr>\n\n</div>",
      lines("<div>", "  <hr>", "", "  <hr>", "</div>"),
    ],
    [
      "implied end tags",
      "<ul><li>a<li>b<p>c<p>d</ul>",
      lines("<ul>", "  <li>a", "  <li>", "    b", "    <p>c", "    <p>d", "</ul>"),
    ],
    [
      "table parts",
      "<table><tr><td>a<td>b<tr><td>c</table>",
      lines("<table>", "  <tr>", "    <td>a", "    <td>b", "  <tr>", "    <td>c", "</table>"),
    ],
    ["a doctype of two lines", '<!DOCTYPE html PUBLIC "a"\n       "b">', lines('<!DOCTYPE html PUBLIC "a"', '  "b">')],
    [
      "a head",
      "<head><meta charset=utf-8><title>A</title></head>",
      lines("<head>", "  <meta charset=utf-8>", "  <title>A</title>", "</head>"),
    ],
    [
      "SVG",
      "<div><svg>\n<g><path d='M0 0'/></g><text>a<tspan>b</tspan></text></svg></div>",
      lines(
        "<div>",
        "  <svg>",
        "    <g><path d='M0 0'/></g>",
        "    <text>a<tspan>b</tspan></text>",
        "  </svg>",
        "</div>",
      ),
    ],
    [
      "a comment stays on its line",
      "<div><hr> <!-- rule -->\n<hr></div>",
      lines("<div>", "  <hr> <!-- rule -->", "  <hr>", "</div>"),
    ],
    [
      "a conditional comment moves whole",
      "<div>\n<!--[if IE]>\n  <p>Old\n<![endif]-->\n</div>",
      lines("<div>", "  <!--[if IE]>", "    <p>Old", "  <![endif]-->", "</div>"),
    ],
    [
      "computed names",
      "<div><{{tag}} a>\nx\n</{{ tag }}>\n<h{{n}}>\ny\n</h{{n}}></div>",
      lines("<div>", "  <{{ tag }} a>", "    x", "  </{{ tag }}>", "  <h{{ n }}>", "    y", "  </h{{ n }}>", "</div>"),
    ],
  ])("%s", async (_, source, expected) => expect(await two(source)).toBe(expected));

  test("content that does not fit goes on its own line", async () => {
    expect(await two("<p>twelve chars</p>", { lineLength: 19 })).toBe("<p>twelve chars</p>\n");
    expect(await two("<p>twelve chars</p>", { lineLength: 18 })).toBe(lines("<p>", "  twelve chars", "</p>"));
    expect(await two("<p>漢字漢字漢字</p>", { lineLength: 18 })).toBe(lines("<p>", "  漢字漢字漢字", "</p>"));
  });

  test("layout keys and options", async () => {
    expect(await format("<div><hr></div>")).toBe("<div>\n    <hr>\n</div>\n");
    expect(await format("<div><hr></div>", { useTabs: true })).toBe("<div>\n\t<hr>\n</div>\n");
    expect(await format("<div>\n   <p>\n      a\n   </p><hr></div>", { indentWidth: "auto" })).toBe(
      "<div>\n   <p>\n      a\n   </p>\n   <hr>\n</div>\n",
    );
    expect(await two("<hr>\n\n\n\n<hr>", { keepBlankLines: 2, initialIndent: 1 })).toBe("  <hr>\n\n\n  <hr>\n");
    expect(await two("<p><br/><img a=b/><br /></p>", { voidElements: "html" })).toBe("<p><br><img a=b/><br></p>\n");
    expect(await two("<p><img a=></p>", { voidElements: "self-closing" })).toBe("<p><img a= ></p>\n");
    expect(await two("<p><br><img a=b/></p>", { voidElements: "self-closing" })).toBe("<p><br /><img a=b/ /></p>\n");
  });
});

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

  test("at the end of the file", async () => {
    expect(await two("<b>a</b>")).toBe("<b>a</b>");
    expect(await two("<b>a</b>  \n\n")).toBe("<b>a</b>\n");
  });

  test("on any path through the branches", async () => {
    const source = "<div>a{% for x in y %}<hr>b{% endfor %}c</div>";
    expect(await two(source)).toBe(lines("<div>", "  a{% for x in y %}", "    <hr>", "    b{% endfor %}c", "</div>"));
  });

  test("beside blocks either, when strict", async () => {
    expect(await two("<ul><li>a</li> <li> b</li>\n</ul>", { whitespace: "strict" })).toBe(
      "<ul><li>a</li>\n  <li> b</li>\n</ul>",
    );
  });
});

describe("attributes", () => {
  test.each([
    ["are joined where they fit", '<p a="x > y"\n    b = c   >t</p>', '<p a="x > y" b = c>t</p>\n'],
    ["stay apart if the first is", "<p\na b>t</p>", lines("<p", "  a", "  b", ">", "  t", "</p>")],
    [
      "keep their values but for classes",
      '<p class=" a   b " title=" a   b ">t</p>',
      '<p class="a b" title=" a   b ">t</p>\n',
    ],
    [
      "may stand in branches",
      "<hr {%if a%}b{%endif%}{% if c %} d{% endif %} {{e}}=f>",
      "<hr {% if a %}b{% endif %}{% if c %} d{% endif %} {{ e }}=f>\n",
    ],
    [
      "are indented in branches",
      "<hr a {% if b %}\nc\n{% endif %}>",
      lines("<hr", "  a", "  {% if b %}", "    c", "  {% endif %}", ">"),
    ],
    ["never join half a tag into one", "<hr {% if\nb %}>", "<hr {% if\n    b %}>\n"],
  ])("%s", async (_, source, expected) => expect(await two(source)).toBe(expected));

  test("go one a line where the tag does not fit", async () => {
    expect(await two('<hr first="1" second="2" />', { lineLength: 20 })).toBe(
      lines("<hr", '  first="1"', '  second="2"', "/>"),
    );
  });
});

describe("elements that do not nest with the branches", () => {
  test("one that every branch opens holds what follows", async () => {
    const source = "{% if a %}\n<div a>\n{% else %}\n<div>\n{% endif %}\nx\n</div>";
    expect(await two(source)).toBe(
      lines("{% if a %}", "  <div a>", "{% else %}", "  <div>", "{% endif %}", "  x", "</div>"),
    );
  });

  test("a start tag that a block cuts through is only indented", async () => {
    const expected = [
      "<p>",
      "  <a   b",
      "    {% if c %}",
      "      d>",
      "      <b>e</b>",
      "    {% else %}",
      "      f>",
      "    {% endif %}",
      "  </a>",
      "</p>",
    ];
    expect(await two(lines(...expected.map((line) => line.trim())))).toBe(lines(...expected));
  });

  const split = "<main>\n{% if a %}\n<div>\n{% endif %}\nx\n{% if a %}\n</div>\n{% endif %}\n</main>";
  test("one that is split over two blocks is only indented", async () => {
    const expected = lines(
      "<main>",
      "  {% if a %}",
      "    <div>",
      "  {% endif %}",
      "  x",
      "  {% if a %}",
      "    </div>",
      "  {% endif %}",
      "</main>",
    );
    expect(await two(split, { failOnBadNesting: true })).toBe(expected);
  });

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

  test("that are a block's text are indented by their brackets, and a comparison is no start tag", async () => {
    const expected = [
      '{% extends "a.html" %}',
      "",
      "{% block js %}",
      "  run(function () {",
      "    {% if a %}",
      "      b();",
      "    {% endif %}",
      "  });",
      "{% endblock js %}",
    ];
    expect(await two(lines(...expected.map((line) => line.trim())))).toBe(lines(...expected));
    expect(await two("<hr>{% block js %}if (a<b)\n// c\nd(e>f){% endblock js %}")).toMatch(/b\)\n +\/\/ c\n +d/);
  });

  test("move as a block, unless a string spans lines", async () => {
    expect(await two("<div><script>\nif (a)\n     b();\n</script></div>")).toBe(
      lines("<div>", "  <script>", "    if (a)", "         b();", "  </script>", "</div>"),
    );
    expect(await two("<div><script>\na(`b\nc`);\n</script></div>")).toBe(
      lines("<div>", "  <script>", "a(`b", "c`);", "</script>", "</div>"),
    );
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

describe("indent mode", () => {
  const indent = (source, given) => two(source, { mode: "indent", ...given });

  test("changes only leading whitespace, and aligns attributes", async () => {
    const source = "<div><p   a='1'\nb>{{x}}  \n\n\ny</p>\n</div>";
    expect(await indent(source)).toBe("<div><p   a='1'\n        b>{{x}}  \n\n\n  y</p>\n</div>");
  });

  test("indents scripts and styles that hold tags", async () => {
    const script = [
      "var a = 1,",
      "    b = {{ b }};",
      "{% if c %}",
      "  $(a)",
      "    .on(function () {",
      "      if (d)",
      "        e('}');",
      "    });",
      "{% endif %}",
    ];
    const style = ["a {", "  font-family: serif,", "               {{ font }};", "}"];
    for (const [name, file, code] of [
      ["script", "a.js", script],
      ["style", "a.css", style],
    ]) {
      const flat = code.map((line) => line.trim());
      expect(await indent(lines(...flat), { file })).toBe(lines(...code));
      expect(await indent(lines(`<${name}>`, ...flat, `</${name}>`))).toBe(
        lines(`<${name}>`, ...code.map((line) => `  ${line}`), `</${name}>`),
      );
    }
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

test.each([
  ["django", "{%block a%}\n{%as b%}\n{%endblock%}", "{% block a %}\n    {% as b %}\n{% endblock a %}"],
  ["erb", "<% a do %>(<p><% end %>", "<% a do %>(\n    <p>\n<% end %>"],
  ["django", "{% block a %}<!doctype html>{% endblock %}", "{% block a %}\n    <!doctype html>\n{% endblock a %}"],
  ["django", "{{ x <a b\nc>{{d}}</a>", "{{ x <a\n    b\n    c\n>{{ d }}</a>"],
  ["django", "{% load a %}\n{% load b %}<hr>", "{% load a %}\n{% load b %}<hr>\n"],
  [
    "django",
    "{% blocktrans trimmed %}{{a #}}{% endblocktrans %}",
    "{% blocktrans trimmed %}{{ a # }}{% endblocktrans %}",
  ],
  ["erb", "  <%- a -%>", " <%- a -%>"],
])("%s: %j is proved and stable", async (name, source, expected) =>
  expect(await templatePlugin(name).format(source)).toBe(expected),
);

test.each(["{% if a %}{%</em\n>{% endif %}", '<a href="{{# c #}"\n>}}</a>', "<script>{{</script><a b\nc>}}</a>"])(
  "lines are not joined where that would close a stray delimiter: %j",
  async (source) => {
    expect(await outcome(source)).not.toMatchObject({ status: "failed" });
    expect(await format(source)).toMatch(/(?:em|"|b)\n *[>c]/);
  },
);

test("a stray delimiter in a script of several lines holds no later line", async () => {
  expect(await two("<script>\n{{</script\n>\n")).toBe(lines("<script>", "  {{", "</script>"));
});

test("a script that is never printed gets no line breaks inside", async () => {
  const output = await format("{% extends a %}{% if b %}<script>`</script>\n{% endif %}", { lineLength: 10 });
  expect(output).toContain("<script>`</script>");
});

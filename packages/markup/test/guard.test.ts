import { describe, expect, test } from "vitest";
import { templatePlugin } from "./dialects.ts";

const { stops } = templatePlugin("django");

describe("the guard stops", () => {
  test.each([
    ["a lost space between inline elements", "<b>a</b> <i>b</i>", "<b>a</b><i>b</i>"],
    ["an added space between inline elements", "<b>a</b><i>b</i>", "<b>a</b>\n<i>b</i>"],
    ["a space moved into a link", "a <a>b</a>", "a<a> b</a>"],
    ["a lost space between words", "<p>a\nb</p>", "<p>ab</p>"],
    [
      "a space that shows in one branch only",
      "<p>a{% if x %}<hr>{% endif %}b</p>",
      "<p>a {% if x %}<hr>{% endif %}b</p>",
    ],
    [
      "a space that shows on a loop's second round",
      "<p>{% for x in y %}a{% endfor %}</p>",
      "<p>{% for x in y %} a{% endfor %}</p>",
    ],
    ["a space at the edge of the file", "<b>a</b>", "<b>a</b>\n"],
    ["a space at the edge of a block", "<p>{% block a %}b{% endblock %}</p>", "<p>{% block a %} b{% endblock %}</p>"],
    ["a space beside a comment", "a<!-- c -->b", "a <!-- c -->b"],
    ["a changed pre", "<pre>a\n b</pre>", "<pre>a\n  b</pre>"],
    ["a space in an empty textarea", "<textarea></textarea>", "<textarea> </textarea>"],
    ["a changed attribute value", '<p title="a b">', '<p title="a  b">'],
    ["joined classes", '<p class="a b">', '<p class="ab">'],
    ["joined attributes", "<p a {{ b }}>", "<p a{{ b }}>"],
    ["a dropped attribute", "<p a b>", "<p a>"],
    ["a re-cased tag", "<P>a</P>", "<p>a</p>"],
    ["an added end tag", "<ul><li>a</ul>", "<ul><li>a</li></ul>"],
    ["a changed translation", "{% blocktrans %}a\nb{% endblocktrans %}", "{% blocktrans %}a\n b{% endblocktrans %}"],
    [
      "a changed trimmed translation",
      "{% blocktrans trimmed %}a b{% endblocktrans %}",
      "{% blocktrans trimmed %}a  b{% endblocktrans %}",
    ],
    ["a changed string in a tag", '{% trans "a b" %}', '{% trans "a  b" %}'],
    ["a dropped HTML comment", "<hr><!-- a --><hr>", "<hr><hr>"],
    ["a dropped template comment", "<hr>{# a #}<hr>", "<hr><hr>"],
    ["a changed comment block", "{% comment %}a\nb{% endcomment %}", "{% comment %}a\n b{% endcomment %}"],
    ["reordered template tags", "{% a %}{% b %}", "{% b %}{% a %}"],
    ["reordered elements", "<hr><p></p>", "<p></p><hr>"],
    ["reordered libraries", "{% load b a %}", "{% load a b %}"],
    ["a tag broken over lines", "{% url 'a' b %}", "{% url 'a'\nb %}"],
    ["joined lines of a script", "<script>\n// a\nb\n</script>", "<script>\n// a b\n</script>"],
    ["an indented template literal", "<script>\na = `b\nc`\n</script>", "<script>\n  a = `b\n  c`\n</script>"],
  ])("%s", async (_, source, damaged) => expect(await stops(source, damaged)).toBe(true));

  test.each([
    ["jinja", "a dropped trim mark", "a {%- if x %}b{% endif %}", "a {% if x %}b{% endif %}"],
    ["jinja", "indentation that shows under trim_blocks", "a{% if x %}\nb{% endif %}", "a{% if x %}\n  b{% endif %}"],
    ["jinja", "a changed capture", "{% set x %}a b{% endset %}", "{% set x %}a\nb{% endset %}"],
    ["jinja", "an indented string", "{{ 'a\nb' }}", "{{ 'a\n  b' }}"],
    ["erb", "indentation after a dropped line", "<% if x %>\na<% end %>", "<% if x %>\n  a<% end %>"],
    ["erb", "an indented heredoc", "<%= <<A\nb\nA\n%>", "<%= <<A\n  b\nA\n%>"],
    [
      "erb",
      "text between case and when",
      "<div><% case a %><% when b %><% end %></div>",
      "<div><% case a %> <% when b %><% end %></div>",
    ],
    [
      "ep",
      "text before else",
      "<div>\n% if (1) {\n% }\n% else {\n% }\n</div>",
      "<div>\n% if (1) {\n% }\n\n% else {\n% }\n</div>",
    ],
    ["ep", "a percent sign that comes to start a line", "<p>5 % off</p>", "<p>5\n% off</p>"],
    ["handlebars", "indentation after a standalone tag", "{{#a}}\nb{{/a}}", "{{#a}}\n  b{{/a}}"],
    ["handlebars", "lost escaping", "{{a}}", "{{{a}}}"],
    ["html", "a change inside foreign delimiters", "{{ a  b }}", "{{ a b }}"],
  ])("in %s, %s", async (name, _, source, damaged) =>
    expect(await templatePlugin(name).stops(source, damaged)).toBe(true),
  );

  test("any change beside a block when strict, and of any text in tags mode", async () => {
    expect(await stops("<ul><li>a</li></ul>", "<ul> <li>a</li></ul>", { whitespace: "strict" })).toBe(true);
    expect(await stops("a\n b", "a\n  b", { mode: "tags" })).toBe(true);
  });

  test("a change in what only looks like a class list", async () => {
    expect(await stops('<p {% if a %}data-{% endif %}class="a  b">', '<p {% if a %}data-{% endif %}class="a b">')).toBe(
      true,
    );
  });
});

test.each([
  ["<div><p>a b</p></div>", "<div>\n  <p>\n    a\n    b\n  </p>\n</div>\n"],
  ["<p>{% if x %}a{% endif %}</p>", "<p>\n{% if x %}\na\n{% endif %}\n</p>"],
  ['<p class="a  b" c>{{a | b}}', '<p\n class="a b"\n c\n>{{ a|b }}'],
])("the guard lets %j become %j", async (source, changed) => expect(await stops(source, changed)).toBe(false));

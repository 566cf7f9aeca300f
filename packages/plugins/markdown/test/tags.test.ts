import javascript from "@dotfmt/plugin-javascript";
import { expect, test } from "vitest";
import { formatWith, guardStops } from "../../../../test/support/format-with.ts";
import markdown from "../src/index.ts";

const PLUGINS = [markdown, javascript];
const wrapping = (proseWrap) => ({ markdown: { options: { proseWrap }, layout: { lineLength: 16 } } });

test.each([
  "| a | b |\n|---|---|\n{% for c in d %}| {{ c }} | e |\n{% endfor %}",
  '{{< figure\n    alt="a *b* c"\n>}}',
  '{{% a b="*c*   d"\n\n  e="%}}" %}}',
  "{# a *b*   c\n\n* d #}",
  "{{ a({ b: { c: 1 }}) | d('*e*')\n\n}}",
  "{% raw %}\n* {{ a\n\n\n__b__\n{% endraw %}",
  "{% capture a %}\n* b\n    * c\n{% endcapture %}",
  "{% set a %}\nb\n{% endset %}\n<c-d>\n\t<div>\n\t\te\n\t</div>\n</c-d>",
  "{{% tab %}}\n{{% tab %}}\n* a\n{{% /tab %}}\n* b\n{{% /tab %}}",
  "{% highlight md %}\n~~~js\na=1\n~~~\n{% endhighlight %}",
  "{% if a %}\n- b\n{% else %}\n- c\n{% endif %}",
  "{% if a %}\n1. b\n2. c\n{% else %}\n1. d\n{% endif %}",
  "1. a\n\n{% if b %}\n\n   c\n\n{% endif %}",
  "{% for a in b -%}\nc\n1. d\n{%- endfor %}",
  "* {{- a -}}\n* b",
  "- a\n{% include b.md %}",
  "a\n{{ b }}\nc",
  "[a]({{ b | c: 'd e' }})",
  "# a\n{: .b}",
  "- a\n{.b}",
  "Term\n: a\n\n  b",
  "```js\n{{ a }}\n```",
  "```js {2}\na(\n  1)\n```",
  "```ts\nlet a=1\n//  ^?\n```",
])("keeps %j, and formats the rest, however prose wraps", async (kept) => {
  for (const proseWrap of ["preserve", "always", "never"]) {
    const output = await formatWith(PLUGINS, "a.md", `*a*\n\n\n${kept}\n\n# *b*\n`, wrapping(proseWrap));
    expect(output).toBe(`_a_\n\n${kept}\n\n# _b_\n`);
  }
});

test.each([
  ["emphasis in a tag", '{{ "*a*" }}', '{{ "_a_" }}'],
  ["spaces in a tag", '{% a "b  c" %}', '{% a "b c" %}'],
  ["a changed body", "{% capture a %}\n\n* b\n\n{% endcapture %}", "{% capture a %}\n\n- b\n\n{% endcapture %}"],
  ["a bar before a loop", "|a|\n|-|\n{% for b in c %}d|", "|a|\n|-|\n|{% for b in c %}d|"],
  ["a gap below a tag", "{% for a in b %}\n- c\n{% endfor %}", "{% for a in b %}\n\n- c\n{% endfor %}"],
  ["an indented tag", "- a\n{% endfor %}", "- a\n  {% endfor %}"],
  ["text that leaves its item", "- a\n\n{% if b %}\n\n  c", "- a\n\n{% if b %}\n\nc"],
  ["attributes that leave their heading", "# a\n{: .b}", "# a\n\n{: .b}"],
  ["a tag in code that comes apart", "```js\n{{ a }}\n```", "```js\n{ { a } }\n```"],
  ["code whose lines are picked by number", "```js {2}\na(\n1)\n```", "```js {2}\na(1)\n```"],
])("the guard stops %s", async (_damage, source, damaged) => {
  expect(await guardStops(PLUGINS, "a.md", source, damaged)).toBe(true);
  expect(await guardStops(PLUGINS, "a.md", source, `${source}\n`)).toBe(false);
});

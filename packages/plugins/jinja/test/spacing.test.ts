import { expect, test } from "vitest";
import { templateRunner } from "../../../../test/support/template-runner.ts";
import jinja from "../src/index.ts";

const { format, stops } = templateRunner(jinja, "a.txt.j2");

test.each([
  ["{{ f( a ,b = 1 , *c,**d ) }}", "{{ f(a, b=1, *c, **d) }}"],
  ["{{ a+b*-1>=c~'  x ,' }}", "{{ a + b * -1 >= c ~ '  x ,' }}"],
  ["{{ a [ 1 : 2 ] }}", "{{ a[1:2] }}"],
  ["{{ {'a' :1,'b':[2 ,3]} }}", "{{ {'a': 1, 'b': [2, 3]} }}"],
  ["{{ not(a)and(b) }}", "{{ not (a) and (b) }}"],
  ["{{ a |b|c  | d }}", "{{ a | b|c | d }}"],
  ["{{ a.if (1)|in  (2) }}", "{{ a.if(1)|in(2) }}"],
  ["{% set   a=1e-5 %}", "{% set a = 1e-5 %}"],
  ["{% for a,b in(c) %}{% endfor %}", "{% for a, b in (c) %}{% endfor %}"],
  ["{{ a===r/ ,b/g|c }}", "{{ a === r/ ,b/g|c }}"],
])("%s becomes %s", async (source, spaced) => expect(await format(source)).toBe(spaced));

test.each([
  "{{ { a: { b: 1 } } }}",
  "{{ a is divisibleby (3) }}",
  "{% call(a) f() %}{% endcall %}",
  "{% with a=1, b = 2 %}{% endwith %}",
  "{% set a   = 1 %}",
  "{{ page.first-name }}",
  "{% include parts/head.html %}",
  "{{ a&&b ?c :d }}",
  "{{ f(\n  (1,   2),\n  (100, 3),\n) }}",
])("%s stays", async (source) => expect(await format(source)).toBe(source));

test.each([
  ["{{ not a }}", "{{ nota }}"],
  ["{{ a * *b }}", "{{ a **b }}"],
  ["{{ a // b }}", "{{ a / / b }}"],
  ["{{ a <= b }}", "{{ a < = b }}"],
  ["{{ a === b }}", "{{ a == = b }}"],
  ["{{ 1.5 }}", "{{ 1 . 5 }}"],
  ["{{ 1e-5 }}", "{{ 1e - 5 }}"],
  ["{{ f('a,b') }}", "{{ f('a, b') }}"],
  ["{{ f(a, b) }}", "{{ f(a b) }}"],
  ["{{ r/a+b/g }}", "{{ r/a + b/g }}"],
  ["{{ r / 2 }}", "{{ r/2 }}"],
  ["{{ a if 'b' }}", "{{ a if'b' }}"],
  ["{{ {a: {b: 1} } }}", "{{ {a: {b: 1}} }}"],
  ["{{ a ? b }}", "{{ a ?b }}"],
  ["{# a,b #}", "{# a, b #}"],
])("the guard stops %s from becoming %s", async (source, damaged) => expect(await stops(source, damaged)).toBe(true));

test("the guard notices a changed placeholder in a trimmed translation", async () => {
  const message = (name) => `<p>{% trans trimmed %}a {{ ${name} }}{% endtrans %}</p>`;
  expect(await stops(message("b"), message("c"), { file: "a.html.jinja" })).toBe(true);
});

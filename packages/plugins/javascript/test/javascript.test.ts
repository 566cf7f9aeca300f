import { expect, test } from "vitest";
import { guardStops, outcomeWith } from "../../../../test/support/format-with.ts";
import javascript from "../src/index.ts";

test("a syntax error has its place, counted in characters", async () => {
  const { diagnostics } = await outcomeWith([javascript], "a.ts", "\n'é😀'; let a = = 1");
  expect(diagnostics).toMatchObject([{ line: 2, column: 16, message: "Unexpected token" }]);
});

test.each([
  ["a changed string", "f('a b')", "f('a  b')"],
  ["a changed number", "f(10)", "f(1.0)"],
  ["a number made a string", "f(1)", "f('1')"],
  ["a changed pattern", "/a/g", "/a/"],
  ["changed template text", "`a\n b`", "`a\nb`"],
  ["a moved hole", "`a${b}c`", "`ac${b}`"],
  ["a dropped comment", "a // b", "a"],
  ["a changed comment", "/* a b */", "/* ab */"],
  ["dropped parentheses", "(a + b) * c", "a + b * c"],
  ["regrouped operators", "a && (b || c)", "a && b || c"],
  ["an ended chain", "a?.b.c", "(a?.b).c"],
  ["a moved clause", "for (a;;);", "for (;a;);"],
  ["a dropped hole in an array", "[a, , b]", "[a, b]"],
  ["a dropped semicolon that counts", "a;\n[b]", "a\n[b]"],
  ["a dropped empty body", "if (a); b", "if (a) b"],
  ["a string made a directive", "('use strict')", "'use strict'"],
  ["a computed key", "({ [a]: 1 })", "({ a: 1 })"],
  ["a dropped modifier", "class A { private readonly a?: B }", "class A { private a?: B }"],
  ["a changed import kind", "import type { A } from 'a'", "import { A } from 'a'"],
  ["a dropped decorator", "@a class B {}", "class B {}"],
  ["a lost JSX space", "<a><b/> c</a>", "<a><b/>\nc</a>"],
  ["squeezed JSX in a pre", "<pre>a  b</pre>", "<pre>a b</pre>"],
  ["a changed JSX attribute", "<a b='c  d'/>", "<a b='c d'/>"],
])("the guard stops %s", async (_damage, source, damaged) => {
  expect(await guardStops([javascript], "a.tsx", source, damaged)).toBe(true);
  expect(await guardStops([javascript], "a.tsx", source, `${source}\n`)).toBe(false);
});

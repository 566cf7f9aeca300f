import { expect, test } from "vitest";
import { formatWith, guardStops, outcomeWith } from "../../../../test/support/format-with.ts";
import javascript from "../src/index.ts";

const format = (file, source, settings = {}) => formatWith([javascript], file, source, { javascript: settings });

test.each([
  ["a.js", "let a={'b':1,c:'d'};;new A", 'let a = { b: 1, c: "d" };\nnew A();\n'],
  ["a.js", "a&&(b&&c);(a?.b)?.c;/a/mg;0XAB+1.50", "a && b && c;\na?.b?.c;\n/a/gm;\n0xab + 1.5;\n"],
  ["a.cjs", "if(a)return", "if (a) return;\n"],
  ["a.js", "#!/usr/bin/env node\n'use strict'\nwith(a)b", '#!/usr/bin/env node\n"use strict";\nwith (a) b;\n'],
  ["a.ts", "type A=|B;enum E{'a'=1};let a=<T>b", "type A = B;\nenum E {\n  a = 1,\n}\nlet a = <T>b;\n"],
  ["a.d.ts", "export const a:number", "export const a: number;\n"],
  ["a.js", "<a b='&apos;'>c{' '}\n<d/></a>", '<a b="\'">\n  c <d />\n</a>;\n'],
  ["a.js", "/**\n      * a  \n*/\nf(`b\n   c`)", "/**\n * a  \n */\nf(`b\n   c`);\n"],
  ["a.js", "", ""],
])("formats and proves %s: %j", async (file, source, expected) => {
  expect((await format(file, source)).replaceAll(/ +$/gm, "")).toBe(expected.replaceAll(/ +$/gm, ""));
});

test("passes the style options and the layout on", async () => {
  const settings = {
    options: { semi: false, singleQuote: true, arrowParens: "avoid" },
    layout: { useTabs: true, lineLength: 20 },
  };
  expect(await format("a.js", 'f((a)=>{return "b"})', settings)).toBe("f(a => {\n\treturn 'b'\n})\n");
});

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

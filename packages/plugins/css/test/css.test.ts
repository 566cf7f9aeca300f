import { expect, test } from "vitest";
import { formatWith, guardStops, outcomeWith } from "../../../../test/support/format-with.ts";
import css from "../src/index.ts";

test.each([
  [
    "a.css",
    "a>b,[c=d]{COLOR:#FFF;e:.50PX!IMPORTANT;f:'g'}",
    'a > b,\n[c="d"] {\n  color: #fff;\n  e: 0.5px !important;\n  f: "g";\n}\n',
  ],
  [
    "a.css",
    "@MEDIA (MIN-WIDTH:1px){a:NTH-CHILD(2N+1){b:c}}",
    "@media (min-width: 1px) {\n  a:nth-child(2n + 1) {\n    b: c;\n  }\n}\n",
  ],
  ["a.scss", "$m:(a:1,b:2);a{b:$c+$d;// e\n}", "$m: (\n  a: 1,\n  b: 2,\n);\na {\n  b: $c + $d; // e\n}\n"],
  ["a.scss", "$a:\"<b c='.6' d='#{$e}'/>\";", "$a:\"<b c='.6' d='#{$e}'/>\";\n"],
  ["a.less", "@a:1;.b(@c) when (@c>1){.d;@{e}:f}", "@a: 1;\n.b(@c) when (@c>1) {\n  .d;\n  @{e}: f;\n}\n"],
  ["a.css", "<!--\na{b:c}\n-->\n", "<!--\na {\n  b: c;\n}\n-->\n"],
  ["a.scss", ":export{Gap:1.0;myColor:red}", ":export {\n  Gap:1.0;\n  myColor: red;\n}\n"],
  [
    "a.scss",
    "---\n---\n@import '{{ a | b: 'c' }}';\nd{e:{{ f }}px;g:'h'}",
    "---\n---\n\n@import '{{ a | b: 'c' }}';\nd {\n  e: {{ f }}px;\n  g: \"h\";\n}\n",
  ],
])("formats and proves %s: %j", async (file, source, expected) =>
  expect(await formatWith([css], file, source)).toBe(expected),
);

test("a syntax error has its place", async () => {
  expect((await outcomeWith([css], "a.css", "é{b:c}\né{b:c}}")).diagnostics).toMatchObject([{ line: 2, column: 7 }]);
});

test.each([
  ["a changed number", "a{b:10px}", "a{b:1px}"],
  ["a changed string", "a{b:'c d'}", "a{b:'c  d'}"],
  ["a changed address", "a{b:url(C.png)}", "a{b:url(c.png)}"],
  ["a dropped comment", "a{b:c/* d */}", "a{b:c}"],
  ["a comment moved to another rule", "a{/* b */}c{}", "a{}c{/* b */}"],
  ["a new descendant combinator", "a:hover{}", "a :hover{}"],
  ["a lost descendant combinator", "a [b]{}", "a[b]{}"],
  ["one inside a pseudo-class", ":is(a .b){}", ":is(a.b){}"],
  ["a class in another case", ".A{}", ".a{}"],
  ["an id in another case", "#FFF{}", "#fff{}"],
  ["a custom property in another case", "a{--B:c}", "a{--b:c}"],
  ["a call parted from its name", "a{b:c(d)}", "a{b:c (d)}"],
  ["a sign made an operator", "a{b:1 -2}", "a{b:1 - 2}"],
  ["an operator made a sign", "a{b:calc(1px + 2px)}", "a{b:calc(1px +2px)}"],
  ["swapped declarations", "a{b:c;d:e}", "a{d:e;b:c}"],
  ["a lost hiding mark", "<!-- a{} -->", "a{} -->"],
  ["changed front matter", "---\na: b\n---\nc{}", "---\na:  b\n---\nc{}"],
  ["a lost priority", "a{b:c!important}", "a{b:c}"],
  ["a rule that leaves its block", "@media a{b{}}", "@media a{}b{}"],
])("the guard stops %s", async (_damage, source, damaged) => {
  for (const file of ["a.css", "a.scss", "a.less"]) {
    expect(await guardStops([css], file, source, damaged)).toBe(true);
    expect(await guardStops([css], file, source, `${source}\n`)).toBe(false);
  }
});

test.each([
  ["a.scss", "a{b:#{$c}px}", "a{b:#{$c} px}"],
  ["a.scss", ".a-#{$b}{}", ".a- #{$b}{}"],
  ["a.scss", "$a:(b,);", "$a:(b);"],
  ["a.scss", "// a\nb{}", "// a b{}"],
  ["a.less", "a{b:@c -@d}", "a{b:@c - @d}"],
  ["a.less", "a{b:(@c)-abs(@d)}", "a{b:(@c) -abs(@d)}"],
  ["a.less", "a{b:1px-abs(@d)}", "a{b:1px-abs (@d)}"],
  ["a.scss", "a{--b:#{$c}+1}", "a{--b:#{$c} + 1}"],
  ["a.scss", "a{--b:1+#{$c}}", "a{--b:1+ #{$c}}"],
  ["a.less", "@A:1;", "@a:1;"],
  ["a.less", "a{@B();}", "a{@b();}"],
  ["a.css", "a{b:calc(1px + 2px)}", "a{b:calc(1px+ 2px)}"],
])("in %s the guard stops %j becoming %j", async (file, source, damaged) => {
  expect(await guardStops([css], file, source, damaged)).toBe(true);
});

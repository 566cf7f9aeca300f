import { expect, test } from "vitest";
import { guardStops, outcomeWith } from "../../../../test/support/format-with.ts";
import css from "../src/index.ts";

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

import fc from "fast-check";
import { expect, test } from "vitest";
import { fuzzSettings } from "../../../../test/support/fuzz-settings.ts";
import { perlTokens } from "../src/structure/perl-tokens.ts";
import { ERLANG, tokensOf } from "../src/structure/tokens.ts";

const values = (tokens) => tokens.map(({ value }) => value);

test.each([
  ["$a=$b/2;$c=$d/3", "$a = $b / 2;\n$c = $d / 3"],
  ["if(/'/){f(1)}", "if (/'/) {\n  f(1);\n}"],
  ["%h=(y=>1,s=>2);$h{s}=$#a", "%h = ( y => 1, s => 2 );\n$h{s} = $#a"],
  ["@a=qw(a\n b)", "@a = qw( a b )"],
])("Perl: %j is %j", (before, after) => expect(values(perlTokens(after))).toEqual(values(perlTokens(before))));

test.each([
  ["split /a b/", "split /a  b/"],
  ["s{a}{b c}g", "s{a}{b  c}g"],
  ["q(a (b) c)", "q(a (b)  c)"],
  ["print <<E;\n a\nE\n", "print <<E;\na\nE\n"],
  ["=pod\n\n a\n\n=cut\n", "=pod\n\na\n\n=cut\n"],
  ["1;\n__DATA__\n a\n", "1;\n__DATA__\na\n"],
  ["f(); g()", "f() g()"],
  ["f(); # a\ng()", "f();\ng()"],
])("Perl: %j is not %j", (before, after) => expect(values(perlTokens(after))).not.toEqual(values(perlTokens(before))));

test("Erlang's character literals and comments start no string", () => {
  expect(values(tokensOf('[$", $%] % it\'s\n"a\n b"', ERLANG))).toEqual([
    "[",
    '$"',
    ",",
    "$%",
    "]",
    "%it's",
    '"a\n b"',
  ]);
});

test("the tokens of any text hold all of it but whitespace", () => {
  const texts = fc
    .array(fc.constantFrom(..."a1 \n\"'\\#$%/(){}<=é", '"""', "qq", "<<E"))
    .map((parts) => parts.join(""));
  fc.assert(
    fc.property(texts, fc.constantFrom({}, { lineComment: "#" }, ERLANG), (text, lexis) => {
      expect(values(tokensOf(text, lexis)).join("").replaceAll(/\s/g, "")).toBe(text.replaceAll(/\s/g, ""));
      expect(values(perlTokens(text)).join("").replaceAll(/\s/g, "")).toBe(text.replaceAll(/\s/g, ""));
    }),
    fuzzSettings(1000),
  );
});

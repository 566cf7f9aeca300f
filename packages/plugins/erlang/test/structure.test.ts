import { expect, test } from "vitest";
import { guardStops } from "../../../../test/support/format-with.ts";
import erlang from "../src/index.ts";

test.each([
  ["a changed name", "f(X) -> X.", "f(X) -> Y."],
  ["a changed number", "16#ff.", "16#fe."],
  ["a changed operator", "A + B.", "A - B."],
  ["a changed map operator", "#{a => 1}.", "#{a := 1}."],
  ["a changed generator", "[X || X <- L].", "[X || X <:- L]."],
  ["a lost item", "[a, b].", "[a]."],
  ["a comma for a bar", "[a | B].", "[a, B]."],
  ["other brackets", "{a}.", "[a]."],
  ["a map's subject moved inside", "M#{}.", "#{M}."],
  ["lost parentheses in a macro", "-define(D(X), (X) * 2).", "-define(D(X), X * 2)."],
  ["parentheses that moved", "(A + B) + C.", "A + (B + C)."],
  ["a guard's semicolon for a comma", "f() when a, b -> c.", "f() when a; b -> c."],
  ["a guard moved to the body", "f() when a -> b.", "f() -> a, b."],
  ["an expression moved out of a block", "begin a, b end.", "begin a end, b."],
  ["catch for of", "try a of b -> c after d end.", "try a catch b -> c after d end."],
  ["swapped clauses", "f(a) -> 1; f(b) -> 2.", "f(b) -> 2; f(a) -> 1."],
  ["a lost segment type", "<<A/binary>>.", "<<A>>."],
  ["a lost question mark", "??A.", "?A."],
  ["a lost full stop", "a.", "a"],
  ["a space in a string", '"a b".', '"a  b".'],
  ["an indented line of a string", '"a\nb".', '"a\n b".'],
  ["a lost line break in a string", '"a\nb".', '"a" "b".'],
  ["a split after a backslash", '"a\\\nb".', '"a\\\\n" "b".'],
  ["an indented line between triple quotes", '"""\na\n""".', '"""\n a\n""".'],
  ["a changed sigil", '~b"a".', '~B"a".'],
  ["a lost comment", "% why\na.", "a."],
  ["a changed comment", "% why\na.", "% who\na."],
  ["a comment on another form", "% why\na.\nb.", "a.\n% why\nb."],
  ["code swallowed by a comment", "[a % why\n, b\n].", "[a % why , b\n]."],
  ["a change in a form that does not parse", "-define(A, :B).", "-define(A, :C)."],
  ["an encoding comment moved into force", "\n\n% coding: latin-1\na.", "% coding: latin-1\na."],
  ["a changed interpreter", "#!/bin/a\nb.", "#!/bin/c\nb."],
])("the guard stops %s", async (_damage, source, damaged) => {
  expect(await guardStops([erlang], "sample.erl", `${source}\n`, `${damaged}\n`)).toBe(true);
});

test.each([
  ["f(a)->[a,].", "f(a) ->\n    [a]."],
  ['"a\nb".', '"a\\n" "b".'],
  ["a, % why\nb.", "% why\na,\nb."],
  ["-define(A,  :B).", "-define(A, :B)."],
])("the guard lets %j become %j", async (source, formatted) => {
  expect(await guardStops([erlang], "sample.erl", `${source}\n`, `${formatted}\n`)).toBe(false);
});

import { describe, expect, test } from "vitest";
import { formatWith, guardStops } from "../../../../test/support/format-with.ts";
import erlang from "../../erlang/src/index.ts";
import align from "../src/index.ts";

const aligned = (source, { file = "a.erl", lineLength, ...options } = {}) =>
  formatWith([align], file, source, { align: { options, layout: { lineLength }, extensions: [file.slice(1)] } });

describe("by default", () => {
  test.each([
    ["matches", "A = 1,\n% why\nLong = 2,\n\nB = 3.\n", "A    = 1,\n% why\nLong = 2,\n\nB = 3.\n"],
    ["a map's two operators", "  a => 1,\n  long := 2\n", "  a    => 1,\n  long := 2\n"],
    [
      "arrows, and not the matches beside them",
      " {a} = B -> C = 1;\n _ when D -> 2\n",
      " {a} = B  -> C = 1;\n _ when D -> 2\n",
    ],
    ["functions across blank lines", "f() -> a.\n\nlong() -> b.\n", "f()    -> a.\n\nlong() -> b.\n"],
    ["comments after code", "f(), % a\nlong(), % b\n", "f(),    % a\nlong(), % b\n"],
    ["padding that is too wide", "A      = 1,\nBb     = 2.\n", "A  = 1,\nBb = 2.\n"],
    ["by characters, not code units", "{'e\u0301😀'} = 1,\n{abcde} = 2.\n", "{'e\u0301😀'}  = 1,\n{abcde} = 2.\n"],
  ])("it lines up %s", async (_what, source, expected) => expect(await aligned(source)).toBe(expected));

  test.each([
    ["another indentation", "A = 1,\n  Long = 2.\n"],
    ["another operator", "A = 1,\nLong == 2,\nlonger => 3.\n"],
    ["an operator in brackets", "f(A = 1),\nlong(B = 2).\n"],
    ["an operator in a fun", "fun() -> a end,\nfun(Long) -> b end.\n"],
    ["an operator without spaces", "A=1,\nLong=2.\n"],
    ["attributes", "-spec f() -> a.\n-spec long() -> b.\n"],
    ["strings", 'f("\nA = 1,\nLong = 2\n").\n'],
    ["triple quotes", '"""\n"\nA = 1,\nLong = 2\n""".\n'],
    ["sigils", "~S|\nA = 1,\nLong = 2\\|.\n"],
    ["comments", "% A = 1,\n% Long = 2.\n"],
    ["an ignored form", "% erlfmt-ignore\nA = 1,\nLong = 2.\n"],
    ["a span that is switched off", "% @efmt:off\nA = 1.\nLong = 2.\n"],
    ["a file that opts out", "% @noformat\nA = 1.\nLong = 2.\n"],
  ])("it leaves %s alone", async (_what, source) => expect(await aligned(source)).toBe(source));
});

test("a quote or percent sign in a character opens nothing, and the program need not be valid", async () => {
  expect(await aligned('[$", $%] = ((\nA = end\n')).toBe('[$", $%] = ((\nA        = end\n');
});

test("no line is pushed past the limit", async () => {
  const source = "A = 1,\nBb = 2,\nC = a_long_value,\nLonger = 3,\nD = 4.\n";
  expect(await aligned(source, { lineLength: 18 })).toBe(
    "A  = 1,\nBb = 2,\nC  = a_long_value,\nLonger = 3,\nD      = 4.\n",
  );
});

describe("presets and tokens", () => {
  test('"more" adds guards, types and the comments of clauses', async () => {
    const source = "f(A) when A -> a; % x\nf(Long) when b(Long) -> bb. % y\n a = 1 :: t,\n bb = 22 :: u\n";
    const expected =
      "f(A)    when A       -> a;  % x\nf(Long) when b(Long) -> bb. % y\n a  = 1  :: t,\n bb = 22 :: u\n";
    expect(await aligned(source, { preset: "more" })).toBe(expected);
  });

  test('"most" adds attributes and commas', async () => {
    const source = "-define(A, 1).\n-define(LONG, 2).\n-type a() :: b.\n-type long() :: c.\n";
    const expected = "-define(A,    1).\n-define(LONG, 2).\n-type a()    :: b.\n-type long() :: c.\n";
    expect(await aligned(source, { preset: "most" })).toBe(expected);
  });

  test("tokens take the place of the preset's", async () => {
    expect(await aligned("A ! 1,\nLong ! 2,\nB = 3,\nLong = 4.\n", { tokens: ["!"] })).toBe(
      "A    ! 1,\nLong ! 2,\nB = 3,\nLong = 4.\n",
    );
  });
});

test.each([
  ["a.js", 'x = `${f(`\na = 1\nlong = 2`)}`;\n/*\na = 1\nlong = 2 */\nf(/["]/);\n'],
  ["a.ex", '~S"""\na = 1\nlong = 2\n"""\nf(?", valid?("#{"\na = 1\nlong = 2"}"))\n'],
  ["a.py", "'''\na = 1\nlong = 2\n'''\n# it's\n"],
  ["a.rb", "puts <<~TEXT\na = 1\nlong = 2\nTEXT\n"],
  ["a.sql", "-- it's\n'\na = 1\nlong = 2'\n"],
])("in %s it knows code from strings and comments", async (file, literals) => {
  expect(await aligned(`${literals}\nb = 1\nwide = 2\n`, { file })).toBe(`${literals}\nb    = 1\nwide = 2\n`);
});

describe("after erlang", () => {
  const SOURCE = "f(X)->A=1, % one\nLong=#r{a=1,\nbcd=2,},case X of a->A;{b,_}->Long end.\n";

  test("the chain is proved and stable", async () => {
    const expected = [
      "% one",
      "f(X) ->",
      "    A    = 1,",
      "    Long = #r{",
      "        a   = 1,",
      "        bcd = 2",
      "    },",
      "    case X of",
      "        a      -> A;",
      "        {b, _} -> Long",
      "    end.\n",
    ];
    expect(await formatWith([erlang, align], "a.erl", SOURCE)).toBe(expected.join("\n"));
  });

  test("a file without the required pragma is left by both", async () => {
    const source = "f() -> a.\nlong() -> b.\n";
    expect(await formatWith([erlang, align], "a.erl", source, { erlang: { options: { requirePragma: true } } })).toBe(
      source,
    );
  });
});

test.each([
  ["A = 1.\n", "A = 2.\n"],
  ["A = 1.\n", " A = 1.\n"],
  ["A = 1.\n", "A =\n1.\n"],
  ["A = 1.\n", "A= 1.\n"],
  ['"a = b".\n', '"a  = b".\n'],
  ["% a = b\n", "% a  = b\n"],
])("alone, its guard stops %j from becoming %j", async (source, damaged) => {
  expect(await guardStops([align], "a.erl", source, damaged)).toBe(true);
});

test.each(['"', "'", "(", "<<", "~", "$"])("a line of 200,000 %s hides nothing below it", async (opener) => {
  const line = `${opener.repeat(200_000)}.\n`;
  expect(await aligned(`${line}A = 1,\nLong = 2.\n`)).toBe(`${line}A    = 1,\nLong = 2.\n`);
});

test("spaces at the end of a line count towards its limit", async () => {
  expect(await aligned("A = 1,  \nLong = 2.\n", { lineLength: 10 })).toBe("A = 1,  \nLong = 2.\n");
});

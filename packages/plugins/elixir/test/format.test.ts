import { definePlugin, SourceError } from "@dotfmt/plugin";
import { describe, expect, test } from "vitest";
import { formatWith, guardStops, outcomeWith } from "../../../../test/support/format-with.ts";
import elixir from "../src/index.ts";

const format = (source, options = {}, request = {}) =>
  formatWith([elixir], "a.ex", source, { elixir: { options } }, request);

async function errorOf(source, plugins = [elixir]) {
  const [{ line, column, message }] = (await outcomeWith(plugins, "a.ex", source)).diagnostics;
  return `${line}:${column}: ${message}`;
}

describe("layout", () => {
  test.each([0, 1, 7, 8, 9, 100])("a long text ends where it does, after %i characters beyond ASCII", async (count) => {
    const comment = `# ${"é".repeat(count).padEnd(100, "e")}\n`;
    expect(await format(`${comment}größe=[ "\ud800😀" ]++a`)).toBe(`${comment}größe = ["\ud800😀"] ++ a\n`);
  });

  test("CRLF is kept, unless a literal holds one: then only the literal keeps it", async () => {
    expect(await format("a=1\r\nb\r\n")).toBe("a = 1\r\nb\r\n");
    expect(await format('a="x\r\ny"\r\nb\r\n')).toBe('a = "x\r\ny"\nb\n');
  });
});

describe("options", () => {
  test.each([
    ["migrateBitstringModifiers", "<<a::big()-own, b::n*8>>", "<<a::big-own(), b::n*8>>"],
    ["migrateCallParensOnPipe", "a |> b |> c.d", "a |> b() |> c.d()"],
    ["migrateCharlistsAsSigils", String.raw`['it\'s', 'a "b"']`, `[~c"it's", ~c'a "b"']`],
    [
      "migrateUnless",
      "unless a == b, do: 1\nunless a in b, do: 1\nunless a, do: 1",
      "if a != b, do: 1\nif a not in b, do: 1\nif !a, do: 1",
    ],
  ])("%s acts when set or under --migrate, and not otherwise", async (option, input, expected) => {
    expect(await format(input, { [option]: true })).toBe(`${expected}\n`);
    expect(await format(input, {}, { migrate: true })).toBe(`${expected}\n`);
    expect(await format(input)).toBe(`${input}\n`);
  });

  test("the definition of unless is not migrated", async () => {
    expect(await format("def unless(a, b), do: 1\n", {}, { migrate: true })).toBe("def unless(a, b), do: 1\n");
  });
});

describe("sigils", () => {
  const words = definePlugin({
    name: "words",
    features: () => ({ sigils: ["W", "WORDS"] }),
    format(text, { modifiers }) {
      if (text.includes("!")) throw new SourceError("no shouting", text.indexOf("!"));
      return `${text
        .trim()
        .split(/\s+/)
        .join(modifiers === "n" ? "\n" : " ")}\n`;
    },
    migrate: (text) => text.replace("old", "new"),
    structure: (text) => ({ type: "words", value: text.trim().split(/\s+/).join() }),
  });
  const formatSigils = (source, request) => formatWith([elixir, words], "a.ex", source, {}, request);

  test("go to their plugin with their modifiers, dedented, and come back indented", async () => {
    expect(await formatSigils('if a do\n~WORDS"""\n  b   c\n"""n\nend')).toBe(
      'if a do\n  ~WORDS"""\n  b\n  c\n  """n\nend\n',
    );
  });

  test("one on a line keeps its escaped delimiter, and an unclaimed one is left", async () => {
    expect(await formatSigils(String.raw`[~W( a  \) ), ~X( a )]`)).toBe(`${String.raw`[~W(a \)), ~X( a )]`}\n`);
  });

  test("are migrated in place", async () => {
    expect(await formatSigils('a = ~W"""\n    old\n    """', { migrate: true })).toBe('a = ~W"""\nnew\n"""\n');
  });

  test("an error in one fails the file at its own place", async () => {
    expect(await errorOf('a\n  ~W"""\n  b\n  c !\n  """', [elixir, words])).toBe("4:5: no shouting");
  });
});

describe("errors", () => {
  const LONE_RETURN = "Elixir does not take a carriage return alone as a line ending; save the file with LF or CRLF";

  test.each([
    ["def a do\n  [1, 2\nend", '3:1: unexpected "end": the "[" at line 2, column 3 still needs its "]"'],
    ["if a do\n  b", '1:6: this "do" is never closed: expected "end" before the end'],
    ['a = "b\nc', '1:5: this " is never closed: expected " before the end'],
    ["a)", '1:2: unexpected ")": nothing is open here'],
    ["a +\n", "1:4: the expression is incomplete"],
    ["[a:1]", '1:4: the key "a:" must be followed by a space'],
    ["[a: 1, 2]", "1:8: unexpected expression after a keyword list; keywords come last"],
    ["[f a, b]", "1:2: this nested call needs parentheses, to show whose arguments follow the comma"],
    ["if(a, </: 1)", '1:7: unexpected "<"'],
    ["not +/2", '1:5: unexpected "+"'],
    ["%fn -> a end.b{}", '1:1: expected "%{" or the name of a struct'],
    ["a = 1\rb = 2\r", `1:6: ${LONE_RETURN}`],
    ["# a\rb = 2\r", `1:4: ${LONE_RETURN}`],
    ["a\r\n# b\r", `2:4: ${LONE_RETURN}`],
    ["a = $", '1:5: unexpected character "$" (U+0024)'],
  ])("%j", async (source, expected) => {
    expect(await errorOf(source)).toBe(expected);
  });

  test.each([
    "(",
    "[",
    "{",
    "<< ",
    "%{",
    "% ",
    "f(",
    "f ",
    "fn -> ",
    "a do ",
    '"#{',
    "!",
    "& ",
    "@",
    "a = ",
    "a[",
    "[a: ",
    "a + ",
    "a.",
    "a |> ",
    "a when b: ",
  ])("200,000 of %j are refused at a limit", async (opener) => {
    expect(await errorOf(opener.repeat(200_000))).toMatch(/^1:\d+: this (code nests|expression chains) more than/);
  });

  test("so is a list of too many items", async () => {
    expect(await errorOf(`a = [${"1,".repeat(500_001)}]`)).toBe("1:5: this has more than 500,000 items or statements");
  });

  test.each([
    ["[", "]", 250],
    ["f(a, k: ", ")", 250],
    ["a do ", " end", 250],
    ["fn -> ", " end", 250],
    ['"#{', '}"', 250],
    ["%{a => ", "}", 250],
    ["a <> ", "", 950],
    ["a + ", "", 950],
    ["", ".b()", 950],
  ])("%j is formatted right up to the limit", async (opener, closer, count) => {
    expect(await format(`${opener.repeat(count)}x${closer.repeat(count)}`)).toContain("x");
  });
});

describe("the guard", () => {
  test.each([
    ["a changed name", "a + b", "a + c"],
    ["lost parentheses", "(a + b) * c", "a + b * c"],
    ["those of a negation", "(not a) in b", "not a in b"],
    ["a field turned into a call", "map.key", "map.key()"],
    ["a variable turned into a call", "now", "now()"],
    ["a block given to another call", "a (b do c end)", "a b do c end"],
    ["a lost second argument list", "unquote(a)() do b end", "unquote(a) do b end"],
    ["a keyword list turned into a map", "f(a: 1)", "f(%{a: 1})"],
    ["a string turned into a charlist", '"a"', "'a'"],
    ["space in a string", '"a b"', '"a  b"'],
    ["indentation in a heredoc", '"""\n a\n"""', '"""\na\n"""'],
    ["an interpolation turned into text", '"#{a}"', '"\\#{a}"'],
    ["a sigil's text", "~r/a b/", "~r/ab/"],
    ["a sigil's modifiers", "~r/a/i", "~r/a/"],
    ["a number", "1_000", "100"],
    ["an atom's escape", ':"\\\\"', ":\\\\"],
    ["joined statements", "a\n-b", "a - b"],
    ["swapped clauses", "fn 1 -> a; 2 -> b end", "fn 2 -> b; 1 -> a end"],
    ["a lost comment", "# a\nb", "b"],
    ["a reworded comment", "# a\nb", "# c\nb"],
  ])("notices %s", async (_damage, source, damaged) => {
    expect(await guardStops([elixir], "a.ex", source, damaged)).toBe(true);
  });
});

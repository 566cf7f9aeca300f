import { describe, expect, test } from "vitest";
import { formatWith, outcomeWith } from "../../../../test/support/format-with.ts";
import erlang from "../src/index.ts";
import { formatErlang, outcomeOf } from "./format-erlang.ts";

describe("a form that does not parse", () => {
  test("stays as typed with a warning at its place, and the rest is formatted", async () => {
    const outcome = await outcomeOf("f()->a.\n%  why\n-define(CAPTURE,  :Stack). % ok\ng()->b.\n");
    expect(outcome.output).toBe("f() -> a.\n%  why\n-define(CAPTURE,  :Stack). % ok\ng() -> b.\n");
    expect(outcome.diagnostics).toMatchObject([{ severity: "warning", line: 3, column: 19 }]);
  });

  test("fails the file where a literal never ends", async () => {
    const outcome = await outcomeOf('f() -> a.\ng() -> "b.\n');
    expect(outcome).toMatchObject({
      status: "failed",
      diagnostics: [{ line: 2, column: 8, message: 'this " is never closed' }],
    });
  });
});

describe("comments that keep code as typed", () => {
  test("an ignored form gives no warning", async () => {
    expect((await outcomeOf("%% erlfmt-ignore\n-define(A, :B).\n")).diagnostics).toEqual([]);
  });
});

test.each(["rebar.config", "sys.config", "a.app.src", "a.hrl", "a.escript"])("%s is Erlang", async (file) => {
  expect(await formatWith([erlang], file, "{a,[b]}.\n")).toBe("{a, [b]}.\n");
});

describe("as a region", () => {
  const outer = {
    name: "outer",
    features: () => ({ extensions: [".txt"] }),
    format: async (text, context) => (await context.embed({ sigil: "erlang", text, offset: 0 })) ?? text,
    structure: (value) => ({ type: "region", sigil: "erlang", value }),
  };

  test("it needs no full stop", async () =>
    expect(await formatWith([outer, erlang], "a.txt", "X=1,f(X)\n")).toBe("X = 1,\nf(X)\n"));

  test("a shell session stays as typed", async () =>
    expect(await formatWith([outer, erlang], "a.txt", "1> 1+1.\n2\n")).toBe("1> 1+1.\n2\n"));

  test("a syntax error leaves all of it", async () => {
    const outcome = await outcomeWith([outer, erlang], "a.txt", "f()->a.\ng() -> ... .\n");
    expect(outcome).toMatchObject({ status: "unchanged", diagnostics: [{ severity: "warning", line: 2 }] });
  });
});

describe("limits", () => {
  const openers = [
    "(",
    "[",
    "{",
    "<<",
    "#{",
    "#r{a=",
    "f(",
    "?M(",
    "- ",
    "begin ",
    "case ",
    "fun() -> ",
    "try ",
    "maybe ",
    "X = ",
    "catch ",
  ];

  test.each([
    ...openers.map((opener) => ["f() -> ", opener]),
    ...["{", "fun((", "- ", "a :: "].map((opener) => ["-type t() :: ", opener]),
  ])("%s and 200,000 of %j are refused with a place", async (start, opener) => {
    const outcome = await outcomeOf(start + opener.repeat(200_000));
    expect(outcome.diagnostics).toMatchObject([{ located: true, message: "the code nests more than 500 levels deep" }]);
  });

  test.each([
    ["[", "]"],
    ["case a of b -> ", " end"],
    ["f(fun() -> ", " end)"],
    ["<<(", ")>>"],
  ])("%j nests up to the limit", async (opener, closer) => {
    const depth = opener.includes("(") ? 245 : 495;
    expect((await outcomeOf(`f() -> ${opener.repeat(depth)}a${closer.repeat(depth)}.\n`)).status).toBe("changed");
  });

  test("a form of too many terms is refused with a place", async () => {
    const { diagnostics } = await outcomeOf(`[${"1,".repeat(500_001)}].\n`);
    expect(diagnostics).toMatchObject([{ located: true, message: "one form has more than 500,000 terms" }]);
  });

  test("200,000 empty forms on one line stay, with one warning for each kind of mistake on a line", async () => {
    const outcome = await outcomeOf(`${". ".repeat(200_000)}) .\n.\n`);
    expect(outcome.output === `${".\n".repeat(200_000)}) .\n.\n`).toBe(true);
    expect(outcome.diagnostics.map(({ line, column }) => [line, column])).toEqual([
      [1, 1],
      [1, 400_001],
      [2, 1],
    ]);
  });

  test("200,000 quotes are empty strings", async () => {
    expect((await outcomeOf(`${'"'.repeat(200_000)}.\n`)).output).toBe(`${'""\n'.repeat(99_999)}"".\n`);
  });

  test("long runs inside deep nesting take no deep stack", async () => {
    expect((await outcomeOf(`${"f(".repeat(60)}a${`${"+a".repeat(150)})`.repeat(60)}.\n`)).status).toBe("changed");
  });

  test.each(["+", "++", ",", '"a"'])("a run of 20,000 %s is not nesting", async (operator) => {
    expect((await outcomeOf(`f() -> [${`X ${operator} `.repeat(20_000)}X]. % long\n`)).status).toBe("changed");
  });
});

test("a string of several lines becomes one for each, unless it would lose its carriage returns", async () => {
  expect(await formatErlang('Text = "one\ntwo".\n', { lineLength: 60 })).toBe('Text =\n    "one\\n"\n    "two".\n');
  expect(await formatWith([erlang], "a.erl", 'f()->"a\r\nb".\r\ng()->1.\r\n')).toBe('f()->"a\r\nb".\r\ng() -> 1.\r\n');
});

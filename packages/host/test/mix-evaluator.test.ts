import { expect, test } from "vitest";
import { readKeywords } from "../src/config/mix/keywords.ts";
import { COMPUTED } from "./computed-configs.ts";

const read = (source) => readKeywords("/srv/shop/.formatter.exs", source, "/srv/shop");

function valueOf(expression) {
  const { entries, problems } = read(`[value: (${expression})]`);
  if (problems.length > 0) throw problems[0];
  return entries.get("value").value;
}

test.each(COMPUTED)("reads %s", (expression, value) => expect(valueOf(expression)).toEqual(value));

test.each([
  ["__DIR__", "/srv/shop"],
  ["Path.dirname(__ENV__.file)", "/srv/shop"],
  ['Path.expand("../web")', "/srv/web"],
  ['Path.relative_to_cwd(Path.join(__DIR__, "lib"))', "lib"],
  ["if Mix.env() in [:dev, :test], do: 1, else: 2", 1],
  ['Version.match?(System.version(), "~> 1.18")', true],
  ["String.to_integer(System.otp_release()) >= 27", true],
])("reads %s for this config", (expression, value) => expect(valueOf(expression)).toEqual(value));

test.each([
  ['Code.require_file("a.exs")', 'cannot read "Code.require_file"'],
  ['System.cmd("ls", [])', 'cannot read "System.cmd"'],
  [':os.cmd("ls")', 'cannot read ":os.cmd"'],
  ['Enum.map(["a"], &File.rm/1)', 'cannot read "File.rm"'],
  ["constructor(1)", 'cannot read "constructor"'],
  ["for a <- [1], into: %{}, do: a", 'cannot read "into" here'],
  ['"a" =~ ~r/\\Aa/', "cannot read this regular expression"],
  ["Enum.map(1, & &1)", "expected a list"],
  ["(fn 1 -> 2 end).(3)", "no clause matches"],
  ["if true", 'expected "do"'],
])("refuses %s", (expression, message) => expect(() => valueOf(expression)).toThrow(message));

test.each([
  "f = fn f -> f.(f) end; f.(f)",
  "for a <- 1..9999, b <- 1..9999, do: {a, b}",
  "Enum.to_list(1..99_999_999_999)",
  'Enum.reduce(1..99, "a", fn _, text -> text <> text end)',
  "Enum.reduce(1..99, [], fn _, list -> [list, list] end)",
  'Enum.reduce(1..9, "aaaa", fn _, text -> String.replace(text, "a", text) end)',
  'Enum.reduce(1..9, "a", fn _, text -> Enum.join(1..9999, text) end)',
  `"${"a".repeat(60)}!" =~ ~r/^(a+)+$/`,
])("gives up on %s", (expression) => expect(() => valueOf(expression)).toThrow("more time or memory"));

test("gives up on a pattern with too many choices", () => {
  expect(() => valueOf(`Path.wildcard("${"{a,b}".repeat(40)}")`)).toThrow("too many choices");
});

test("what cannot be read spoils only the keys that depend on it", () => {
  const { entries, problems } = read("{a, b} = oops()\nc = 1\n[a: a, c: c]");
  expect([entries.get("a").value, entries.get("c").value]).toEqual([problems[0], 1]);
});

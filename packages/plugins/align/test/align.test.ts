import { expect, test } from "vitest";
import { formatWith, guardStops } from "../../../../test/support/format-with.ts";
import align from "../src/index.ts";

const aligned = (source) => formatWith([align], "a.erl", source);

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

test("spaces at the ends of Erlang's lines go, but not from a literal, a kept line or another language", async () => {
  const kept = 'S = "a  \nb".\n\nC = $ \n.\n% fmt:off\nD = 1.  \n';
  expect(await aligned(`A = 1, \t\nLong = 2. % c \n  \n${kept}`)).toBe(`A    = 1,\nLong = 2. % c\n\n${kept}`);
  expect(await formatWith([align], "a.sh", "a \\ \n", { align: { extensions: [".sh"] } })).toBe("a \\ \n");
});

test.each(['"', "'", "(", "<<", "~", "$"])("a line of 200,000 %s hides nothing below it", async (opener) => {
  const line = `${opener.repeat(200_000)}.\n`;
  expect(await aligned(`${line}A = 1,\nLong = 2.\n`)).toBe(`${line}A    = 1,\nLong = 2.\n`);
});

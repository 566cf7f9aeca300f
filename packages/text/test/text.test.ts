import fc from "fast-check";
import { expect, test } from "vitest";
import { codesOf, rememberRecent, WordTable } from "../src/index.ts";

const texts = fc
  .array(fc.constantFrom(..."ab \né日😀\x7f", "\ud83d", "x".repeat(60), "y".repeat(9000)))
  .map((parts) => parts.join(""));

test("codes have one byte for each unit and zeros after, and later texts leave them alone", () => {
  const property = fc.property(fc.array(texts, { maxLength: 5 }), (all) => {
    const found = all.map(codesOf).map((codes) => Buffer.from(codes).toString("latin1"));
    expect(found).toEqual(all.map((text) => text.replace(/[\x80-\uffff]/g, "\x7f") + "\0".repeat(8)));
  });
  fc.assert(property);
});

test("a table tells apart more words than it has slots, and those that differ only beyond ASCII", () => {
  const table = new WordTable((word) => word);
  const words = [
    "",
    "é",
    "è",
    "x".repeat(40),
    `${"x".repeat(39)}y`,
    ...Array.from({ length: 5000 }, (_, n) => n.toString(36)),
  ];
  const lookUp = (word) => table.at(`<${word}>`, codesOf(`<${word}>`), 1, word.length + 1);
  expect([...words, ...words].map(lookUp)).toEqual([...words, ...words]);
});

test("a word that is met again is not described again", () => {
  const table = new WordTable((word) => ({ word }));
  const text = "div div";
  expect(table.at(text, codesOf(text), 4, 7)).toBe(table.at(text, codesOf(text), 0, 3));
});

test("only the latest results are remembered", () => {
  const computed = [];
  const measure = rememberRecent((text) => computed.push(text), 2);
  for (const text of "abacba") measure(text);
  expect(computed.join("")).toBe("abca");
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import { fuzzSettings } from "../../../test/support/fuzz-settings.ts";
import { findEdits } from "../src/edits.ts";

const text = fc
  .array(fc.constantFrom("a", "bc", " ", "\n", "\r\n", "\r", "😀", "😁", "𐐀", "(", "\t"), { maxLength: 20 })
  .map((parts) => parts.join(""));

test("edits give the new text once they have been through an editor's positions", () => {
  const property = fc.property(text, text, (before, after) => {
    const document = TextDocument.create("", "", 1, before);
    const edits = findEdits(before, after).map(({ start, end, text: newText }) => ({
      range: { start: document.positionAt(start), end: document.positionAt(end) },
      newText,
    }));
    expect(edits.every(({ newText }) => newText.isWellFormed())).toBe(true);
    expect(TextDocument.applyEdits(document, edits)).toBe(after);
  });
  fc.assert(property, fuzzSettings(3000));
});

test("a changed token leaves its neighbours alone", () => {
  expect(findEdits("f('a',\n b)", 'f("a", b)')).toEqual([
    { start: 2, end: 3, text: '"' },
    { start: 4, end: 5, text: '"' },
    { start: 6, end: 7, text: "" },
  ]);
});

test("a text that changes throughout is one edit", () => {
  expect(findEdits("a ".repeat(3000), "b ".repeat(3000))).toHaveLength(1);
});

import { replaceSpans } from "@dotfmt/text";
import type { Body } from "./bodies.ts";

// A letter of one column, which code may hold wherever it holds an "s".
const ODD_S = "\u023f";

function standIn(source: string, { tagStart, start, end }: Body): string {
  const isJson = /json|importmap|speculationrules/.test(source.slice(tagStart, start));
  return source.slice(start, end).replace(/\S(?:[^]*\S)?/, isJson ? "0" : "/**/");
}

/**
 * The text that the printer gets. Each body, which is for other plugins to format, gives way to a stand-in. Each of the
 * `decoys` is misspelled until `reveal`, since the printer would take it for a tag.
 */
export function disguise(
  source: string,
  bodies: readonly Body[],
  decoys: readonly number[] = [],
): { readonly text: string; reveal(template: string): string } {
  const letters = source.includes(ODD_S) ? [] : decoys.map((offset) => ({ start: offset + 1, end: offset + 2 }));
  const misspelled = replaceSpans(source, letters, () => ODD_S);
  return {
    text: replaceSpans(misspelled, bodies, (body) => standIn(source, body)),
    reveal: (template) => (letters.length > 0 ? template.replaceAll(ODD_S, "s") : template),
  };
}

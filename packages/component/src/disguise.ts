import { replaceSpans } from "@dotfmt/text";
import type { Body } from "./bodies.ts";

// A letter of one column, which code may hold wherever it holds an "s".
const ODD_S = "\u023f";
const ODD_QUOTE = "\u02ba";
const ODDLY_QUOTED = new RegExp(`="([^"]*${ODD_QUOTE}[^"]*)"`, "g");

const revealed = (template: string): string =>
  template.replaceAll(ODD_S, "s").replaceAll(ODDLY_QUOTED, "='$1'").replaceAll(ODD_QUOTE, '"');

function standIn(source: string, { tagStart, start, end }: Body): string {
  const isJson = /json|importmap|speculationrules/.test(source.slice(tagStart, start));
  return source.slice(start, end).replace(/\S(?:[^]*\S)?/, isJson ? "0" : "/**/");
}

/**
 * The text that the printer gets. Each body, which is for other plugins to format, gives way to a stand-in. Each of the
 * `decoys` is misspelled until `reveal`, since the printer would stumble over it.
 */
export function disguise(
  source: string,
  bodies: readonly Body[],
  decoys: readonly number[] = [],
): { readonly text: string; reveal(template: string): string } {
  const canHide = !source.includes(ODD_S) && !source.includes(ODD_QUOTE);
  const letters = canHide ? decoys.map((start) => ({ start, end: start + 1 })) : [];
  const misspelled = replaceSpans(source, letters, ({ start }) => (source[start] === "s" ? ODD_S : ODD_QUOTE));
  return {
    text: replaceSpans(misspelled, bodies, (body) => standIn(source, body)),
    reveal: (template) => (letters.length > 0 ? revealed(template) : template),
  };
}

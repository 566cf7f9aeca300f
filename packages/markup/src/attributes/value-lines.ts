import type { Document } from "../parse/document.ts";
import type { Indenter } from "../print/indenter.ts";
import type { Placement } from "../print/placement.ts";
import { type LineBreak, replaceLineBreaks } from "./loose-value.ts";
import type { QuotedValue } from "./value.ts";

/** For each stretch of a value, how many of the value's own template blocks are open there. */
function blockDepthsOf({ stretches }: QuotedValue): number[] {
  let depth = 0;
  return stretches.map(
    ({ before }) => (depth = Math.max(0, depth + (before ? before.opens.length - before.closes.length : 0))),
  );
}

const countOf = (text: string, char: string): number => text.split(char).length - 1;

/** The levels for a line that goes on with a declaration of a style. */
function levelsInDeclaration(textBefore: string, textAfter: string): number {
  const declaration = textBefore.slice(textBefore.lastIndexOf(";") + 1).trim();
  const brackets = countOf(declaration, "(") - countOf(declaration, ")") - (textAfter.startsWith(")") ? 1 : 0);
  const startsBelow = /^[^:]*:[ \t]*(?:\n|$)/.test(declaration);
  const goesOn = declaration.includes(":") && brackets === 0 && !textAfter.startsWith(")");
  return Math.max(0, brackets) + (startsBelow || goesOn ? 1 : 0);
}

/**
 * Indents the later lines of a value: under its first word, or one level in where it starts on a line of its own.
 * `keepsLineEnds` is for where nothing but indentation may change.
 */
export function indentValue(
  document: Document,
  value: QuotedValue,
  texts: readonly string[],
  { column, indent }: Placement,
  indenter: Indenter,
  keepsLineEnds: boolean,
): string[] {
  const depths = blockDepthsOf(value);
  const margin = /^[ \t\r]*\n/.test(texts[0]) ? indent + indenter.width : column + value.opening.length;

  function columnAfter({ stretch, textBefore, textAfter, after }: LineBreak): number {
    if (textAfter === "" && !after) return indent;
    const ended = after ? after.closes.length + (after.continues ? 1 : 0) : 0;
    const inStyle =
      value.name === "style" ? levelsInDeclaration(texts.slice(0, stretch).join("") + textBefore, textAfter) : 0;
    return margin + (Math.max(0, depths[stretch] - ended) + inStyle) * indenter.width;
  }

  return replaceLineBreaks(document, value, texts, (lineBreak) => {
    const { text, effectOf } = lineBreak;
    const lineEnds = keepsLineEnds ? text.slice(0, text.lastIndexOf("\n") + 1).replaceAll(/(?<=\n)[ \t]+/g, "") : "\n";
    const wanted = lineEnds + indenter.to(columnAfter(lineBreak));
    return effectOf(wanted) === effectOf(text) ? wanted : text;
  });
}

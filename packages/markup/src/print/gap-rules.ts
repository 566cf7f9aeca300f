import type { Document } from "../parse/document.ts";
import { type Breaks, gapAt } from "../parse/places.ts";
import { Kind } from "../parse/token.ts";
import { Hold } from "./holds.ts";

function reachOf(
  { source, tokens, dialect: { trimming } }: Document,
  index: number,
  text: string,
  breaks: Breaks,
): number {
  return trimming ? trimming.reach(gapAt(source, tokens, index, text, breaks, trimming)) : Number(text !== "");
}

/** Whether `text` in place of the gap before token `index` shows the same on the page, given the other line breaks. */
export function keepsMeaning(document: Document, index: number, text: string, breaks: Breaks): boolean {
  const { mustShow, mustHide } = document.tokens[index];
  const counts = mustShow | mustHide;
  return counts === 0 || (reachOf(document, index, text, breaks) & counts) === mustShow;
}

/** Whether a line break before token `index` would leave a tag alone on its line, at the cost of the gap beyond it. */
export function disturbsNeighbour(document: Document, index: number): boolean {
  const { tokens, dialect } = document;
  if (!dialect.trimming?.readsWholeLines) return false;
  return [index - 1, index + 1].some((other) => {
    const between = tokens[Math.min(index, other)];
    if (between?.kind !== Kind.Template || other >= tokens.length || (other > 0 && tokens[other].lineFeeds === 0))
      return false;
    const gaps = other === 0 ? [""] : tokens[other].kind === Kind.EndOfFile ? ["\n"] : ["\n", "\n "];
    return [true, false].some(
      (beyond) => !gaps.some((gap) => keepsMeaning(document, other, gap, (at) => at === index || beyond)),
    );
  });
}

/** Whether the engine would read a line break before token `index` as syntax, whatever the page shows. */
export function isBreakSyntax({ source, tokens, dialect: { trimming } }: Document, index: number): boolean {
  if (index === 0) return false;
  const previous = tokens[index - 1];
  const token = tokens[index];
  if (previous.trailingTag?.holdsLine || token.leadingTag?.holdsLine) return true;
  if (!trimming) return false;
  // A tag at the edge of exact text would come to stand alone, and the engine would strip inside that text.
  const touchesExact =
    (previous.kind === Kind.Exact && previous.trailingTag) || (token.kind === Kind.Exact && token.leadingTag);
  if (trimming.readsWholeLines && touchesExact) return true;
  return (
    trimming.forbidsBreak?.(
      previous.trailingTag ? "" : source[previous.end - 1],
      token.leadingTag ? "" : source.charAt(token.start),
    ) ?? false
  );
}

/** Whether the gap before token `index` holds a line break, or may get one with this much indentation. */
export function canBreak(document: Document, holds: readonly Hold[], index: number, indent: number): boolean {
  const token = document.tokens[index];
  if (token.lineFeeds > 0) return true;
  if (holds[index] !== Hold.None || isBreakSyntax(document, index) || disturbsNeighbour(document, index)) return false;
  if (token.isFree) return true;
  return token.hasGap && keepsMeaning(document, index, indent > 0 ? "\n " : "\n", () => true);
}

/** As `canBreak`, but also where the gap is empty and whitespace stands beside it on every path anyway. */
export function canOpen(document: Document, holds: readonly Hold[], index: number, indent: number): boolean {
  const { mustShow, mustHide, reach, lineFeeds } = document.tokens[index];
  if (lineFeeds > 0) return true;
  if (holds[index] !== Hold.None || isBreakSyntax(document, index) || disturbsNeighbour(document, index)) return false;
  const counts = mustShow | (mustHide & ~reach);
  return (reachOf(document, index, indent > 0 ? "\n " : "\n", () => true) & counts) === mustShow;
}

/** Whether a line break before token `index` prints whitespace wherever that counts, whatever breaks stand near it. */
export function breakShows(document: Document, index: number, indent: number): boolean {
  const { mustShow, mustHide } = document.tokens[index];
  const counts = mustShow | mustHide;
  return (reachOf(document, index, indent > 0 ? "\n " : "\n", () => true) & counts) === counts;
}

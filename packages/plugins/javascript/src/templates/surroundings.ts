import type { Family } from "./family.ts";
import { indentationOf, isBlank, marginOf, withoutMargin } from "./margin.ts";
import { HOLE } from "./markup.ts";

const WORD_CHARACTER = /[\p{L}\p{N}_%#.@$\\-]/u;

/** The characters at one end of a text that would fuse with a hole's value into one word. */
function wordAt(end: "start" | "end", text: string): string {
  let length = 0;
  while (WORD_CHARACTER.test(text.charAt(end === "start" ? length : text.length - length - 1))) length++;
  return end === "start" ? text.slice(0, length) : text.slice(text.length - length);
}

/** The nearest quote, bracket and other mark on each side, and whether an operator touches. */
function marksAround(before: string, after: string): string {
  const nearest = [/["'`]/g, /[()[\]{}]/g].flatMap((marks) => [before.match(marks)?.at(-1), after.match(marks)?.[0]]);
  const neighbours = [before.trimEnd().at(-1), after.trimStart().at(0)].map((mark) => mark?.replace(/\w/, ""));
  return [
    ...nearest,
    ...neighbours,
    ...[before.at(-1), after.at(0)].map((mark) => /[+*/<>=!&|:]/.test(mark ?? "")),
  ].join();
}

/** Each line with a hole, and the lines beside it. A hole that starts a line may go on with a list or table above. */
function linesAround(pieces: readonly string[]): string[] {
  const text = pieces.join(HOLE);
  const lines = withoutMargin(text, marginOf(text)).split("\n");
  return lines.flatMap((line, index) => {
    if (!line.includes(HOLE)) return [];
    const beside = (step: number): string => {
      let at = index + step;
      if (!isBlank(lines[at] ?? "")) return lines[at];
      if (!line.trimStart().startsWith(HOLE)) return "";
      while (lines[at] !== undefined && isBlank(lines[at])) at += step;
      return `\n${lines[at] ?? ""}`;
    };
    return [beside(-1), line, beside(1)];
  });
}

/** How far beyond the margin each hole's line is indented. */
export function indentationsOfHoles(texts: readonly string[]): string {
  const text = texts.join(HOLE);
  const lines = withoutMargin(text, marginOf(text)).split("\n");
  return lines
    .flatMap((line) =>
      line
        .split(HOLE)
        .slice(1)
        .map(() => indentationOf(line)),
    )
    .join();
}

/**
 * What must not change around the gaps between the pieces, since a hole is any text. The plugins for scripts and
 * styles know a placeholder and see to the rest themselves; those for markup and GraphQL only move whitespace.
 */
export function surroundingsOf(pieces: readonly string[], family: Family): string[] {
  const surroundings = pieces.slice(1).map((next, index) => {
    const previous = pieces[index];
    const touchesGap = previous === "" && index > 0;
    const marks = family === "other" ? marksAround(previous, next) : "";
    return [touchesGap, wordAt("end", previous), wordAt("start", next), marks].join(" ");
  });
  return family === "indented" ? [...surroundings, ...linesAround(pieces)] : surroundings;
}

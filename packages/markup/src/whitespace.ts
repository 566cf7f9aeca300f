import { Char } from "@dotfmt/text";

/** Only these count: a no-break space is text. */
export const isSpace = (code: number): boolean =>
  code === Char.Space || code === Char.LineFeed || code === Char.Tab || code === Char.Return;

export function skipSpace(text: string, from: number, limit: number = text.length): number {
  for (; from < limit; from++) {
    const code = text.charCodeAt(from);
    if (code !== Char.Space && (code > Char.Space || !isSpace(code))) break;
  }
  return from;
}

export function skipSpaceBack(text: string, from: number, limit: number = 0): number {
  while (from > limit && isSpace(text.charCodeAt(from - 1))) from--;
  return from;
}

export function trimSpace(text: string): string {
  const start = skipSpace(text, 0);
  return text.slice(start, skipSpaceBack(text, text.length, start));
}

export function firstWord(text: string): string {
  const start = skipSpace(text, 0);
  let end = start;
  while (end < text.length && (text.charCodeAt(end) > Char.Space || !isSpace(text.charCodeAt(end)))) end++;
  return text.slice(start, end);
}

export const indentationOf = (line: string): string => line.slice(0, skipSpace(line, 0));

export function countLineFeeds(text: string, from: number, to: number): number {
  let count = 0;
  for (let at = from; at < to; at++) if (text.charCodeAt(at) === Char.LineFeed) count++;
  return count;
}

/** The text without the whitespace around it and around each of its lines. */
export const trimLines = (text: string): string =>
  text.includes("\n") ? trimSpace(text).split("\n").map(trimSpace).join("\n") : trimSpace(text);

/** Whether only whitespace stands between `offset` and the start of its line. */
export function startsLine(text: string, offset: number): boolean {
  const from = skipSpaceBack(text, offset);
  return from === 0 || countLineFeeds(text, from, offset) > 0;
}

/** What is left of a gap once a tag has taken the rest of the line before it, or the indentation after it. */
export function stripLineEnds(gap: string, first: boolean, last: boolean): string {
  const start = first ? gap.indexOf("\n") + 1 || gap.length : 0;
  return gap.slice(start, last ? gap.lastIndexOf("\n") + 1 : gap.length);
}

/** The lines less the indentation that all of them share. Blank lines become empty. */
export function dedent(lines: readonly string[]): { readonly shared: string; readonly lines: string[] } {
  let model: string | undefined;
  let cut = 0;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    const width = skipSpace(line, 0);
    if (width === line.length) continue;
    const most = model === undefined ? width : Math.min(cut, width);
    model ??= line;
    cut = 0;
    while (cut < most && model.charCodeAt(cut) === line.charCodeAt(cut)) cut++;
  }
  return {
    shared: model?.slice(0, cut) ?? "",
    lines: lines.map((line) => (skipSpace(line, 0) === line.length ? "" : line.slice(cut))),
  };
}

import { Char } from "@dotfmt/text";
import type { Tag as PairedTag } from "./dialect.ts";
import type { Tag } from "./kit/tags.ts";
import { skipSpace, skipSpaceBack, trimLines, trimSpace } from "./whitespace.ts";

/** The tag with `padding` inside each delimiter, but for one that the author put on a line of its own. */
export function padCode(opener: string, code: string, closer: string, padding: string): string {
  const start = skipSpace(code, 0);
  if (start === code.length) return opener + (code.includes("\n") ? code : padding) + closer;
  const end = skipSpaceBack(code, code.length);
  const edge = (typed: string, from: number): string => (typed.includes("\n") ? typed.slice(from) : padding);
  const leading = code.slice(0, start);
  const trailing = code.slice(end);
  return opener + edge(leading, leading.indexOf("\n")) + code.slice(start, end) + edge(trailing, 0) + closer;
}

/** Whether `padCode` with a space would give the tag back as typed. It says no to some that span lines. */
export function isPadded({ code }: Tag): boolean {
  const last = code.length - 1;
  return (
    last > 1 &&
    code.charCodeAt(0) === Char.Space &&
    code.charCodeAt(1) > Char.Space &&
    code.charCodeAt(last - 1) > Char.Space &&
    code.charCodeAt(last) === Char.Space
  );
}

/** The meaning of a tag whose code counts in all but its padding and indentation. */
export function meaningOfCode(tag: Tag): string {
  return tag.isLiteral ? tag.opener + tag.code + tag.closer : `${tag.opener} ${trimLines(tag.code)} ${tag.closer}`;
}

/**
 * For the tag that opens a trimmed translation, the message's key, else "". The engines strip each form of the
 * message, and turn every line break with its indentation into one space. Each placeholder has a meaning of its own.
 */
export function meaningOfTranslation(tag: PairedTag, source: string): string {
  const block = tag.opens.length > 0 ? tag.opens[0] : undefined;
  if (!block?.inner) return "";
  let message = "";
  let at = tag.end;
  for (const inner of block.inner) {
    const isEdge = inner.continues === block || inner === block.close;
    message += source.slice(at, inner.start) + (isEdge ? "\0" : inner.opener + inner.closer);
    at = inner.end;
  }
  return message.split("\0").map(trimLines).join("\0").replaceAll(/\n+/g, " ");
}

const PADDED_WORD = /(?<= {2})\S+/g;

/** Whether a word after a run of spaces starts or ends in the same column as one on another line, as in a table. */
export function holdsTable(code: string): boolean {
  if (!code.includes("\n") || !/\S {2}/.test(code)) return false;
  const rows = code.split("\n").slice(1).map(trimSpace);
  const edges = new Map<number, number>();
  const edgesOf = (word: RegExpExecArray): number[] => [word.index, -word.index - word[0].length];
  for (const row of rows)
    for (const edge of [...row.matchAll(/\S+/g)].flatMap(edgesOf)) edges.set(edge, (edges.get(edge) ?? 0) + 1);
  const isShared = (edge: number): boolean => (edges.get(edge) ?? 0) > 1;
  return rows.some((row) => [...row.matchAll(PADDED_WORD)].flatMap(edgesOf).some(isShared));
}

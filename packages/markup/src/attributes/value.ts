import { Flow, Keeps, Role, type Tag } from "../dialect.ts";
import type { Document } from "../parse/document.ts";
import { Kind } from "../parse/token.ts";
import { countLineFeeds, skipSpace, skipSpaceBack, startsLine } from "../whitespace.ts";

/** The text before, between or after the template tags of a value. */
export interface Stretch {
  readonly text: string;
  readonly offset: number;
  readonly before: Tag | undefined;
  readonly after: Tag | undefined;
}

/** An attribute that is written `name="…"` or `name='…'`. */
export interface QuotedValue {
  /** In lower case. */
  readonly name: string;
  /** That of its element. */
  readonly element: string;
  /** All up to the value, the quote included. */
  readonly opening: string;
  readonly quote: string;
  /** One more than it has template tags. */
  readonly stretches: readonly Stretch[];
}

const OPENING = /([^\s"'=<>]+)=(["'])/y;

export function quotedValueAt({ source, tokens }: Document, index: number): QuotedValue | undefined {
  const { start, end, tags, matters, reach } = tokens[index];
  // Where no whitespace is sure to come before it, it may be the end of a longer name.
  if ((matters & ~reach) !== 0) return undefined;
  OPENING.lastIndex = start;
  const [opening, name, quote] = OPENING.exec(source) ?? [];
  if (opening === undefined) return undefined;
  const valueStart = start + opening.length;
  const valueEnd = end - 1;
  if (source[valueEnd] !== quote || valueStart > (tags[0]?.start ?? valueEnd) || tags.at(-1)?.end === end)
    return undefined;
  const stretches = Array.from({ length: tags.length + 1 }, (_, at): Stretch => {
    const before = at > 0 ? tags[at - 1] : undefined;
    const after = tags.at(at);
    const offset = before?.end ?? valueStart;
    return { text: source.slice(offset, after?.start ?? valueEnd), offset, before, after };
  });
  let first = index;
  while (first > 0 && tokens[first].kind !== Kind.TagStart) first--;
  return { name: name.toLowerCase(), element: tokens[first].type.name, opening, quote, stretches };
}

/** Whether nothing but the browser reads the text: no block that keeps its body, and no other template language. */
export const isPlainText = ({ stretches }: QuotedValue): boolean =>
  stretches.every(
    ({ text, after }) =>
      !/[{\\]/.test(text) &&
      !after?.holdsLine &&
      !after?.opens.some((block) => block.keeps !== Keeps.Nothing || block.isUnknown),
  );

/** Whether a tag puts nothing of its own on the page. */
export const isSilent = ({ role, opens, closes }: Tag): boolean =>
  role !== Role.Prints && [...opens, ...closes].every(({ flow }) => flow === Flow.Choice || flow === Flow.Loop);

/** The engine settings under which some of a run of whitespace reaches the page, given the tags that touch it. */
export function reachOf(
  { source, dialect }: Document,
  text: string,
  before: Tag | undefined,
  after: Tag | undefined,
): number {
  const { trimming } = dialect;
  if (text === "") return 0;
  if (!trimming || (!before && !after)) return trimming?.settings ?? 1;
  const beforeStartsLine = before !== undefined && startsLine(source, before.start);
  const afterEndsLine = after !== undefined && countLineFeeds(source, after.end, skipSpace(source, after.end)) > 0;
  return trimming.reach({ text, before, after, beforeStartsLine, afterEndsLine, atStart: false, atEnd: false });
}

export const alwaysReaches = (document: Document, text: string, before?: Tag, after?: Tag): boolean =>
  reachOf(document, text, before, after) === (document.dialect.trimming?.settings ?? 1);

/**
 * Whether whitespace or the closing quote surely follows all that the value prints. Then some comes before each
 * silent tag on every path, and it does not matter whether any follows that tag.
 */
export function endsEveryWord(document: Document, { stretches }: QuotedValue): boolean {
  return stretches.every(({ text, before, after }) => {
    const isBlank = skipSpace(text, 0) === text.length;
    if (!after || (isBlank && (!before || isSilent(before)))) return true;
    return alwaysReaches(document, trailingSpaceOf(text), isBlank ? before : undefined, after);
  });
}

export const leadingSpaceOf = (text: string): string => text.slice(0, skipSpace(text, 0));
export const trailingSpaceOf = (text: string): string => text.slice(skipSpaceBack(text, text.length));

/** For `mapToken`: gives new texts for a value's stretches in turn, with the name and the quotes around them all. */
export function enclosed({ opening, quote }: QuotedValue, texts: readonly string[]): () => string {
  let next = 0;
  return () => (next === 0 ? opening : "") + texts[next++] + (next === texts.length ? quote : "");
}

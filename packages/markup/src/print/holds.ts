import { Char, type Codes } from "@dotfmt/text";
import { Keeps } from "../dialect.ts";
import { directiveOfToken } from "../ignore-comments.ts";
import { listOfLength } from "../lists.ts";
import type { Document } from "../parse/document.ts";
import { Ending } from "../parse/nesting.ts";
import { isLetter, isQuote } from "../parse/scanner.ts";
import { endOfBlockParameters } from "../parse/start-tag.ts";
import { Kind, type Token } from "../parse/token.ts";

/** How far a token, or the gap before it, is held as the author typed it. */
export const enum Hold {
  None,
  /** Lines are indented; nothing within or between them changes but the spelling of template tags. */
  Lines,
  /** The token is as typed, but the gap before it is not. */
  Token,
  Everything,
}

function hold(holds: Hold[], first: number, last: number, level: Hold): void {
  for (let index = first; index <= last; index++) holds[index] = Math.max(holds[index], level);
}

/** For each token that starts an element or a block, its last token. */
function findNodeEnds({ nesting }: Document): Map<number, number> {
  const ends = new Map<number, number>();
  for (const { start, opened, end, ending } of nesting.elements) {
    if (start !== opened)
      ends.set(start, ending === Ending.EndTag ? end : ending === Ending.Implied ? end - 1 : opened);
  }
  for (const branch of nesting.branches.toReversed())
    ends.set(branch.opened, branch.next ? (ends.get(branch.end) ?? branch.end) : branch.end);
  return ends;
}

function holdIgnored(document: Document, holds: Hold[]): void {
  const { source, tokens } = document;
  const ends = findNodeEnds(document);
  let offSince: number | undefined;
  for (let index = 0; index < tokens.length - 1; index++) {
    const directive = directiveOfToken(source, tokens[index]);
    if (directive === "off") offSince ??= index;
    if (directive === "on" && offSince !== undefined) {
      hold(holds, offSince + 1, index - 1, Hold.Everything);
      hold(holds, index, index, tokens[index].lineFeeds > 0 ? Hold.Lines : Hold.Everything);
      offSince = undefined;
    }
    if (directive !== "skip" || holds[index] === Hold.Everything) continue;
    // Text has no end of its own, so its line is the node.
    let last = ends.get(index + 1) ?? index + 1;
    if (!ends.has(index + 1)) while (last + 2 < tokens.length && tokens[last + 1].lineFeeds === 0) last++;
    hold(holds, index + 1, index + 1, Hold.Token);
    hold(holds, index + 2, last, Hold.Everything);
  }
  if (offSince !== undefined) hold(holds, offSince + 1, tokens.length - 1, Hold.Everything);
}

const startsString = (code: number): boolean => isQuote(code) || code === Char.Backtick;

const NO_QUOTE = -1;

/** The quote that is open after a text, given the one that was before. */
function quoteAfter({ source, codes }: Document, { start, end }: Token, quote: number): number {
  for (let at = start; at < end; at++) {
    const code = codes[at];
    if (code === Char.Backslash) at++;
    else if (code === quote) quote = NO_QUOTE;
    else if (quote === NO_QUOTE && startsString(code) && !/\w/.test(source.charAt(at - 1))) quote = code;
  }
  return quote;
}

/** Text outside every element may be spliced into a script, where markup between quotes is a string. */
function holdQuotedMarkup(document: Document, holds: Hold[]): void {
  const { tokens } = document;
  const { elements } = document.nesting;
  let quote = NO_QUOTE;
  let nextElement = 0;
  let insideUntil = -1;
  for (let index = 0; index < tokens.length - 1; index++) {
    const token = tokens[index];
    if (token.lineFeeds > 0 && quote !== Char.Backtick) quote = NO_QUOTE;
    if (quote !== NO_QUOTE) hold(holds, index, index, quote === Char.Backtick ? Hold.Everything : Hold.Lines);
    if (token.kind !== Kind.Text || index < insideUntil) continue;
    for (; nextElement < elements.length && elements[nextElement].opened <= index; nextElement++) {
      const { ending, end } = elements[nextElement];
      if (ending === Ending.EndTag) insideUntil = Math.max(insideUntil, end);
    }
    if (index >= insideUntil) quote = quoteAfter(document, token, quote);
  }
}

// A brace or percent sign among attributes is half a template tag, which joining or splitting lines could complete.
// The others show that this is a script's `a<b`, in a block that gets spliced into one.
const NOT_AN_ATTRIBUTE = /[%=)]|\/\/|[^"'\s>{}\\<;&|]*[{}\\<;&|]/y;

/** A quick look for `name` or `name="…`. */
function isUsualAttribute(codes: Codes, { start, end }: Token): boolean {
  let at = start;
  while (isLetter(codes[at]) || codes[at] === Char.Minus) at++;
  return at > start && (at >= end || (codes[at] === Char.Equals && codes[at + 1] === Char.DoubleQuote));
}

function isDoubtful({ source, codes }: Document, token: Token): boolean {
  if (token.kind === Kind.TagStart) return token.tags.length === 0 && token.type.hasOddName;
  if (token.kind !== Kind.Attribute || isUsualAttribute(codes, token) || (!token.hasGap && source[token.start] === "="))
    return false;
  if (endOfBlockParameters(source, token.start) === token.end) return false;
  NOT_AN_ATTRIBUTE.lastIndex = token.start;
  return NOT_AN_ATTRIBUTE.test(source) && NOT_AN_ATTRIBUTE.lastIndex <= token.end;
}

function holdReaches({ tokens }: Document, holds: Hold[]): void {
  let until = 0;
  for (let index = 0; index < tokens.length; index++) {
    if (until > 0 && tokens[index].gapStart <= until) holds[index] = Hold.Everything;
    const { tags } = tokens[index];
    for (let at = 0; at < tags.length; at++) {
      if (tags[at].holdsUntil > 0) hold(holds, index, index, Hold.Token);
      until = Math.max(until, tags[at].holdsUntil);
    }
  }
}

export function findHolds(document: Document, isIndentOnly: boolean): Hold[] {
  const { tokens, nesting } = document;
  const holds = listOfLength<Hold>(tokens.length);
  for (let index = 0; index < tokens.length; index++)
    holds[index] = isIndentOnly || tokens[index].inCode ? Hold.Lines : Hold.None;
  for (let at = 0; at < nesting.branches.length; at++) {
    const { block, opened, end } = nesting.branches[at];
    if (block.keeps === Keeps.Lines) hold(holds, opened + 1, end, Hold.Lines);
  }
  for (let at = 0; at < nesting.elements.length; at++) {
    const { start, opened } = nesting.elements[at];
    let index = start;
    while (index < opened && !isDoubtful(document, tokens[index])) index++;
    if (index < opened) hold(holds, start + 1, opened, Hold.Lines);
  }
  holdQuotedMarkup(document, holds);
  if (document.dialect.trimming) holdReaches(document, holds);
  if (document.holdsDirective) holdIgnored(document, holds);
  return holds;
}

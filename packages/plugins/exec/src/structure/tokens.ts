import type { Node } from "@dotfmt/plugin";
import { endOfLine, endOfWord, isBlank } from "@dotfmt/text/spans";

/** The little that `tokensOf` knows of a language. */
export interface Lexis {
  readonly lineComment?: string;
  /** What makes a literal of the next character, even a quote. */
  readonly characterPrefix?: string;
  readonly stringsSpanLines?: boolean;
}

export const ERLANG: Lexis = { lineComment: "%", characterPrefix: "$", stringsSpanLines: true };

export const commentNode = (text: string, offset: number): Node => ({
  type: "comment",
  value: text.replaceAll(/\s+/g, ""),
  offset,
});

/** Where a string ends, or minus where the search for its end gave up. */
function endOfString(source: string, start: number, spansLines: boolean): number {
  const quote = source.startsWith('"""', start) ? '"""' : source[start];
  const stopsAtNewline = !spansLines && quote !== '"""';
  let index = start + quote.length;
  for (; index < source.length && !(stopsAtNewline && source[index] === "\n"); index++) {
    if (source[index] === "\\") index++;
    else if (source.startsWith(quote, index)) return index + quote.length;
  }
  return -index;
}

/** Words, quoted strings, comments and single marks, without the whitespace between them. */
export function tokensOf(source: string, { lineComment, characterPrefix, stringsSpanLines = false }: Lexis): Node[] {
  const tokens: Node[] = [];
  // For each quote, how far it is known to have no partner.
  const unpaired = new Map<string, number>();
  for (let offset = 0, end = 1; offset < source.length; offset = end++) {
    const character = source[offset];
    if (isBlank(character)) continue;
    // Inside a word, as in `a#b` or `$#`, it starts no comment in most languages.
    if (
      lineComment &&
      source.startsWith(lineComment, offset) &&
      (lineComment !== "#" || !/[\w${]/.test(source.charAt(offset - 1)))
    ) {
      end = endOfLine(source, offset);
      tokens.push(commentNode(source.slice(offset, end), offset));
      continue;
    }
    const isApostrophe = character === "'" && !stringsSpanLines && /\w/.test(source.charAt(offset - 1));
    if (character === characterPrefix) {
      end = offset + (source[offset + 1] === "\\" ? 3 : 2);
    } else if ((character === '"' || character === "'") && !isApostrophe && offset >= (unpaired.get(character) ?? 0)) {
      const stringEnd = endOfString(source, offset, stringsSpanLines);
      if (stringEnd < 0) unpaired.set(character, -stringEnd);
      end = Math.max(end, stringEnd);
    } else {
      end = Math.max(end, endOfWord(source, offset));
    }
    tokens.push({ type: "token", value: source.slice(offset, end), offset });
  }
  return tokens;
}

import { skipSpace } from "@dotfmt/markup";
import { endOfString } from "./strings.ts";

export const enum Kind {
  Name,
  /** A number or a string. */
  Value,
  Symbol,
  Comment,
}

export interface Token {
  readonly kind: Kind;
  readonly text: string;
  readonly start: number;
  /** The whitespace before it. */
  readonly gap: string;
}

const NAME = /b-(?:and|x?or)\b|[A-Za-z_\x7f-\uffff][\w\x7f-\uffff]*/y;
const NUMBER = /\d\w*(?:\.\d\w*)?(?:(?<=[eE])[-+]\d+)?/y;
const SYMBOL = /<=>|[=!]==?|[<>]=?|=>?|\.{1,3}|\?[?:.]?|\*\*?|\/\/?|[-+%~()[\]{}:,|]/y;
const COMMENT = /#[^\r\n]*/y;

function endOf(pattern: RegExp, code: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(code) ? pattern.lastIndex : -1;
}

function kindOf(char: string): Kind {
  if (char === '"' || char === "'" || (char >= "0" && char <= "9")) return Kind.Value;
  if ((char >= "a" && char <= "z") || (char >= "A" && char <= "Z") || char === "_" || char > "~") return Kind.Name;
  return char === "#" ? Kind.Comment : Kind.Symbol;
}

const PATTERNS = [NAME, NUMBER, SYMBOL, COMMENT];

/** The tokens of a tag's code. Undefined if it holds one that Twig does not have, such as an extension's operator. */
export function tokensOf(code: string): Token[] | undefined {
  const tokens: Token[] = [];
  for (let end = 0, start = skipSpace(code, 0); start < code.length; start = skipSpace(code, end)) {
    const char = code[start];
    const kind = kindOf(char);
    const gap = code.slice(end, start);
    end = char === '"' || char === "'" ? endOfString(code, start) : endOf(PATTERNS[kind], code, start);
    if (end === -1) return undefined;
    tokens.push({ kind, text: code.slice(start, end), start, gap });
  }
  return tokens;
}

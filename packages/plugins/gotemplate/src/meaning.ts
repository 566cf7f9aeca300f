// What Go's parser makes of an action. The proof compares this, so it shares nothing with the speller.
import { trimLines } from "@dotfmt/markup";
import type { Tag } from "@dotfmt/markup/kit";

const TOKEN = /[ \t\r\n]*("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`|:=|[|=,()]|\.?[^ \t\r\n"'`:|=,().]+|\.)/y;

const BEFORE_OPERAND = new Set(["", "(", "|", ",", "=", ":=", "if", "with", "range"]);
const AFTER_OPERAND = new Set([")", "|", ",", "=", ":="]);

/** The tokens with a space before each, but for one that touches the operand before it: `.A.B` is not `.A .B`. */
function tokensOf(code: string): string {
  let tokens = "";
  let previous = "";
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(code); match; match = TOKEN.exec(code)) {
    const [found, token] = match;
    const touches = found.length === token.length && !BEFORE_OPERAND.has(previous) && !AFTER_OPERAND.has(token);
    tokens += touches ? token : ` ${token}`;
    previous = token;
  }
  return tokens;
}

export const meaning = ({ role, opener, code, closer }: Tag): string =>
  `${opener}${role === "comment" ? trimLines(code) : tokensOf(code)} ${closer}`;

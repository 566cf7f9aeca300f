import { Expr, Kind, NO_ITEMS } from "./ast.ts";
import type { Cursor } from "./cursor.ts";
import { parseBody } from "./parse-statements.ts";
import { closerOf, dedent, isHeredoc, unescapeCloser } from "./quotes.ts";
import { Token } from "./token.ts";

function parseInterpolation(cursor: Cursor): Expr {
  const { offset, line } = cursor;
  cursor.open(Token.CloseInterpolation);
  const interpolation = new Expr(Kind.Interpolation, offset, line, "", NO_ITEMS, parseBody(cursor, false));
  cursor.close();
  return interpolation;
}

function kindOf(first: string, suffix: string): Kind {
  if (first === "~") return Kind.Sigil;
  if (first === ":") return Kind.QuotedAtom;
  if (suffix === ":") return Kind.QuotedKey;
  return first === '"' ? Kind.String : Kind.Charlist;
}

/** A string, charlist, sigil, quoted atom or quoted key. */
export function parseQuoted(cursor: Cursor): Expr {
  const { offset, line, lexer } = cursor;
  const { source, text: delimiter } = lexer;
  const closer = closerOf(delimiter);
  let parts: Expr[] = [];
  cursor.advance();
  while (!cursor.at(Token.CloseQuote)) {
    if (cursor.at(Token.OpenInterpolation)) {
      parts.push(parseInterpolation(cursor));
    } else {
      parts.push(new Expr(Kind.Text, cursor.offset, 0, unescapeCloser(source.slice(lexer.start, lexer.end), closer)));
      cursor.advance();
    }
  }
  if (isHeredoc(delimiter)) {
    const columns = source.indexOf(closer, lexer.start) - lexer.start;
    parts = parts.map((part, index) =>
      part.kind === Kind.Text ? part.with({ text: dedent(part.text, columns, index === 0) }) : part,
    );
  }

  const kind = kindOf(source[offset], lexer.text);
  const name = kind === Kind.Sigil ? source.slice(offset + 1, source.indexOf(delimiter, offset)) : "";
  const quoted = new Expr(kind, offset, line, name, parts);
  quoted.delimiter = delimiter;
  if (kind === Kind.Sigil) {
    quoted.modifiers = lexer.text;
    cursor.sigils.push(quoted);
  }
  cursor.advance();
  return quoted;
}

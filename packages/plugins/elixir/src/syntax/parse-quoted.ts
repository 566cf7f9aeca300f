import { type Expr, Kind, makeExpr, NO_ITEMS } from "./ast.ts";
import { skipBlanks } from "./characters.ts";
import type { Cursor } from "./cursor.ts";
import { parseBody } from "./parse-statements.ts";
import { closerOf, dedent, isHeredoc, unescapeCloser } from "./quotes.ts";
import { Token } from "./token.ts";

function parseInterpolation(cursor: Cursor): Expr {
  const { offset, line } = cursor;
  cursor.open(Token.CloseInterpolation);
  const interpolation = makeExpr(Kind.Interpolation, offset, line, "", NO_ITEMS, parseBody(cursor, false));
  cursor.close();
  return interpolation;
}

function kindOf(first: string, suffix: string): Kind {
  if (first === "~") return Kind.Sigil;
  if (first === ":") return Kind.QuotedAtom;
  if (suffix === ":") return Kind.QuotedKey;
  return first === '"' ? Kind.String : Kind.Charlist;
}

export function parsePlainString(cursor: Cursor): Expr {
  const { offset, line, text, plainEnd } = cursor;
  const string = makeExpr(Kind.String, offset, line, text, NO_ITEMS, undefined, plainEnd);
  string.delimiter = '"';
  cursor.advance();
  return string;
}

function dedentParts(parts: readonly Expr[], columns: number): readonly Expr[] {
  const dedented = parts.slice();
  for (let index = 0; index < parts.length; index++) {
    const { kind, offset, text } = parts[index];
    if (kind === Kind.Text) dedented[index] = makeExpr(kind, offset, 0, dedent(text, columns, index === 0));
  }
  return dedented;
}

/** A string, charlist, sigil, quoted atom or quoted key. */
export function parseQuoted(cursor: Cursor): Expr {
  const { source, offset, line, text: delimiter, waiting } = cursor;
  const closer = closerOf(delimiter);
  cursor.advance();
  while (cursor.token !== Token.CloseQuote) {
    if (cursor.token === Token.OpenInterpolation) {
      cursor.keep(parseInterpolation(cursor));
    } else {
      const { offset: start, end, plainEnd } = cursor;
      const typed = source.slice(start, end);
      cursor.keep(
        makeExpr(
          Kind.Text,
          start,
          0,
          plainEnd > 0 ? typed : unescapeCloser(typed, closer),
          NO_ITEMS,
          undefined,
          plainEnd,
        ),
      );
      cursor.advance();
    }
  }
  let parts = cursor.takeFrom(waiting);
  if (isHeredoc(delimiter)) parts = dedentParts(parts, skipBlanks(cursor.codes, cursor.offset) - cursor.offset);

  const kind = kindOf(source[offset], cursor.text);
  const name = kind === Kind.Sigil ? source.slice(offset + 1, source.indexOf(delimiter, offset)) : "";
  const quoted = makeExpr(kind, offset, line, name, parts);
  quoted.delimiter = delimiter;
  if (kind === Kind.Sigil) {
    quoted.modifiers = cursor.text;
    cursor.sigils.push(quoted);
  }
  cursor.advance();
  return quoted;
}

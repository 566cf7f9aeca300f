import { readExpression, readPrimary, readUnannotated } from "./expressions.ts";
import { readName } from "./names.ts";
import type { Reader, Rule } from "./reader.ts";
import { Token } from "./token-kinds.ts";
import { type Edge, Kind, NO_ITEMS, spanning, type Syntax, syntax } from "./tree.ts";
import { readType } from "./types.ts";

export function readTuple(reader: Reader, readItem: Rule): Syntax {
  const from = reader.edge;
  reader.advance();
  return reader.finish(Kind.Tuple, "", undefined, reader.listUntil(Token.CloseBrace, readItem), from);
}

function readListItem(reader: Reader): Syntax {
  const item = readExpression(reader);
  if (!reader.accept(Token.Bar)) return item;
  const tail = readExpression(reader);
  if (!reader.at(Token.CloseBracket)) reader.fail();
  return spanning(Kind.Cons, "|", [item, tail]);
}

export function readList(reader: Reader): Syntax {
  const from = reader.edge;
  reader.advance();
  if (reader.accept(Token.CloseBracket)) return reader.finish(Kind.List, "", undefined, NO_ITEMS, from);
  const first = readListItem(reader);
  if (reader.at(Token.DoubleBar)) return readComprehension(reader, "[", first, Token.CloseBracket, from);
  return reader.finish(Kind.List, "", undefined, reader.continueList(first, Token.CloseBracket, readListItem), from);
}

/** Starts at the brace. */
export function readMap(reader: Reader, updated: Syntax | undefined, from: Edge): Syntax {
  reader.advance();
  if (reader.accept(Token.CloseBrace)) return reader.finish(Kind.Map, "", updated, NO_ITEMS, from);
  const first = readExpression(reader);
  if (!updated && reader.at(Token.DoubleBar)) return readComprehension(reader, "#{", first, Token.CloseBrace, from);
  return reader.finish(Kind.Map, "", updated, reader.continueList(first, Token.CloseBrace, readExpression), from);
}

/** Reads `.field` or `{fields}` after a record's name. */
export function readRecord(reader: Reader, name: Syntax): Syntax {
  if (reader.accept(Token.Period)) return spanning(Kind.Joined, ".", [name, readName(reader)]);
  reader.expect(Token.OpenBrace);
  return reader.finish(Kind.Record, "", name, reader.listUntil(Token.CloseBrace, readField), name.from);
}

export function readField(reader: Reader): Syntax {
  const depth = reader.descend();
  let field = readPrimary(reader);
  if (reader.accept(Token.Match)) field = spanning(Kind.Field, "=", [field, readUnannotated(reader)]);
  if (reader.accept(Token.Annotation)) field = spanning(Kind.Binary, "::", [field, readType(reader)]);
  reader.ascend(depth);
  return field;
}

export function readBits(reader: Reader): Syntax {
  const from = reader.edge;
  reader.advance();
  if (reader.accept(Token.CloseBits)) return reader.finish(Kind.Bits, "", undefined, NO_ITEMS, from);
  const first = readSegment(reader);
  if (reader.at(Token.DoubleBar) && first.head && first.items.length === 0) {
    return readComprehension(reader, "<<", first.head, Token.CloseBits, from);
  }
  return reader.finish(Kind.Bits, "", undefined, reader.continueList(first, Token.CloseBits, readSegment), from);
}

function readSegment(reader: Reader): Syntax {
  const depth = reader.descend();
  const isSigned = reader.at(Token.Sign) || reader.at(Token.Negation);
  const value = isSigned ? readMarked(reader, Kind.Unary, readPrimary) : readPrimary(reader);
  const details: Syntax[] = [];
  if (reader.at(Token.Colon)) details.push(readMarked(reader, Kind.Prefixed, readPrimary));
  if (reader.at(Token.Slash)) details.push(readMarked(reader, Kind.Prefixed, readSegmentTypes));
  reader.ascend(depth);
  return syntax(Kind.Segment, "", value, details, value.from, (details.at(-1) ?? value).to);
}

/** The current token, and then whatever `readRest` reads. */
function readMarked(reader: Reader, kind: Kind, readRest: Rule): Syntax {
  const from = reader.edge;
  const mark = reader.text;
  reader.advance();
  const rest = readRest(reader);
  return syntax(kind, mark, undefined, [rest], from, rest.to);
}

/** `integer-little-unit:8`. */
function readSegmentTypes(reader: Reader): Syntax {
  const types: Syntax[] = [];
  do {
    const name = readPrimary(reader);
    types.push(reader.accept(Token.Colon) ? spanning(Kind.Joined, ":", [name, readPrimary(reader)]) : name);
  } while (reader.text === "-" && reader.accept(Token.Sign));
  return types.length === 1 ? types[0] : spanning(Kind.Joined, "-", types);
}

function readComprehension(reader: Reader, opener: string, template: Syntax, closer: Token, from: Edge): Syntax {
  reader.advance();
  const qualifiers = reader.continueList(readQualifier(reader), closer, readQualifier);
  return reader.finish(Kind.Comprehension, opener, template, qualifiers, from);
}

function readQualifier(reader: Reader): Syntax {
  let qualifier = readGenerator(reader);
  while (reader.accept(Token.Zip)) qualifier = spanning(Kind.Binary, "&&", [qualifier, readGenerator(reader)]);
  return qualifier;
}

/** A generator, or else a filter. */
function readGenerator(reader: Reader): Syntax {
  const pattern = readExpression(reader);
  if (!reader.at(Token.Generator)) return pattern;
  const arrow = reader.text;
  reader.advance();
  return spanning(Kind.Generator, arrow, [pattern, readExpression(reader)]);
}

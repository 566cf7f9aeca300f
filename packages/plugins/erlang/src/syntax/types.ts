import { readAtomOrVariable, readName } from "./names.ts";
import type { Reader, Rule } from "./reader.ts";
import { Token } from "./token-kinds.ts";
import { Kind, NO_ITEMS, spanning, type Syntax } from "./tree.ts";

export function readType(reader: Reader): Syntax {
  const depth = reader.descend();
  let type = readUnion(reader);
  if (reader.at(Token.Association)) type = readOperation(reader, type, readUnion);
  if (reader.at(Token.Annotation)) type = readOperation(reader, type, readType);
  reader.ascend(depth);
  return type;
}

function readOperation(reader: Reader, left: Syntax, readRight: Rule): Syntax {
  const operator = reader.text;
  reader.advance();
  return spanning(Kind.Binary, operator, [left, readRight(reader)]);
}

function readUnion(reader: Reader): Syntax {
  const first = readRange(reader);
  return reader.at(Token.Bar) ? continueUnion(reader, first, readRange) : first;
}

export function continueUnion(reader: Reader, first: Syntax, readMember: Rule): Syntax {
  const members = [first];
  while (reader.accept(Token.Bar)) members.push(readMember(reader));
  // `a | (b | c)` is `a | b | c`.
  const last = members[members.length - 1];
  return spanning(Kind.Union, "|", last.kind === Kind.Union ? members.slice(0, -1).concat(last.items) : members);
}

function readRange(reader: Reader): Syntax {
  const low = readSum(reader);
  return reader.accept(Token.Range) ? spanning(Kind.Joined, "..", [low, readSum(reader)]) : low;
}

function readSum(reader: Reader): Syntax {
  let sum = readProduct(reader);
  while (reader.at(Token.Sign) || reader.at(Token.Additive)) sum = readOperation(reader, sum, readProduct);
  return sum;
}

function readProduct(reader: Reader): Syntax {
  let product = readPrimary(reader);
  while (reader.at(Token.Multiplicative) || reader.at(Token.Slash))
    product = readOperation(reader, product, readPrimary);
  return product;
}

function readPrimary(reader: Reader): Syntax {
  const from = reader.edge;
  switch (reader.token) {
    case Token.Integer:
      return reader.leaf(Kind.Integer);
    case Token.Character:
      return reader.leaf(Kind.Character);
    case Token.Ellipsis:
      return reader.leaf(Kind.Word);
    case Token.Sign:
    case Token.Negation: {
      const depth = reader.descend();
      const { text } = reader;
      reader.advance();
      const operand = readPrimary(reader);
      reader.ascend(depth);
      return reader.finish(Kind.Unary, text, undefined, [operand], from);
    }
    case Token.OpenParen:
      return reader.parenthesized(readType);
    case Token.OpenBrace:
      reader.advance();
      return reader.finish(Kind.Tuple, "", undefined, reader.listUntil(Token.CloseBrace, readType), from);
    case Token.OpenBracket:
      reader.advance();
      return reader.finish(Kind.List, "", undefined, reader.listUntil(Token.CloseBracket, readType), from);
    case Token.OpenBits:
      reader.advance();
      return reader.finish(Kind.Bits, "", undefined, reader.listUntil(Token.CloseBits, readSegmentType), from);
    case Token.Hash:
      return readMapOrRecordType(reader);
    case Token.Fun:
      return readFunType(reader);
    default:
      return readNamedType(reader);
  }
}

function readNamedType(reader: Reader): Syntax {
  let name = readName(reader);
  if (reader.accept(Token.Colon)) name = spanning(Kind.Joined, ":", [name, readName(reader)]);
  if (!reader.at(Token.OpenParen)) return name.kind === Kind.Joined ? reader.fail() : name;
  return reader.call(name.kind === Kind.Macro ? Kind.MacroCall : Kind.Call, name, readType);
}

/** `_:8` or `_:_*8`. */
function readSegmentType(reader: Reader): Syntax {
  const value = readAtomOrVariable(reader);
  const colon = reader.edge;
  reader.expect(Token.Colon);
  let size = readType(reader);
  if (size.text === "*" && reader.tokens.textOf(size.items[0]) === "_" && !size.parenthesized)
    size = spanning(Kind.Joined, "*", size.items);
  return reader.finish(
    Kind.Segment,
    "",
    value,
    [reader.finish(Kind.Prefixed, ":", undefined, [size], colon)],
    value.from,
  );
}

function readMapOrRecordType(reader: Reader): Syntax {
  const from = reader.edge;
  reader.advance();
  const name = reader.at(Token.OpenBrace)
    ? undefined
    : reader.finish(Kind.Prefixed, "#", undefined, [readName(reader)], from);
  reader.expect(Token.OpenBrace);
  return reader.finish(name ? Kind.Record : Kind.Map, "", name, reader.listUntil(Token.CloseBrace, readType), from);
}

export function readArgumentTypes(reader: Reader): Syntax {
  const from = reader.edge;
  reader.expect(Token.OpenParen);
  return reader.finish(Kind.Arguments, "", undefined, reader.listUntil(Token.CloseParen, readType), from);
}

function readFunType(reader: Reader): Syntax {
  const from = reader.edge;
  reader.advance();
  reader.expect(Token.OpenParen);
  if (reader.accept(Token.CloseParen)) return reader.finish(Kind.Word, "fun()", undefined, NO_ITEMS, from);
  const parameters = readArgumentTypes(reader);
  reader.expect(Token.Arrow);
  const result = readType(reader);
  reader.expect(Token.CloseParen);
  return reader.finish(Kind.FunType, "", parameters, [result], from);
}

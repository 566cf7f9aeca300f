import { readBlock, readFun, readGuard } from "./blocks.ts";
import { readBits, readList, readMap, readRecord, readTuple } from "./collections.ts";
import { isName, readAtom, readMacroName, readName } from "./names.ts";
import type { Reader, Rule } from "./reader.ts";
import { Token } from "./token-kinds.ts";
import { Kind, NO_ITEMS, spanning, type Syntax, syntax } from "./tree.ts";
import { continueUnion, readType } from "./types.ts";

/**
 * How tightly an operator binds. These are erlfmt's levels, since they decide where lines break. They differ from
 * the compiler's in that `=>`, `:=` and `?=` bind tightest, which changes the order of no token.
 */
const enum Level {
  None,
  Annotation,
  Match,
  OrElse,
  AndAlso,
  Comparison,
  List,
  Sum,
  Product,
  Association,
  Prefix,
}

const LEVELS = new Uint8Array(256);
LEVELS[Token.Annotation] = Level.Annotation;
LEVELS[Token.Match] = LEVELS[Token.Send] = Level.Match;
LEVELS[Token.OrElse] = Level.OrElse;
LEVELS[Token.AndAlso] = Level.AndAlso;
LEVELS[Token.Comparison] = Level.Comparison;
LEVELS[Token.ListOperator] = Level.List;
LEVELS[Token.Sign] = LEVELS[Token.Additive] = Level.Sum;
LEVELS[Token.Slash] = LEVELS[Token.Multiplicative] = Level.Product;
LEVELS[Token.Association] = LEVELS[Token.MaybeMatch] = Level.Association;

const levelOf = (token: Token): Level => LEVELS[token];

/** The tokens that can make more of the name or literal before them. */
const EXTENDS = new Uint8Array(256);
for (const token of [
  Token.OpenParen,
  Token.Colon,
  Token.Hash,
  Token.Question,
  Token.Variable,
  Token.String,
  Token.Sigil,
])
  EXTENDS[token] = 1;

export const readExpression = (reader: Reader): Syntax => readFrom(reader, Level.Annotation);

/** An expression that leaves a following `::` to the caller. */
export const readUnannotated = (reader: Reader): Syntax => readFrom(reader, Level.Match);

/** Reads an expression whose operators are all of level `lowest` or tighter. */
function readFrom(reader: Reader, lowest: Level): Syntax {
  const depth = reader.descend();
  const { token } = reader;
  let left: Syntax;
  // Most operands are one token. Those tokens come in the order of their kinds.
  if (token >= Token.Atom && token <= Token.String && EXTENDS[reader.ahead(1)] === 0)
    left = reader.leaf(Kind.Atom + token - Token.Atom);
  else if (token === Token.Sign || token === Token.Negation || token === Token.Catch) left = readUnary(reader);
  else left = readPostfix(reader);
  if (LEVELS[reader.token] >= lowest) left = readOperations(reader, left, lowest);
  reader.ascend(depth);
  return left;
}

function readOperations(reader: Reader, first: Syntax, lowest: Level): Syntax {
  let left = first;
  for (let level = levelOf(reader.token); level >= lowest; level = levelOf(reader.token)) {
    const operator = reader.text;
    reader.advance();
    const right = level === Level.Annotation ? readType(reader) : readRight(reader, operator, level);
    left = spanning(Kind.Binary, operator, [left, right]);
    // A run of one operator is laid out from the left, whichever way it associates.
    const associatesRight = level === Level.List || operator === "!";
    if (associatesRight && levelOf(reader.token) === level && reader.text !== operator) {
      left = continueToTheRight(reader, left);
    }
  }
  return left;
}

/** Where the operator changes, a run associates as it should: `a ++ b` followed by `-- c` is `a ++ (b -- c)`. */
function continueToTheRight(reader: Reader, run: Syntax): Syntax {
  const operator = reader.text;
  const level = levelOf(reader.token);
  reader.advance();
  const right = spanning(Kind.Binary, operator, [run.items[1], readFrom(reader, level)]);
  return spanning(Kind.Binary, run.text, [run.items[0], right]);
}

const readRight = (reader: Reader, operator: string, level: Level): Syntax =>
  readFrom(reader, operator === "=" ? level : level + 1);

function readUnary(reader: Reader): Syntax {
  const { token } = reader;
  const from = reader.edge;
  const operator = reader.text;
  reader.advance();
  const operand = readFrom(reader, token === Token.Catch ? Level.Match : Level.Prefix);
  return syntax(Kind.Unary, operator, undefined, [operand], from, operand.to);
}

/** A primary expression, with the calls, module prefixes, and record and map operations that follow it. */
function readPostfix(reader: Reader): Syntax {
  const { token } = reader;
  if (token === Token.Hash) return readRecordsAndMaps(reader, undefined);
  let node = token === Token.Atom ? reader.leaf(Kind.Atom) : readPrimary(reader);
  const next = reader.token;
  if (next === Token.Hash || next === Token.Question || (token !== Token.Atom && atMacroRecord(reader, node)))
    return readRecordsAndMaps(reader, node);
  if (next === Token.Colon) node = readQualified(reader, node);
  return reader.token === Token.OpenParen ? reader.call(Kind.Call, node, readExpression) : node;
}

function readQualified(reader: Reader, module: Syntax): Syntax {
  reader.advance();
  const names = [module, readPrimary(reader)];
  while (reader.accept(Token.Colon)) names.push(readPrimary(reader));
  return spanning(Kind.Joined, ":", names);
}

/** `?RECORD{…}` or `?RECORD.field`, where the macro stands for `#name`. */
const atMacroRecord = (reader: Reader, node: Syntax): boolean =>
  node.kind === Kind.Macro && (reader.at(Token.OpenBrace) || reader.at(Token.Period));

function readRecordsAndMaps(reader: Reader, first: Syntax | undefined): Syntax {
  const depth = reader.descend();
  let node = first && atMacroRecord(reader, first) ? readRecord(reader, first) : first;
  // Printed without its space, `2 #{}` would start a number in base 2.
  if (node?.kind === Kind.Integer) node.parenthesized = true;
  while (!node || reader.at(Token.Hash) || reader.at(Token.Question)) {
    reader.descend();
    const from = reader.edge;
    const hasHash = reader.accept(Token.Hash);
    if (reader.at(Token.OpenBrace)) {
      node = readMap(reader, node, node ? node.from : from);
      continue;
    }
    const name = readName(reader);
    if (!node && reader.text === "<") {
      node = readPrinted(reader, `#${reader.tokens.textOf(name)}`);
      continue;
    }
    const marked = hasHash ? reader.finish(Kind.Prefixed, "#", undefined, [name], from) : name;
    node = readRecord(reader, node ? spanning(Kind.Joined, "", [node, marked]) : marked);
  }
  reader.ascend(depth);
  return node;
}

/** A pid, port or reference as the shell prints it: `<0.1.2>`, `#Port<0.1>`. */
function readPrinted(reader: Reader, prefix: string): Syntax {
  const from = reader.edge;
  let text = `${prefix}<`;
  reader.advance();
  if (!reader.at(Token.Float)) reader.fail();
  text += reader.leaf(Kind.Float, reader.text).text;
  if (reader.accept(Token.Period)) {
    if (!reader.at(Token.Float) && !reader.at(Token.Integer)) reader.fail();
    text += `.${reader.leaf(Kind.Float, reader.text).text}`;
  }
  if (reader.text !== ">") reader.fail();
  reader.advance();
  return reader.finish(Kind.Word, `${text}>`, undefined, NO_ITEMS, from);
}

const readOther: Rule = (reader) => (reader.text === "<" ? readPrinted(reader, "") : readAtom(reader));

// As cases of a switch, each of the rarer tokens would have the engine compile that switch anew when it first came up.
const PRIMARIES = Array.from({ length: Token.Negation + 1 }, () => readOther);
PRIMARIES[Token.Atom] = (reader) => reader.leaf(Kind.Atom);
PRIMARIES[Token.Variable] = PRIMARIES[Token.String] = PRIMARIES[Token.Question] = readStrings;
PRIMARIES[Token.Integer] = (reader) => reader.leaf(Kind.Integer);
PRIMARIES[Token.Float] = (reader) => reader.leaf(Kind.Float);
PRIMARIES[Token.Character] = (reader) => reader.leaf(Kind.Character);
PRIMARIES[Token.Sigil] = (reader) => (reader.text.startsWith("~") ? reader.leaf(Kind.Sigil) : readStrings(reader));
PRIMARIES[Token.OpenParen] = (reader) => reader.parenthesized(readExpression);
PRIMARIES[Token.OpenBrace] = (reader) => readTuple(reader, readExpression);
PRIMARIES[Token.OpenBracket] = (reader) => readList(reader);
PRIMARIES[Token.OpenBits] = (reader) => readBits(reader);
PRIMARIES[Token.Fun] = (reader) => readFun(reader);
PRIMARIES[Token.Maybe] = (reader) => (reader.hasMaybe ? readBlock(reader) : readAtom(reader));
for (const token of [Token.Begin, Token.Case, Token.If, Token.Receive, Token.Try])
  PRIMARIES[token] = (reader) => readBlock(reader);

export const readPrimary = (reader: Reader): Syntax => PRIMARIES[reader.token](reader);

function readStringPart(reader: Reader): Syntax {
  if (reader.at(Token.Variable)) return reader.leaf(Kind.Variable);
  if (reader.at(Token.Question)) return readMacro(reader);
  return reader.leaf(reader.at(Token.String) ? Kind.String : Kind.Sigil);
}

function atStringPart(reader: Reader): boolean {
  const { token } = reader;
  if (token === Token.Question) return !atRecordMacro(reader);
  return token === Token.String || token === Token.Variable || (token === Token.Sigil && !reader.text.startsWith("~"));
}

/** Whether the macro ahead is followed by a record's fields, as in `State?RECORD.field`. */
function atRecordMacro(reader: Reader): boolean {
  const follower = reader.ahead(2);
  return (follower === Token.OpenBrace || follower === Token.Period) && isName(reader.ahead(1));
}

/** One string, variable or macro, or several side by side. */
function readStrings(reader: Reader): Syntax {
  const first = readStringPart(reader);
  if (!atStringPart(reader)) return first;
  const parts = [first];
  do parts.push(readStringPart(reader));
  while (atStringPart(reader));
  return spanning(Kind.Strings, "", parts);
}

export function readMacro(reader: Reader): Syntax {
  const name = readMacroName(reader);
  if (name.kind !== Kind.Macro || !reader.at(Token.OpenParen)) return name;
  return reader.call(Kind.MacroCall, name, readMacroArgument);
}

function readMacroArgument(reader: Reader): Syntax {
  const first = readExpression(reader);
  if (reader.at(Token.Bar)) return continueUnion(reader, first, readExpression);
  return reader.accept(Token.When) ? readGuarded(reader, first, false) : first;
}

/** What follows the `when` of `Pattern when Guard`, outside a clause. */
export function readGuarded(reader: Reader, pattern: Syntax, takesCommas: boolean): Syntax {
  const guard = readGuard(reader, takesCommas);
  // In a macro's argument, erlfmt gives a guard that is all in parentheses two pairs, however many it had.
  if (!takesCommas && guard.items.length === 1) guard.parenthesized = guard.items[0].parenthesized;
  const guarded = syntax(Kind.Guarded, "", pattern, NO_ITEMS, pattern.from, guard.to);
  guarded.guard = guard;
  return guarded;
}

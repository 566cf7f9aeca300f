import { readExpression, readMacro } from "./expressions.ts";
import { readAtomOrVariable, readName } from "./names.ts";
import type { Reader, Rule } from "./reader.ts";
import { Token } from "./token-kinds.ts";
import { type Edge, Kind, lastOf, NO_ITEMS, spanning, type Syntax, syntax } from "./tree.ts";

/** Whether nothing more of a series can follow, which makes a comma or semicolon before it a spare one. */
function atSeriesEnd(reader: Reader): boolean {
  switch (reader.token) {
    case Token.End:
    case Token.Of:
    case Token.After:
    case Token.Arrow:
    case Token.Semicolon:
    case Token.Stop:
      return true;
    case Token.Else:
      return reader.hasMaybe;
    default:
      return false;
  }
}

export function readSeries(reader: Reader, separator: Token, readItem: Rule): Syntax[] {
  const first = readItem(reader);
  if (!reader.accept(separator) || atSeriesEnd(reader)) return [first];
  const items = [first, readItem(reader)];
  while (reader.accept(separator) && !atSeriesEnd(reader)) items.push(readItem(reader));
  return items;
}

export const readBody = (reader: Reader): Syntax[] => readSeries(reader, Token.Comma, readExpression);

const readConjunction = (reader: Reader): Syntax => spanning(Kind.Guards, ",", readBody(reader));

/** In a macro's argument, a comma ends the guard. */
export const readGuard = (reader: Reader, takesCommas: boolean = true): Syntax =>
  spanning(Kind.Guards, ";", readSeries(reader, Token.Semicolon, takesCommas ? readConjunction : readExpression));

function finishClause(reader: Reader, head: Syntax | undefined, guard: Syntax | undefined, from: Edge): Syntax {
  reader.expect(Token.Arrow);
  const body = readBody(reader);
  const clause = syntax(Kind.Clause, "", head, body, from, lastOf(body).to);
  clause.guard = guard;
  return clause;
}

/** Reads what follows a clause's head. A macro alone stands for whole clauses. */
export function continueClause(reader: Reader, head: Syntax): Syntax {
  const isMacro = head.kind === Kind.Macro || head.kind === Kind.MacroCall;
  if (isMacro && !reader.at(Token.When) && !reader.at(Token.Arrow)) return head;
  return finishClause(reader, head, reader.accept(Token.When) ? readGuard(reader) : undefined, head.from);
}

const readCaseClause = (reader: Reader): Syntax => continueClause(reader, readExpression(reader));

function readIfClause(reader: Reader): Syntax {
  const guard = readGuard(reader);
  return finishClause(reader, undefined, guard, guard.from);
}

/** `Pattern = Name:Stack` reads as a match with `Name:Stack`. This takes the stack back out. */
function splitOffStack(pattern: Syntax): readonly Syntax[] {
  if (pattern.parenthesized) return [pattern];
  if (pattern.kind === Kind.Joined && pattern.text === ":") return pattern.items;
  if (pattern.kind !== Kind.Binary) return [pattern];
  const [right, ...stack] = splitOffStack(pattern.items[1]);
  return [spanning(Kind.Binary, pattern.text, [pattern.items[0], right]), ...stack];
}

/** `Class:Pattern:Stack`, where the colons bind more loosely than anything in the pattern. */
function readCatchClause(reader: Reader): Syntax {
  const hasClass = reader.ahead(reader.at(Token.Question) ? 2 : 1) === Token.Colon;
  if (!hasClass) return readCaseClause(reader);
  const parts = [readName(reader)];
  while (reader.accept(Token.Colon)) parts.push(...splitOffStack(readExpression(reader)));
  return continueClause(reader, spanning(Kind.Joined, ":", parts));
}

function readFunClause(reader: Reader): Syntax {
  const from = reader.edge;
  const name = reader.at(Token.Variable) ? readAtomOrVariable(reader) : undefined;
  reader.expect(Token.OpenParen);
  const parameters = reader.listUntil(Token.CloseParen, readExpression);
  return continueClause(reader, reader.finish(name ? Kind.Call : Kind.Arguments, "", name, parameters, from));
}

function readFunctionPart(reader: Reader): Syntax {
  if (reader.at(Token.Integer)) return reader.leaf(Kind.Integer);
  return reader.at(Token.Question) ? readMacro(reader) : readAtomOrVariable(reader);
}

const atNamedClause = (reader: Reader): boolean => reader.at(Token.Variable) && reader.ahead(1) === Token.OpenParen;

export function readFun(reader: Reader): Syntax {
  const from = reader.edge;
  reader.advance();
  if (reader.at(Token.End) || reader.at(Token.OpenParen) || atNamedClause(reader)) {
    const clauses = reader.at(Token.End) ? NO_ITEMS : readSeries(reader, Token.Semicolon, readFunClause);
    reader.expect(Token.End);
    return reader.finish(Kind.Fun, "", undefined, clauses, from);
  }
  let name = readFunctionPart(reader);
  if (reader.accept(Token.Colon)) name = spanning(Kind.Joined, ":", [name, readFunctionPart(reader)]);
  reader.expect(Token.Slash);
  return reader.finish(
    Kind.Prefixed,
    "fun ",
    undefined,
    [spanning(Kind.Joined, "/", [name, readFunctionPart(reader)])],
    from,
  );
}

/** Reads a keyword and its expressions, or with `readClause` its clauses. The section lasts until the next keyword. */
function readSection(reader: Reader, readClause?: Rule): Syntax {
  const from = reader.edge;
  const keyword = reader.text;
  reader.advance();
  let items = NO_ITEMS;
  if (!reader.at(Token.End) && !reader.at(Token.After)) {
    items = readClause ? readSeries(reader, Token.Semicolon, readClause) : readBody(reader);
  }
  return syntax(readClause ? Kind.Clauses : Kind.Body, keyword, undefined, items, from, reader.edge);
}

function readTimeout(reader: Reader): Syntax {
  const from = reader.edge;
  reader.advance();
  const time = readExpression(reader);
  reader.expect(Token.Arrow);
  return syntax(Kind.Timeout, "after", time, readBody(reader), from, reader.edge);
}

function readSections(reader: Reader): Syntax[] {
  const opener = reader.token;
  if (opener === Token.If) return [readSection(reader, readIfClause)];
  if (opener === Token.Receive) {
    const clauses = readSection(reader, readCaseClause);
    return reader.at(Token.After) ? [clauses, readTimeout(reader)] : [clauses];
  }
  const sections = [readSection(reader)];
  if (opener === Token.Maybe && reader.at(Token.Else)) sections.push(readSection(reader, readCaseClause));
  if (opener === Token.Case && (!reader.at(Token.Of) || sections[0].items.length !== 1)) reader.fail();
  if (opener !== Token.Case && opener !== Token.Try) return sections;
  if (reader.at(Token.Of)) sections.push(readSection(reader, readCaseClause));
  if (opener === Token.Case) return sections;
  if (!reader.at(Token.Catch) && !reader.at(Token.After)) reader.fail();
  if (reader.at(Token.Catch)) sections.push(readSection(reader, readCatchClause));
  if (reader.at(Token.After)) sections.push(readSection(reader));
  return sections;
}

export function readBlock(reader: Reader): Syntax {
  const from = reader.edge;
  const keyword = reader.text;
  const sections = readSections(reader);
  reader.expect(Token.End);
  return reader.finish(Kind.Block, keyword, undefined, sections, from);
}

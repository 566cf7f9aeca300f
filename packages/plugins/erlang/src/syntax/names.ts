import type { Reader } from "./reader.ts";
import { Token } from "./token-kinds.ts";
import { Kind, NO_ITEMS, type Syntax } from "./tree.ts";

export const isAtom = (token: Token): boolean => token === Token.Atom || token === Token.Maybe || token === Token.Else;

export const isName = (token: Token): boolean => token === Token.Variable || isAtom(token);

/** A bare `maybe` or `else` gets quotes, with which it is an atom in every release. */
export function readAtom(reader: Reader): Syntax {
  if (!isAtom(reader.token)) reader.fail();
  return reader.leaf(Kind.Atom, reader.at(Token.Atom) ? "" : `'${reader.text}'`);
}

export const readAtomOrVariable = (reader: Reader): Syntax =>
  reader.at(Token.Variable) ? reader.leaf(Kind.Variable) : readAtom(reader);

/** `?NAME` or `??NAME`, without any arguments. */
export function readMacroName(reader: Reader): Syntax {
  const from = reader.edge;
  reader.expect(Token.Question);
  const quotes = reader.accept(Token.Question);
  const text = reader.tokens.textOf(readAtomOrVariable(reader));
  return reader.finish(quotes ? Kind.Word : Kind.Macro, (quotes ? "??" : "?") + text, undefined, NO_ITEMS, from);
}

/** What can name a record, a field or a function. */
export const readName = (reader: Reader): Syntax =>
  reader.at(Token.Question) ? readMacroName(reader) : readAtomOrVariable(reader);

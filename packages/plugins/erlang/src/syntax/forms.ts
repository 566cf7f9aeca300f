import { continueClause, readBody, readGuard, readSeries } from "./blocks.ts";
import { readField, readTuple } from "./collections.ts";
import { readExpression, readGuarded, readMacro } from "./expressions.ts";
import { isAtom, readAtom, readAtomOrVariable, readName } from "./names.ts";
import { Reader, type Rule, Unparsable } from "./reader.ts";
import type { Form } from "./scanner.ts";
import { Token } from "./token-kinds.ts";
import { type Edge, Kind, NO_ITEMS, spanning, type Syntax, syntax } from "./tree.ts";
import { readArgumentTypes, readType } from "./types.ts";

export const TYPE_ATTRIBUTES: ReadonlySet<string> = new Set(["type", "opaque", "nominal"]);

// A full collection that finds no reader alive makes the engine drop the compiled code of every rule.
const READER = new Reader();

const atFormEnd = (reader: Reader): boolean => reader.at(Token.Stop) || reader.at(Token.EndOfText);

/** A tree, or else the failure that got further. */
const betterOf = (failure: Unparsable, other: Syntax | Unparsable): Syntax | Unparsable =>
  other instanceof Unparsable && other.offset <= failure.offset ? failure : other;

/** Reads by the first of the rules that applies. Where none does, the one that got furthest says why. */
function attemptEach(reader: Reader, rules: readonly Rule[]): Syntax | Unparsable {
  let best = reader.attempt(rules[0]);
  for (let index = 1; index < rules.length && best instanceof Unparsable; index++)
    best = betterOf(best, reader.attempt(rules[index]));
  return best;
}

function readFirstOf(reader: Reader, rules: readonly Rule[]): Syntax {
  const result = attemptEach(reader, rules);
  if (result instanceof Unparsable) throw result;
  return result;
}

/** The rule, where nothing of the form may be left after it. */
const toFormEnd =
  (rule: Rule): Rule =>
  (reader) => {
    const node = rule(reader);
    return atFormEnd(reader) ? node : reader.fail();
  };

const inParentheses =
  (rule: Rule): Rule =>
  (reader) => {
    reader.expect(Token.OpenParen);
    const node = rule(reader);
    reader.expect(Token.CloseParen);
    return node;
  };

const withoutMaybe =
  <Result>(rule: (reader: Reader) => Result) =>
  (reader: Reader): Result => {
    const { hasMaybe } = reader;
    reader.hasMaybe = false;
    try {
      return rule(reader);
    } finally {
      reader.hasMaybe = hasMaybe;
    }
  };

const readMaybeInParentheses = (reader: Reader, rule: Rule): Syntax =>
  (reader.at(Token.OpenParen) ? inParentheses(rule) : rule)(reader);

function readFunctionHead(reader: Reader): Syntax {
  const name = reader.at(Token.Question) ? readMacro(reader) : readAtomOrVariable(reader);
  if (reader.at(Token.OpenParen)) return reader.call(Kind.Call, name, readExpression);
  return name.kind === Kind.Macro || name.kind === Kind.MacroCall ? name : reader.fail();
}

const readFunctionClause: Rule = (reader) => continueClause(reader, readFunctionHead(reader));

const readFunction: Rule = (reader) =>
  spanning(Kind.Function, "", readSeries(reader, Token.Semicolon, readFunctionClause));

const readTerms: Rule = (reader) => spanning(Kind.Terms, "", readBody(reader));

function readSignature(reader: Reader): Syntax {
  const parameters = readArgumentTypes(reader);
  reader.expect(Token.Arrow);
  const result = readType(reader);
  const guard = reader.accept(Token.When)
    ? spanning(Kind.Guards, ",", readSeries(reader, Token.Comma, readType))
    : undefined;
  const signature = syntax(Kind.Signature, "", parameters, [result], parameters.from, (guard ?? result).to);
  signature.guard = guard;
  return signature;
}

function readSpec(reader: Reader, keyword: string, from: Edge): Syntax {
  let name = readName(reader);
  if (reader.accept(Token.Colon)) name = spanning(Kind.Joined, ":", [name, readName(reader)]);
  return reader.finish(Kind.Spec, keyword, name, readSeries(reader, Token.Semicolon, readSignature), from);
}

function readMacroExpressions(reader: Reader): Syntax {
  const guard = readGuard(reader);
  const only = guard.items.length === 1 && guard.items[0].items.length === 1 ? guard.items[0].items[0] : undefined;
  return only && reader.accept(Token.When) ? readGuarded(reader, only, true) : (only ?? guard);
}

function readRecordName(reader: Reader): Syntax {
  const from = reader.edge;
  reader.expect(Token.Hash);
  return reader.finish(Kind.Prefixed, "#", undefined, [readAtom(reader)], from);
}

function readEmptyArguments(reader: Reader): Syntax {
  const parameters = readArgumentTypes(reader);
  return parameters.items.length === 0 ? parameters : reader.fail();
}

// A comma or semicolon at the end of a macro's body is part of what it expands to, so these rules allow none.
const MACRO_BODIES = [
  readMacroExpressions,
  // Before it is taken for a type, since that is how it reads once the atom has its quotes.
  withoutMaybe(readMacroExpressions),
  readType,
  readFunctionClause,
  readRecordName,
  readEmptyArguments,
].map((rule): Rule => (reader) => {
  const body = rule(reader);
  return reader.at(Token.CloseParen) ? body : reader.fail();
});

const readParameter: Rule = (reader) => (reader.at(Token.Variable) ? readName(reader) : reader.fail());

function readDefinition(reader: Reader): Syntax[] {
  reader.expect(Token.OpenParen);
  let head = readAtomOrVariable(reader);
  if (reader.at(Token.OpenParen)) head = reader.call(Kind.Call, head, readParameter);
  reader.expect(Token.Comma);
  const parts = reader.at(Token.CloseParen) ? [head] : [head, readFirstOf(reader, MACRO_BODIES)];
  reader.expect(Token.CloseParen);
  return parts;
}

function readArguments(reader: Reader, readArgument: Rule): Syntax {
  const from = reader.edge;
  const enclosed: Rule = () => {
    reader.expect(Token.OpenParen);
    return reader.finish(Kind.Arguments, "", undefined, reader.listUntil(Token.CloseParen, readArgument), from);
  };
  const bare: Rule = () => spanning(Kind.Arguments, "", readSeries(reader, Token.Comma, readArgument));
  return readFirstOf(reader, [toFormEnd(enclosed), bare]);
}

const readRecordPart: Rule = (reader) => (reader.at(Token.OpenBrace) ? readTuple(reader, readField) : readName(reader));

function readAttribute(reader: Reader): Syntax {
  const from = reader.edge;
  reader.advance();
  const name = reader.at(Token.If) || isAtom(reader.token) ? reader.leaf(Kind.Atom, reader.text) : reader.fail();
  const finish = (parenthesis: string, items: readonly Syntax[]): Syntax =>
    syntax(Kind.Attribute, parenthesis, name, items, from, reader.at(Token.Stop) ? reader.edge : reader.edge - 1);
  if (name.text === "spec" || name.text === "callback") {
    return readMaybeInParentheses(reader, () => readSpec(reader, name.text, from));
  }
  if (TYPE_ATTRIBUTES.has(name.text)) return finish("", [readMaybeInParentheses(reader, readType)]);
  if (name.text === "define") return finish("(", readDefinition(reader));
  if (atFormEnd(reader)) return finish("", NO_ITEMS);
  const { items } = readArguments(reader, name.text === "record" ? readRecordPart : readExpression);
  if (items.length === 1) items[0].parenthesized = false;
  const isDocumentation = (name.text === "doc" || name.text === "moduledoc") && items.length === 1;
  return finish(isDocumentation ? "" : "(", items);
}

const ATTRIBUTE = [toFormEnd(readAttribute)];
const FUNCTION_OR_TERMS = [toFormEnd(readFunction), toFormEnd(readTerms)];
const TERMS_OR_FUNCTION = FUNCTION_OR_TERMS.toReversed();

const atAttribute = (reader: Reader): boolean =>
  reader.at(Token.Sign) && reader.text === "-" && (isAtom(reader.ahead(1)) || reader.ahead(1) === Token.If);

function attemptForm(reader: Reader): Syntax | Unparsable {
  if (atAttribute(reader)) return attemptEach(reader, ATTRIBUTE);
  return attemptEach(reader, reader.at(Token.Atom) ? FUNCTION_OR_TERMS : TERMS_OR_FUNCTION);
}

const attemptOlderForm = withoutMaybe(attemptForm);

function mentionsMaybe({ tokens, from, to }: Form): boolean {
  for (let edge = from; edge < to; edge += 2)
    if (tokens.kinds[edge] === Token.Maybe || tokens.kinds[edge] === Token.Else) return true;
  return false;
}

/**
 * The form's tree, or why it has none. Undefined where it has no code, as for the comments at the end of a file.
 * The result depends on the tokens alone, not on their lines. Throws a `SourceError` past the limits.
 */
export function parseForm(form: Form): Syntax | Unparsable | undefined {
  const reader = READER;
  reader.startAt(form.tokens, form.from);
  if (reader.at(Token.EndOfText)) return undefined;
  if (reader.at(Token.Stop)) return reader.unexpected();
  const result = attemptForm(reader);
  return result instanceof Unparsable && mentionsMaybe(form) ? betterOf(result, attemptOlderForm(reader)) : result;
}

export function treeOf(form: Form): Syntax | undefined {
  const result = parseForm(form);
  return result instanceof Unparsable ? undefined : result;
}

// A short cut for speed. Most of a file is expressions that stand on one line and stay there, and for those the text
// alone is much cheaper than the text with all its marks. Each function gives up on anything but the plain cases.
import { Char } from "@dotfmt/text";
import { capturedFunction, type Expr, isModule, isNegation, Kind } from "../syntax/ast.ts";
import { operatorNamed } from "../syntax/operators.ts";
import { closerOf, escapeCloser } from "../syntax/quotes.ts";
import { argumentPosition } from "./arguments.ts";
import { printCallName, printLeaf } from "./literals.ts";
import { goesWithoutParentheses } from "./locals.ts";
import { isEnclosedOperand, isOperation, Side } from "./parentheses.ts";
import { joinsAmpersand } from "./prefixes.ts";
import { operandPosition, Position, type Printer } from "./printer.ts";

/** Past this length a text is unlikely to fit, and not worth finishing. */
const MOST_LENGTH = 250;
/** What does not fit is spelled again for each level of it, so the levels have to be few. */
const MOST_HEIGHT = 16;

/** Starts a text of its own, if a part may be printed later, when the state is back to what it was at the start. */
function begin(printer: Printer): boolean {
  if (printer.operandIndent !== 2 || printer.forcesDoBlocks) return false;
  printer.flush();
  return true;
}

function giveUp(printer: Printer): false {
  printer.discard();
  return false;
}

/** Writes any prefix and `expr`, for the caller to make a shortcut of; or writes nothing and gives false. */
export function spellOneLine(printer: Printer, prefix: string, expr: Expr, position: Position): boolean {
  // Within one line there is no comment to place and no line break to keep.
  if (expr.firstLine !== expr.lastLine || expr.height > MOST_HEIGHT || !begin(printer)) return false;
  if (prefix !== "") printer.writeWord(prefix);
  return spell(printer, expr, position) || giveUp(printer);
}

/** As `spellOneLine`, for the arguments of a call with a block, and its `do`. */
export function spellBlockOpening(printer: Printer, { items, line, closeLine }: Expr, isBare: boolean): boolean {
  const count = items.length - 1;
  if (closeLine > line || items[count - 1].lastLine !== line) return false;
  for (let index = 0; index < count; index++) if (items[index].height > MOST_HEIGHT) return false;
  if (!begin(printer)) return false;
  if (!spellArguments(printer, items, count, isBare)) return giveUp(printer);
  printer.write(" do");
  return true;
}

/** As `spellOneLine`, for the patterns of a clause and its arrow. */
export function spellHead(printer: Printer, patterns: Expr): boolean {
  const { kind, firstLine, lastLine, height } = patterns;
  if (kind !== Kind.Patterns || firstLine !== lastLine || height > MOST_HEIGHT) return false;
  if (printer.comments.nextLine <= lastLine || !printer.keepsNewlines || !begin(printer)) return false;
  if (!spellItems(printer, patterns.items, patterns.items.length, Position.BareArgument)) return giveUp(printer);
  printer.write(" ->");
  return true;
}

function spell(printer: Printer, expr: Expr, position: Position): boolean {
  const { kind, plainEnd } = expr;
  if (plainEnd > 0 && kind < Kind.LocalCall && expr.head === undefined) {
    printer.copy(expr.offset, plainEnd);
    return true;
  }
  return expr.closeLine <= expr.line && SPELLERS[kind](printer, expr, position);
}

function spellItems(printer: Printer, items: readonly Expr[], count: number, position: Position): boolean {
  for (let index = 0; index < count; index++) {
    if (index > 0) {
      printer.writeChar(Char.Comma);
      printer.writeChar(Char.Space);
      if (printer.width > MOST_LENGTH) return false;
    }
    if (!spell(printer, items[index], position)) return false;
  }
  return true;
}

function spellBetween(printer: Printer, opener: Char, items: readonly Expr[], closer: Char): boolean {
  printer.writeChar(opener);
  if (!spellItems(printer, items, items.length, Position.Argument)) return false;
  printer.writeChar(closer);
  return true;
}

function spellLeaf(printer: Printer, leaf: Expr): boolean {
  if (leaf.head !== undefined) return false;
  printLeaf(printer, leaf);
  return true;
}

const spellList = (printer: Printer, { items }: Expr): boolean =>
  spellBetween(printer, Char.OpenBracket, items, Char.CloseBracket);
const spellTuple = (printer: Printer, { items }: Expr): boolean =>
  spellBetween(printer, Char.OpenBrace, items, Char.CloseBrace);
const spellKeywords = (printer: Printer, { items }: Expr, position: Position): boolean =>
  spellItems(printer, items, items.length, position);

function spellMap(printer: Printer, { head, items }: Expr): boolean {
  printer.write("%");
  if (head !== undefined && (head.kind !== Kind.Alias || !spellLeaf(printer, head))) return false;
  return spellBetween(printer, Char.OpenBrace, items, Char.CloseBrace);
}

function spellQuoted(printer: Printer, quoted: Expr): boolean {
  const { items, delimiter } = quoted;
  const isSigil = quoted.kind === Kind.Sigil;
  if (delimiter.length > 1 || (isSigil && printer.sigilTexts?.has(quoted))) return false;
  const closer = isSigil ? closerOf(delimiter) : delimiter;
  if (isSigil) {
    printer.writeChar(Char.Tilde);
    printer.write(quoted.text);
  }
  printer.write(delimiter);
  for (let index = 0; index < items.length; index++) {
    const { head, text, offset, plainEnd } = items[index];
    if (head !== undefined) {
      printer.write("#{");
      if (!spell(printer, head, Position.Statement)) return false;
      printer.writeChar(Char.CloseBrace);
    } else if (plainEnd > 0 && !text.includes(closer)) {
      printer.copy(offset, plainEnd);
    } else {
      if (text.includes("\n")) return false;
      printer.writeBetweenDelimiters(escapeCloser(text, closer));
    }
  }
  printer.write(closer);
  printer.write(quoted.modifiers);
  return true;
}

function spellPair(printer: Printer, { items }: Expr, position: Position): boolean {
  const key = items[0];
  if (isOperation(key) || !spell(printer, key, position)) return false;
  if (key.kind === Kind.Key) printer.writeChar(Char.Space);
  else printer.write(" => ");
  return spell(printer, items[1], position);
}

/** The first `count` items. Brackets around keywords at the end would have to go, which is left to the printer. */
function spellArguments(printer: Printer, items: readonly Expr[], count: number, isBare: boolean): boolean {
  printer.writeChar(isBare ? Char.Space : Char.OpenParen);
  if (count > 0) {
    const last = items[count - 1];
    if (last.kind === Kind.List && last.items.length > 0 && last.items[0].kind === Kind.Pair) return false;
    const position = argumentPosition(isBare, count === 1 && last.kind !== Kind.Keywords);
    if (!spellItems(printer, items, count, position)) return false;
  }
  if (!isBare) printer.writeChar(Char.CloseParen);
  return true;
}

function spellLocalCall(printer: Printer, call: Expr, position: Position): boolean {
  const { items } = call;
  const isBare =
    call.closeLine === 0 &&
    position < Position.Argument &&
    goesWithoutParentheses(printer.style, call.text, items.length);
  printer.writeName(call);
  return spellArguments(printer, items, items.length, isBare);
}

function spellMember(printer: Printer, member: Expr): boolean {
  const { items } = member;
  const head = member.head as Expr;
  if (head.kind === Kind.Fn || isOperation(head) || !spell(printer, head, Position.BareArgument)) return false;
  if (member.kind === Kind.Access) return spellBetween(printer, Char.OpenBracket, items, Char.CloseBracket);
  printCallName(printer, member);
  const isField = items.length === 0 && member.closeLine === 0 && !isModule(head);
  return isField || spellArguments(printer, items, items.length, false);
}

function spellAttribute(printer: Printer, operand: Expr, position: Position): boolean {
  const isValue = operand.kind === Kind.LocalCall && operand.items.length === 1 && operand.closeLine === 0;
  if (!isValue && operand.kind !== Kind.Variable) return false;
  printer.write("@");
  printer.writeName(operand);
  return !isValue || spellArguments(printer, operand.items, 1, position < Position.Argument);
}

function spellCapture(printer: Printer, operand: Expr, position: Position): boolean {
  if (capturedFunction(operand) !== undefined) return false;
  const isEnclosed = operand.kind === Kind.Binary;
  printer.write(isEnclosed ? "&(" : joinsAmpersand(operand) ? "& " : "&");
  if (!spell(printer, operand, position)) return false;
  if (isEnclosed) printer.write(")");
  return true;
}

function spellUnary(printer: Printer, { text, items }: Expr, position: Position): boolean {
  const operand = items[0];
  if (text === "@") return spellAttribute(printer, operand, position);
  if (operand.kind === Kind.Unary) return false;
  if (text === "&") return spellCapture(printer, operand, position);
  printer.write(text === "not" ? "not " : text);
  return operand.kind !== Kind.Binary && spell(printer, operand, operandPosition(position, Position.Operand));
}

function spellBinary(printer: Printer, { text, items }: Expr, position: Position): boolean {
  const operator = operatorNamed(text);
  const left = items[0];
  const right = items[1];
  if (
    right.kind === Kind.Keywords ||
    (text === "in" && isNegation(left)) ||
    isEnclosedOperand(left, operator, Side.Left, position) ||
    isEnclosedOperand(right, operator, Side.Right, position) ||
    !spell(printer, left, operandPosition(position, Position.Argument))
  )
    return false;
  printer.write(text === ".." || text === "//" ? text : operator.spaced);
  return spell(printer, right, operandPosition(position, Position.Operand));
}

function spellFn(printer: Printer, { items }: Expr): boolean {
  const patterns = items[0].items[0];
  const count = patterns.items.length;
  if (items.length > 1 || patterns.kind !== Kind.Patterns) return false;
  printer.write(count === 0 ? "fn" : "fn ");
  if (!spellItems(printer, patterns.items, count, Position.BareArgument)) return false;
  printer.write(" -> ");
  if (!spell(printer, items[0].items[1], Position.Statement)) return false;
  printer.write(" end");
  return true;
}

type Spell = (printer: Printer, expr: Expr, position: Position) => boolean;

const spellNothing = (): boolean => false;

function spellerFor(kind: Kind): Spell {
  switch (kind) {
    case Kind.Variable:
    case Kind.Atom:
    case Kind.Number:
    case Kind.Alias:
    case Kind.CaptureArgument:
    case Kind.Key:
      return spellLeaf;
    case Kind.String:
    case Kind.Sigil:
      return spellQuoted;
    case Kind.List:
      return spellList;
    case Kind.Tuple:
      return spellTuple;
    case Kind.Map:
      return spellMap;
    case Kind.Keywords:
      return spellKeywords;
    case Kind.Pair:
    case Kind.Association:
      return spellPair;
    case Kind.LocalCall:
      return spellLocalCall;
    case Kind.RemoteCall:
    case Kind.Access:
      return spellMember;
    case Kind.Unary:
      return spellUnary;
    case Kind.Binary:
      return spellBinary;
    case Kind.Fn:
      return spellFn;
    default:
      return spellNothing;
  }
}

const SPELLERS: readonly Spell[] = Array.from({ length: Kind.Block + 1 }, (_, kind) => spellerFor(kind));

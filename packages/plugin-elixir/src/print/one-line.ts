// A short cut for speed. Most of a file is expressions that stand on one line and stay there, and for those a
// string is much cheaper than a document. Each function gives undefined for anything but the plain cases.
import { capturedFunction, type Expr, isModule, Kind } from "../syntax/ast.ts";
import { operatorNamed } from "../syntax/operators.ts";
import { closerOf, escapeCloser } from "../syntax/quotes.ts";
import type { Arguments } from "./arguments.ts";
import { spellAtom, spellKey, spellNumber } from "./literals.ts";
import { goesWithoutParentheses } from "./locals.ts";
import { isEnclosedOperand, isOperation, Side } from "./parentheses.ts";
import { operandPosition, Position, type Printer } from "./printer.ts";

/** Past this length a text is unlikely to fit, and not worth finishing. */
const MOST_LENGTH = 250;
/** What does not fit is spelled again for each level of it, so the levels have to be few. */
const MOST_HEIGHT = 16;

export function spellOneLine(printer: Printer, expr: Expr, position: Position): string | undefined {
  // Within one line there is no comment to place and no line break to keep.
  return expr.firstLine === expr.lastLine && expr.height <= MOST_HEIGHT && printer.takesShortCuts
    ? spell(printer, expr, position)
    : undefined;
}

export function spellArgumentsOnOneLine(printer: Printer, { call, items, isBare }: Arguments): string | undefined {
  const isOneLine = call.closeLine <= call.line && items[items.length - 1].lastLine === call.line;
  return isOneLine && items.every((item) => item.height <= MOST_HEIGHT) && printer.takesShortCuts
    ? spellArguments(printer, "", items, isBare)
    : undefined;
}

function spell(printer: Printer, expr: Expr, position: Position): string | undefined {
  if (expr.closeLine > expr.line) return undefined;
  switch (expr.kind) {
    case Kind.Variable:
      return expr.text;
    case Kind.Atom:
      return spellAtom(expr.text);
    case Kind.Number:
      return spellNumber(expr.text);
    case Kind.Alias:
      return expr.head === undefined ? expr.text : undefined;
    case Kind.CaptureArgument:
      return `&${expr.text}`;
    case Kind.String:
    case Kind.Sigil:
      return spellQuoted(printer, expr);
    case Kind.List:
      return spellItems(printer, "[", expr.items, "]", Position.Argument);
    case Kind.Tuple:
      return spellItems(printer, "{", expr.items, "}", Position.Argument);
    case Kind.Map:
      if (expr.head === undefined) return spellItems(printer, "%{", expr.items, "}", Position.Argument);
      return expr.head.kind === Kind.Alias && expr.head.head === undefined
        ? spellItems(printer, `%${expr.head.text}{`, expr.items, "}", Position.Argument)
        : undefined;
    case Kind.Keywords:
      return spellItems(printer, "", expr.items, "", position);
    case Kind.Pair:
    case Kind.Association:
      return spellPair(printer, expr, position);
    case Kind.LocalCall:
      return spellArguments(
        printer,
        expr.text,
        expr.items,
        expr.closeLine === 0 &&
          position < Position.Argument &&
          goesWithoutParentheses(printer.style, expr.text, expr.items.length),
      );
    case Kind.RemoteCall:
    case Kind.Access:
      return spellMember(printer, expr);
    case Kind.Unary:
      return spellUnary(printer, expr, position);
    case Kind.Binary:
      return spellBinary(printer, expr, position);
    case Kind.Fn:
      return spellFn(printer, expr);
    default:
      return undefined;
  }
}

function spellItems(
  printer: Printer,
  opener: string,
  items: readonly Expr[],
  closer: string,
  position: Position,
): string | undefined {
  let result = opener;
  for (let index = 0; index < items.length; index++) {
    const item = spell(printer, items[index], position);
    if (item === undefined || result.length > MOST_LENGTH) return undefined;
    result += index === 0 ? item : ", " + item;
  }
  return result + closer;
}

function spellQuoted(printer: Printer, quoted: Expr): string | undefined {
  const { items, delimiter } = quoted;
  const isSigil = quoted.kind === Kind.Sigil;
  if (delimiter.length > 1 || (isSigil && printer.sigilTexts?.has(quoted))) return undefined;
  const closer = isSigil ? closerOf(delimiter) : delimiter;
  let result = isSigil ? `~${quoted.text}${delimiter}` : delimiter;
  for (let index = 0; index < items.length; index++) {
    const { head, text } = items[index];
    const inner = head === undefined ? text : spell(printer, head, Position.Statement);
    if (inner === undefined || text.includes("\n")) return undefined;
    result += head === undefined ? escapeCloser(text, closer) : `#{${inner}}`;
  }
  return result + closer + quoted.modifiers;
}

function spellPair(printer: Printer, pair: Expr, position: Position): string | undefined {
  const key = pair.items[0];
  const value = spell(printer, pair.items[1], position);
  if (value === undefined) return undefined;
  if (key.kind === Kind.Key) return spellKey(key.text) + " " + value;
  const left = isOperation(key) ? undefined : spell(printer, key, position);
  return left && left + " => " + value;
}

/** `name` and its arguments. Brackets around keywords at the end would have to go, which is left to the printer. */
function spellArguments(printer: Printer, name: string, items: readonly Expr[], isBare: boolean): string | undefined {
  if (items.length === 0) return name + "()";
  const last = items[items.length - 1];
  if (last.kind === Kind.List && last.items.length > 0 && last.items[0].kind === Kind.Pair) return undefined;
  const isOnly = items.length === 1 && last.kind !== Kind.Keywords;
  if (isBare)
    return spellItems(printer, name + " ", items, "", isOnly ? Position.OnlyBareArgument : Position.BareArgument);
  return spellItems(printer, name + "(", items, ")", isOnly ? Position.OnlyArgument : Position.Argument);
}

function spellMember(printer: Printer, member: Expr): string | undefined {
  const head = member.head as Expr;
  const receiver =
    member.delimiter !== "" || head.kind === Kind.Fn || isOperation(head)
      ? undefined
      : spell(printer, head, Position.BareArgument);
  if (receiver === undefined) return undefined;
  if (member.kind === Kind.Access) return spellItems(printer, receiver + "[", member.items, "]", Position.Argument);
  const name = receiver + "." + member.text;
  return member.items.length === 0 && member.closeLine === 0 && !isModule(head)
    ? name
    : spellArguments(printer, name, member.items, false);
}

function spellUnary(printer: Printer, unary: Expr, position: Position): string | undefined {
  const operator = unary.text;
  const operand = unary.items[0];
  if (operator === "@") {
    if (operand.kind === Kind.Variable) return "@" + operand.text;
    const isValue = operand.kind === Kind.LocalCall && operand.items.length === 1 && operand.closeLine === 0;
    return isValue
      ? spellArguments(printer, "@" + operand.text, operand.items, position < Position.Argument)
      : undefined;
  }
  const isCapture = operator === "&";
  const inner =
    isCapture && capturedFunction(operand)
      ? undefined
      : spell(printer, operand, isCapture ? position : operandPosition(position, Position.Operand));
  if (inner === undefined || operand.kind === Kind.Unary) return undefined;
  if (operand.kind === Kind.Binary) return isCapture ? `&(${inner})` : undefined;
  return (operator === "not" || (isCapture && /^[&\d]/.test(inner)) ? operator + " " : operator) + inner;
}

function spellBinary(printer: Printer, binary: Expr, position: Position): string | undefined {
  const operator = operatorNamed(binary.text);
  const left = binary.items[0];
  const right = binary.items[1];
  if (right.kind === Kind.Keywords) return undefined;
  if (
    isEnclosedOperand(left, operator, Side.Left, position) ||
    isEnclosedOperand(right, operator, Side.Right, position)
  )
    return undefined;
  const first = spell(printer, left, operandPosition(position, Position.Argument));
  const second = first && spell(printer, right, operandPosition(position, Position.Operand));
  return (
    second && first + (binary.text === ".." || binary.text === "//" ? binary.text : " " + binary.text + " ") + second
  );
}

function spellFn(printer: Printer, fn: Expr): string | undefined {
  const [patterns, body] = fn.items[0].items;
  if (fn.items.length > 1 || patterns.kind !== Kind.Patterns) return undefined;
  const head =
    patterns.items.length === 0 ? "fn -> " : spellItems(printer, "fn ", patterns.items, " -> ", Position.BareArgument);
  const result = head && spell(printer, body, Position.Statement);
  return result && head + result + " end";
}

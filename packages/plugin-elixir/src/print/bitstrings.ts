import { concat, type Doc, print, text } from "@dotfmt/plugin";
import { type Expr, isBinary, Kind, unwrap } from "../syntax/ast.ts";
import { operatorNamed, Precedence } from "../syntax/operators.ts";
import { fill, itemsOf, Last, printItems } from "./containers.ts";
import { printExpression } from "./expression.ts";
import { printInfix } from "./operators.ts";
import { takesNextOperator } from "./parentheses.ts";
import { parenthesize } from "./pieces.ts";
import { printEnclosed } from "./prefixes.ts";
import { Position, type Printer } from "./printer.ts";

const OPEN_BITS = text("<<");
const CLOSE_BITS = text(">>");

/** What follows `::`, where `-` and `*` take no spaces. */
function printSpecification(printer: Printer, spec: Expr, parent: string): Doc {
  if (!isBinary(spec, "-") && !isBinary(spec, "*")) return printEnclosed(printer, spec, Position.Argument);
  const [left, right] = spec.items;
  const doc = concat([
    printSpecification(printer, left, spec.text),
    spec.text,
    printEnclosed(printer, right, Position.Argument),
  ]);
  return parent === "*" && spec.text === "-" ? parenthesize(doc) : doc;
}

/** The operand that an expression starts or ends with, if no parentheses come between. */
function edgeOf(expr: Expr, side: 0 | -1): Expr {
  const inner = unwrap(expr);
  if (inner.kind === Kind.Binary || (inner.kind === Kind.Unary && (side === -1 || inner.text === "not")))
    return edgeOf(inner.items.at(side) as Expr, side);
  return side === 0 && inner.head !== undefined && inner.kind !== Kind.Map ? edgeOf(inner.head, side) : inner;
}

const flatText = (doc: Doc): string => print(doc, { lineLength: Infinity, fit: "elixir" });

/** Whether a segment would run into the `<<` before it, and make another token with it. */
function touchesOpener(segment: Expr, doc: Doc): boolean {
  const { kind } = edgeOf(segment, 0);
  return (kind === Kind.Bitstring || kind === Kind.Unary || kind === Kind.Sigil) && /^(?:<<|~)/.test(flatText(doc));
}

function touchesCloser(segment: Expr, doc: Doc): boolean {
  const { kind } = edgeOf(segment, -1);
  return (kind === Kind.Bitstring || kind === Kind.Atom) && flatText(doc).endsWith(">");
}

function startsWithColon(spec: Expr, doc: Doc): boolean {
  const { kind } = edgeOf(spec, 0);
  return (kind === Kind.Atom || kind === Kind.QuotedAtom) && flatText(doc).startsWith(":");
}

function bindsLooserThanType(value: Expr): boolean {
  if (value.kind === Kind.Binary && operatorNamed(value.text).precedence <= Precedence.Type) return true;
  return takesNextOperator(value, Precedence.Type, Position.Argument);
}

function printSegment(printer: Printer, segment: Expr, isFirst: boolean, isLast: boolean): Doc {
  const keepApart = (expr: Expr, doc: Doc, opens: boolean, closes: boolean): Doc =>
    (opens && touchesOpener(expr, doc)) || (closes && touchesCloser(expr, doc)) ? parenthesize(doc) : doc;

  const [left, right] = segment.items;
  if (isBinary(segment, "::")) {
    const valueDoc = printExpression(printer, left, Position.Argument);
    const value = bindsLooserThanType(left) ? parenthesize(valueDoc) : keepApart(left, valueDoc, isFirst, false);
    const specDoc = printSpecification(printer, right, "::");
    return concat([
      value,
      "::",
      startsWithColon(right, specDoc) ? parenthesize(specDoc) : keepApart(right, specDoc, isFirst && isLast, isLast),
    ]);
  }
  const doc = isBinary(segment, "<-")
    ? printInfix(
        printer,
        segment,
        "<-",
        Position.Argument,
        printer.operandIndent,
        printSegment(printer, left, false, false),
      )
    : printExpression(printer, segment, Position.Argument);
  return keepApart(segment, doc, isFirst, isLast);
}

export function printBitstring(printer: Printer, bitstring: Expr): Doc {
  const { items } = bitstring;
  const lines = printItems(printer, itemsOf(bitstring, items), Position.Argument, Last.Plain, (_printer, segment) =>
    printSegment(printer, segment, segment === items[0], segment === items.at(-1)),
  );
  return fill(printer, bitstring, lines, OPEN_BITS, CLOSE_BITS, 2);
}

import { concat, type Doc, print, text } from "@dotfmt/plugin";
import { type Expr, isBinary, Kind, unwrap } from "../syntax/ast.ts";
import { fill, itemsOf, Last, printItems } from "./containers.ts";
import { printExpression } from "./expression.ts";
import { parenthesize } from "./pieces.ts";
import { printEnclosed } from "./prefixes.ts";
import { Position, type Printer } from "./printer.ts";

const OPEN_BITS = text("<<");
const CLOSE_BITS = text(">>");

/** What follows `::`, where `-` and `*` take no spaces. */
function printSpecification(printer: Printer, spec: Expr, parent: string): Doc {
  if (!isBinary(spec, "-") && !isBinary(spec, "*")) return printEnclosed(printer, spec, Position.Argument);
  const [left, right] = spec.items;
  const doc = concat([printSpecification(printer, left, spec.text), spec.text, printEnclosed(printer, right, Position.Argument)]);
  return parent === "*" && spec.text === "-" ? parenthesize(doc) : doc;
}

function printSegment(printer: Printer, segment: Expr): Doc {
  if (isBinary(segment, "::")) {
    const [value, spec] = segment.items;
    return concat([printExpression(printer, value, Position.Argument), "::", printSpecification(printer, spec, "::")]);
  }
  return printExpression(printer, segment, Position.Argument);
}

/** The operand that an expression starts or ends with, if no parentheses come between. */
function edgeOf(expr: Expr, side: 0 | -1): Expr {
  const inner = unwrap(expr);
  if (inner.kind === Kind.Binary || (inner.kind === Kind.Unary && (side === -1 || inner.text === "not"))) return edgeOf(inner.items.at(side) as Expr, side);
  return side === 0 && inner.head !== undefined && inner.kind !== Kind.Map ? edgeOf(inner.head, side) : inner;
}

const flatText = (doc: Doc): string => print(doc, { lineLength: Infinity, fit: "elixir" });

/** Whether a segment would run into the `<<` before it, and make another token with it. */
function touchesOpener(segment: Expr, doc: Doc): boolean {
  const { kind } = edgeOf(segment, 0);
  return (kind === Kind.Bitstring || kind === Kind.Unary || kind === Kind.Sigil) && /^(?:<<|~|-)/.test(flatText(doc));
}

function touchesCloser(segment: Expr, doc: Doc): boolean {
  const { kind } = edgeOf(segment, -1);
  return (kind === Kind.Bitstring || kind === Kind.Atom) && flatText(doc).endsWith(">>");
}

export function printBitstring(printer: Printer, bitstring: Expr): Doc {
  const { items } = bitstring;
  const lines = printItems(printer, itemsOf(bitstring, items), Position.Argument, Last.Plain, (_printer, segment) => {
    const doc = printSegment(printer, segment);
    const touches = (segment === items[0] && touchesOpener(segment, doc)) || (segment === items.at(-1) && touchesCloser(segment, doc));
    return touches ? parenthesize(doc) : doc;
  });
  return fill(printer, bitstring, lines, OPEN_BITS, CLOSE_BITS, 2);
}

import { concat, type Doc, empty, hardLine, nest, nestWhenBroken, text, ungroup } from "@dotfmt/plugin";
import { type Expr, isBinary, isKeywordList, Kind } from "../syntax/ast.ts";
import { areOnSeparateLines, canHug, joinItems, Last, printItems } from "./containers.ts";
import { CLOSE_PAREN, hugged, hugging, OPEN_PAREN, SOFT_BREAK, SPACE_OR_BREAK } from "./pieces.ts";
import { Position, type Printer } from "./printer.ts";
import { Role } from "./sequence.ts";

/** The arguments of a call, without its do block, and how to write them. */
export interface Arguments {
  readonly call: Expr;
  readonly items: readonly Expr[];
  /** Without parentheses. */
  readonly isBare: boolean;
  /** Whether a keyword list at the end keeps the brackets that it was typed with. */
  readonly keepsBrackets: boolean;
  /** What follows on the same line: ` do`, or `empty`. */
  readonly suffix: Doc;
}

const SPACE = text(" ");
const NO_ARGUMENTS = text("()");
const OPENING = nestWhenBroken(concat([OPEN_PAREN, SOFT_BREAK]), 2);

function endsInKeywords(printer: Printer, { items, isBare, keepsBrackets }: Arguments): boolean {
  const last = items[items.length - 1];
  if (last.kind !== Kind.List) return last.kind === Kind.Keywords;
  if (keepsBrackets || !isKeywordList(last)) return false;
  // Without any brackets, a comment above the first pair would have nowhere to go.
  return !isBare || !printer.comments.hasBetween(last.line, last.items[0].line + 1);
}

const isGenerator = (expr: Expr): boolean => isBinary(expr, "<-");

/**
 * The keywords can break on their own, under arguments that stay on the first line:
 *
 *     config :app,
 *       key: value
 */
function printWithKeywords(printer: Printer, { call, items, isBare, suffix }: Arguments, pairs: readonly Expr[]): Doc {
  const position = isBare ? Position.BareArgument : Position.Argument;
  const leading = items.slice(0, -1);
  const leadingSequence = {
    items: leading,
    afterLine: call.line,
    beforeLine: 0,
    role: isBare ? Role.BareItems : Role.Items,
  };
  const opensExpanded = printer.keepsNewline(call);
  const leadingDoc = joinItems(
    printItems(printer, leadingSequence, position, Last.Comma),
    opensExpanded || areOnSeparateLines(leading),
  );

  const pairsExpanded = opensExpanded || areOnSeparateLines(pairs) || areOnSeparateLines([...leading, ...pairs]);
  const pairSequence = { items: pairs, afterLine: call.line, beforeLine: call.closeLine, role: Role.Items };
  const pairsDoc = concat([
    pairsExpanded ? hardLine : SPACE_OR_BREAK,
    joinItems(printItems(printer, pairSequence, position, Last.Plain), pairsExpanded),
  ]);

  if (isBare)
    return hugging(
      concat([nest(concat([SPACE, nestToCursorWhenBroken(concat([leadingDoc, hugged(pairsDoc, true)]))]), 2), suffix]),
      true,
    );
  const rest = hugged(concat([nestWhenBroken(pairsDoc, 2), SOFT_BREAK, CLOSE_PAREN]), true);
  return hugging(concat([OPENING, nestWhenBroken(leadingDoc, 2), rest, suffix]), true);
}

const nestToCursorWhenBroken = (doc: Doc): Doc => nestWhenBroken(doc, "cursor");

export function printArguments(printer: Printer, given: Arguments): Doc {
  const { call, isBare, suffix } = given;
  let { items } = given;
  const last = items.at(-1);
  if (last === undefined && !printer.comments.hasBetween(call.line, call.closeLine))
    return concat([NO_ARGUMENTS, suffix]);

  const hasKeywords = last !== undefined && endsInKeywords(printer, given);
  if (hasKeywords) {
    if (items.length > 1 && !items.some(isGenerator)) return printWithKeywords(printer, given, last.items);
    items = items.slice(0, -1).concat(last.items);
  }
  const isOnly = items.length === 1 && !hasKeywords;
  const position = isBare
    ? isOnly
      ? Position.OnlyBareArgument
      : Position.BareArgument
    : isOnly
      ? Position.OnlyArgument
      : Position.Argument;
  const isExpanded = items.length > 1 && (printer.keepsNewline(call) || areOnSeparateLines(items));
  const hugs = last !== undefined && !isExpanded && !hasKeywords && canHug(printer, last);

  const sequence = {
    items,
    afterLine: call.line,
    beforeLine: call.closeLine,
    role: isBare ? Role.BareItems : Role.Items,
  };
  // A lone argument shares the group of the call, so that it makes room for the closing parenthesis.
  const content = ungroup(
    joinItems(
      printItems(printer, sequence, position, hugs ? Last.Hugged : items.length === 1 ? Last.Lone : Last.Plain),
      isExpanded,
    ),
  );
  const parts = isBare
    ? [SPACE, nestToCursorWhenBroken(content)]
    : [OPENING, nestWhenBroken(content, 2), SOFT_BREAK, CLOSE_PAREN];
  if (suffix !== empty) parts.push(suffix);
  return hugging(concat(parts), hugs);
}

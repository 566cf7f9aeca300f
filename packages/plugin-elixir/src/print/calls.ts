import { concat, type Doc, empty, forceBreak, hardLine, nest, shortcut, text } from "@dotfmt/plugin";
import { type Expr, isModule, Kind } from "../syntax/ast.ts";
import { printArguments } from "./arguments.ts";
import { printSectionBody } from "./clauses.ts";
import { CLOSE_BRACE, OPEN_BRACE, printContent, printList } from "./containers.ts";
import { printExpression } from "./expression.ts";
import { spellCallName } from "./literals.ts";
import { goesWithoutParentheses } from "./locals.ts";
import { spellArgumentsOnOneLine } from "./one-line.ts";
import { bracket, parenthesize } from "./pieces.ts";
import { printEnclosed } from "./prefixes.ts";
import { isBare, Position, type Printer } from "./printer.ts";

/** When a call may go without parentheses. */
const enum Parentheses {
  Always,
  /** Only where a do block is all that it takes. */
  UnlessOnlyBlock,
  UnlessBlock,
  /** Anywhere but among the arguments of another call. */
  WhereNeeded,
}

interface Section {
  readonly name: string;
  readonly line: number;
  readonly body: Expr;
}

const DO = text(" do");
const END = text("end");
const LATER_SECTIONS = new Set(["else", "rescue", "catch", "after"]);

/** The sections of a do block, or of the keywords that `forceDoEndBlocks` turns into one. */
function sectionsOf(printer: Printer, last: Expr | undefined): Section[] | undefined {
  if (last?.kind === Kind.DoBlock)
    return last.items.map((section) => ({ name: section.text, line: section.line, body: section.head as Expr }));
  if (!printer.style.forceDoEndBlocks || last?.kind !== Kind.Keywords) return undefined;
  const sections = last.items.map(({ items: [key, body], line }) => ({ name: key.text, line, body }));
  return sections.every(({ name }, index) => (index === 0 ? name === "do" : LATER_SECTIONS.has(name)))
    ? sections
    : undefined;
}

function printSections(printer: Printer, opening: Doc, sections: readonly Section[], endLine: number): Doc {
  const parts = [opening];
  for (let index = 0; index < sections.length; index++) {
    const { name, line, body } = sections[index];
    if (index > 0) parts.push(hardLine, text(name));
    const doc = printSectionBody(printer, body, line, index + 1 < sections.length ? sections[index + 1].line : endLine);
    if (doc !== empty) parts.push(nest(concat([hardLine, doc]), 2));
  }
  parts.push(hardLine, END);
  return forceBreak(concat(parts));
}

function printCallTo(
  printer: Printer,
  name: Doc,
  call: Expr,
  position: Position,
  parentheses: Parentheses,
  keepsBrackets: boolean,
): Doc {
  const last = call.items.at(-1);
  const sections = sectionsOf(printer, last);
  if (sections === undefined) {
    let isBare = parentheses === Parentheses.WhereNeeded && position < Position.Argument;
    // A comment from between the parentheses could end up last, and take in whatever follows.
    if (isBare && position !== Position.Statement) isBare = !printer.comments.hasBetween(call.line, call.closeLine);
    return concat([name, printArguments(printer, { call, items: call.items, isBare, keepsBrackets, suffix: empty })]);
  }

  const items = call.items.slice(0, -1);
  let opening = parentheses === Parentheses.Always ? text("() do") : DO;
  if (items.length > 0) {
    const given = { call, items, isBare: parentheses >= Parentheses.UnlessBlock, keepsBrackets, suffix: DO };
    const spelled = spellArgumentsOnOneLine(printer, given);
    opening =
      spelled === undefined
        ? printArguments(printer, given)
        : shortcut(spelled + " do", () => printArguments(printer, given));
  }
  const doc = concat([name, printSections(printer, opening, sections, (last as Expr).closeLine)]);
  // Else the block would go to the call that this one is an argument of.
  return isBare(position) ? parenthesize(doc) : doc;
}

/** What precedes a dot or the brackets of an access. */
export function printReceiver(printer: Printer, receiver: Expr): Doc {
  const doc = printEnclosed(printer, receiver, Position.BareArgument);
  return receiver.kind === Kind.Fn || (receiver.kind === Kind.BareOperator && receiver.text === "...")
    ? parenthesize(doc)
    : doc;
}

export function printCall(printer: Printer, call: Expr, position: Position): Doc {
  const { head } = call;
  if (head === undefined) {
    let parentheses = Parentheses.UnlessOnlyBlock;
    if (call.closeLine === 0)
      parentheses = goesWithoutParentheses(printer.style, call.text, call.items.length)
        ? Parentheses.WhereNeeded
        : Parentheses.UnlessBlock;
    return printCallTo(printer, text(call.text), call, position, parentheses, false);
  }
  if (call.kind === Kind.ChainedCall) {
    return printCallTo(
      printer,
      printExpression(printer, head, Position.BareArgument),
      call,
      position,
      Parentheses.Always,
      false,
    );
  }
  const name = concat([printReceiver(printer, head), `.${spellCallName(call)}`]);
  if (call.kind === Kind.AnonymousCall) return printCallTo(printer, name, call, position, Parentheses.Always, false);
  const isField = call.items.length === 0 && call.closeLine === 0 && !isModule(head);
  return isField ? name : printCallTo(printer, name, call, position, Parentheses.UnlessBlock, false);
}

/** `@name value`, given the call `name(value)`. */
export function printAttributeValue(printer: Printer, call: Expr, position: Position): Doc {
  return printCallTo(printer, text(`@${call.text}`), call, position, Parentheses.WhereNeeded, true);
}

export function printAlias(printer: Printer, alias: Expr): Doc {
  return alias.head
    ? concat([printEnclosed(printer, alias.head, Position.BareArgument), `.${alias.text}`])
    : text(alias.text);
}

export function printAccess(printer: Printer, access: Expr): Doc {
  const receiver = printReceiver(printer, access.head as Expr);
  const [key] = access.items;
  return concat([receiver, printList(printer, access, key.kind === Kind.Keywords ? key.items : access.items)]);
}

export function printMultiAlias(printer: Printer, aliases: Expr): Doc {
  const receiver = printReceiver(printer, aliases.head as Expr);
  return concat([receiver, ".", bracket(OPEN_BRACE, printContent(printer, aliases, aliases.items), CLOSE_BRACE)]);
}

import { Char } from "@dotfmt/text";
import type { Syntax } from "../syntax/tree.ts";
import { printArrow, printIndentedBody } from "./clauses.ts";
import { printCommentsAfter, printCommentsBefore } from "./comments.ts";
import { type Brackets, CALL, isHuggable, PARAMETERS, printContainer } from "./containers.ts";
import { printExpression } from "./expressions.ts";
import { isBrokenBetween } from "./line-breaks.ts";
import { draft, INDENT } from "./sheet.ts";

/** After a space, or in a broken group indented on the next line. */
export function printValue(value: Syntax, hugs: boolean, print: (node: Syntax) => void): void {
  const nest = draft.nestWhenBroken(INDENT);
  draft.line();
  const hug = hugs ? draft.hug() : -1;
  print(value);
  if (hugs) draft.end(hug);
  draft.end(nest);
}

export function printFunType({ head: parameters, items }: Syntax): void {
  if (!parameters) return;
  const outer = draft.group();
  draft.write("fun(");
  const nest = draft.nestWhenBroken(INDENT);
  draft.softLine();
  printExpression(parameters);
  draft.write(" ->");
  const rigid = draft.rigid();
  const result = draft.group();
  printValue(items[0], isHuggable(items[0]), printExpression);
  draft.endGroup(result, false);
  draft.endRigid(rigid);
  draft.end(nest);
  draft.softLine();
  draft.put(Char.CloseParen);
  draft.endGroup(outer, false);
}

function printSignature({ head: parameters, items, guard }: Syntax, brackets: Brackets): void {
  if (!parameters) return;
  printCommentsBefore(parameters);
  printContainer(parameters, brackets, true);
  printCommentsAfter(parameters);
  if (guard) {
    draft.reserve(" ->".length);
    draft.write(" ->");
  } else {
    printArrow();
  }
  const outer = guard ? draft.group() : -1;
  const result = draft.group();
  printIndentedBody(items);
  if (guard) {
    draft.line();
    draft.write("when");
  }
  draft.endGroup(result, draft.mustBreak(result) || isBrokenBetween(parameters, items[0]));
  if (!guard) return;
  printIndentedBody([guard]);
  draft.endGroup(outer, draft.mustBreak(outer) || isBrokenBetween(items[0], guard));
}

export function printSpec({ text: keyword, head: name, items }: Syntax): void {
  if (!name) return;
  const isOnly = items.length === 1;
  if (!isOnly) draft.force();
  draft.write(keyword === "spec" ? "-spec " : "-callback ");
  if (isOnly) printCommentsBefore(items[0]);
  printExpression(name);
  const nest = draft.nest(isOnly ? 0 : INDENT);
  for (let index = 0; index < items.length; index++) {
    if (index > 0) draft.mark(Char.Semicolon);
    if (!isOnly) {
      draft.hardLine();
      printCommentsBefore(items[index]);
    }
    printSignature(items[index], isOnly ? CALL : PARAMETERS);
    printCommentsAfter(items[index]);
  }
  draft.end(nest);
}

import { Kind, type Syntax } from "../syntax/tree.ts";
import { hasBodyBelow, printArrow, printBody, printClauses, printIndentedBody } from "./clauses.ts";
import { printComments, printCommentsAfter, printCommentsBefore } from "./comments.ts";
import { printExpression, printUncommented } from "./expressions.ts";
import { isBrokenBetween } from "./line-breaks.ts";
import { draft, INDENT } from "./sheet.ts";

/** What is indented under a keyword, and the line break after it. */
function printContent({ kind, items, commentsInside }: Syntax): void {
  if (items.length > 0 || commentsInside) {
    const nest = draft.nest(INDENT);
    draft.hardLine();
    if (items.length === 0) printComments(commentsInside ?? []);
    else if (kind === Kind.Body) printBody(items);
    else printClauses(items);
    draft.end(nest);
  }
  draft.hardLine();
}

function printTimeout(time: Syntax, body: readonly Syntax[]): void {
  const isBelow = time.commentsBefore !== undefined;
  draft.write(isBelow ? "after" : "after ");
  const nest = isBelow ? draft.nest(INDENT) : -1;
  if (isBelow) {
    draft.hardLine();
    printCommentsBefore(time);
  }
  printUncommented(time);
  printArrow();
  const group = draft.group();
  printIndentedBody(body);
  draft.endGroup(group, draft.mustBreak(group) || isBrokenBetween(time, body[0]));
  if (isBelow) {
    printCommentsAfter(time);
    draft.end(nest);
  }
  draft.hardLine();
}

/** `case … of` or `try … of`. */
function printSubject({ text: keyword, items }: Syntax): void {
  const group = draft.group();
  draft.write(keyword);
  const nest = draft.nestWhenBroken(INDENT);
  draft.line();
  printBody(items);
  draft.end(nest);
  draft.line();
  draft.write("of");
  draft.endGroup(group, false);
}

function printSection(section: Syntax, next: Syntax | undefined): void {
  if (section.head) return printTimeout(section.head, section.items);
  if (next?.text === "of") return printSubject(section);
  if (section.text !== "of") draft.write(section.text);
  if (!section.commentsInside || next?.kind !== Kind.Timeout) return printContent(section);
  draft.hardLine();
  printComments(section.commentsInside);
  draft.hardLine();
}

const fillsLines = ({ head, items, commentsInside }: Syntax): boolean =>
  commentsInside !== undefined || (items.length > 0 && !head);

export function printBlock({ text: keyword, items: sections }: Syntax): void {
  // After a group that broke, the next item of a tuple starts a line.
  const group = keyword === "begin" || (keyword === "maybe" && sections.length > 1) ? draft.group() : -1;
  if (sections.some(fillsLines)) draft.force();
  for (let index = 0; index < sections.length; index++)
    printSection(sections[index], index + 1 < sections.length ? sections[index + 1] : undefined);
  draft.write("end");
  if (group !== -1) draft.endGroup(group, false);
}

export function printFun(node: Syntax): void {
  if (node.items.length !== 1) {
    draft.force();
    draft.write("fun");
    printContent(node);
    return draft.write("end");
  }
  const clause = node.items[0];
  const group = draft.group();
  draft.write(clause.head?.kind === Kind.Call ? "fun " : "fun");
  printExpression(clause);
  draft.line();
  draft.write("end");
  draft.endGroup(group, draft.mustBreak(group) || clause.commentsAfter !== undefined || hasBodyBelow(clause));
}

import { concat, type Doc, group, hardLine, text } from "@dotfmt/plugin";
import { Kind, type Syntax } from "../syntax/tree.ts";
import { hasBodyBelow, printBody, printClauses } from "./clauses.ts";
import { printComments, withComments } from "./comments.ts";
import { parenthesize, printBare, printExpression } from "./expressions.ts";
import {
  ARROW,
  END,
  FORCE,
  forceIf,
  indentHardLine,
  indentLine,
  indentWhenBroken,
  isBrokenBetween,
  LINE,
  SPACE,
} from "./pieces.ts";

const FUN = text("fun");
const NAMED_FUN = text("fun ");

/** What is indented under a keyword. */
function printContent({ kind, items, commentsInside }: Syntax): Doc[] {
  if (items.length > 0) return [indentHardLine(kind === Kind.Body ? printBody(items) : printClauses(items))];
  return commentsInside ? [indentHardLine(printComments(commentsInside))] : [];
}

function printTimeout(time: Syntax, body: readonly Syntax[]): Doc {
  const rest = group(concat([forceIf(isBrokenBetween(time, body[0])), indentLine(printBody(body))]));
  const clause = concat([parenthesize(time, printBare(time)), SPACE, ARROW, rest]);
  return time.commentsBefore
    ? concat(["after", indentHardLine(withComments(time, clause))])
    : concat(["after ", clause]);
}

export function printBlock({ text: keyword, items: sections }: Syntax): Doc {
  const parts = [
    forceIf(sections.some((section) => section.commentsInside || (section.items.length > 0 && !section.head))),
  ];
  for (const [index, section] of sections.entries()) {
    const next = sections.at(index + 1);
    if (section.head) {
      parts.push(printTimeout(section.head, section.items), hardLine);
    } else if (next?.text === "of") {
      parts.push(group(concat([section.text, indentWhenBroken([LINE, printBody(section.items)]), LINE, next.text])));
    } else if (section.commentsInside && next?.kind === Kind.Timeout) {
      parts.push(text(section.text), hardLine, printComments(section.commentsInside), hardLine);
    } else {
      if (section.text !== "of") parts.push(text(section.text));
      parts.push(...printContent(section), hardLine);
    }
  }
  parts.push(END);
  return keyword === "maybe" ? group(concat(parts)) : concat(parts);
}

export function printFun(node: Syntax): Doc {
  if (node.items.length !== 1) return concat([FORCE, FUN, ...printContent(node), hardLine, END]);
  const [clause] = node.items;
  const keyword = clause.head?.kind === Kind.Call ? NAMED_FUN : FUN;
  return group(
    concat([
      forceIf(hasBodyBelow(clause) || clause.commentsAfter !== undefined),
      keyword,
      printExpression(clause),
      LINE,
      END,
    ]),
  );
}

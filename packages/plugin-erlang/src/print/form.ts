import { layOut } from "../layout/lay-out.ts";
import { Code } from "../syntax/characters.ts";
import type { Form } from "../syntax/scanner.ts";
import { Kind, type Syntax } from "../syntax/tree.ts";
import { printAttribute } from "./attributes.ts";
import { printComments, printCommentsAfter, printCommentsBefore } from "./comments.ts";
import { printExpression } from "./expressions.ts";
import { hasBlankLine, type Questions, questionsSince, startQuestions } from "./line-breaks.ts";
import { placeComments } from "./place-comments.ts";
import { draft, typed } from "./sheet.ts";

export interface Style {
  readonly lineLength: number;
  readonly oneExportPerLine: boolean;
}

/** A printed form, and what it took from the lines of the typed one. */
export interface Layout {
  readonly text: string;
  readonly questions: Questions;
}

function printTree(tree: Syntax, style: Style): void {
  if (tree.kind !== Kind.Attribute || !tree.head) return printExpression(tree);
  printCommentsBefore(tree);
  printAttribute(tree, tree.head.text, style.oneExportPerLine);
  printCommentsAfter(tree);
}

/** One pass over a form that parsed. */
export function printForm(form: Form, tree: Syntax, style: Style): Layout {
  typed.tokens = form.tokens;
  draft.clear();
  const start = startQuestions();
  const rest = placeComments(tree, form.comments);
  printTree(tree, style);
  if (rest) {
    draft.gap(!form.hasStop && hasBlankLine(tree, rest[0]));
    printComments(rest);
    if (form.hasStop) draft.hardLine();
  }
  if (form.hasStop) draft.mark(Code.Period);
  return { text: layOut(draft, style.lineLength), questions: questionsSince(start, form) };
}

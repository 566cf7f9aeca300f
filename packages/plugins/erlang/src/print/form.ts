import { Char } from "@dotfmt/text";
import { layOut } from "../layout/lay-out.ts";
import type { Form } from "../syntax/scanner.ts";
import { type Comment, Kind, type Syntax } from "../syntax/tree.ts";
import { printAttribute } from "./attributes.ts";
import { printComments, printCommentsAfter, printCommentsBefore } from "./comments.ts";
import { printExpression } from "./expressions.ts";
import { hasBlankLine, type Questions, questionsSince, startQuestions } from "./line-breaks.ts";
import { placeComments } from "./place-comments.ts";
import { draft, typed } from "./sheet.ts";

// What is longer fits on no usual line.
const WIDEST_SPELLED = 200;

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

function draftForm(form: Form, tree: Syntax, rest: readonly Comment[] | undefined, style: Style): void {
  draft.clear();
  printTree(tree, style);
  if (rest) {
    draft.gap(!form.hasStop && hasBlankLine(tree, rest[0]));
    printComments(rest);
    if (form.hasStop) draft.hardLine();
  }
  if (form.hasStop) draft.mark(Char.Dot);
}

/** One pass over a form that parsed. */
export function printForm(form: Form, tree: Syntax, style: Style): Layout {
  typed.tokens = form.tokens;
  const start = startQuestions();
  const rest = placeComments(tree, form.comments);
  // Where something spelled has no room, the form is drafted again in full, which cannot fail.
  for (typed.widestSpelled = Math.min(style.lineLength, WIDEST_SPELLED); ; typed.widestSpelled = 0) {
    draftForm(form, tree, rest, style);
    const text = layOut(draft, style.lineLength);
    if (text !== undefined) return { text, questions: questionsSince(start, form) };
  }
}

import { concat, type Doc, group, hardLine, print, text } from "@dotfmt/plugin";
import type { Form } from "../syntax/file.ts";
import { Kind, type Syntax } from "../syntax/tree.ts";
import { printAttribute } from "./attributes.ts";
import { printComments, printGap, withComments } from "./comments.ts";
import { printExpression } from "./expressions.ts";
import { placeComments } from "./place-comments.ts";

export interface Style {
  readonly lineLength: number;
  readonly oneExportPerLine: boolean;
}

const STOP = text(".");

function printTree(tree: Syntax, style: Style): Doc {
  if (tree.kind !== Kind.Attribute || !tree.head) return printExpression(tree);
  return withComments(tree, printAttribute(tree, tree.head.text, style.oneExportPerLine));
}

/** One pass over a form that parsed. */
export function printForm(form: Form, tree: Syntax, style: Style): string {
  const rest = placeComments(tree, form.comments);
  const parts = [printTree(tree, style)];
  if (rest && form.hasStop) parts.push(hardLine, printComments(rest), hardLine);
  else if (rest) parts.push(printGap(tree.endLine, rest[0].line), printComments(rest));
  if (form.hasStop) parts.push(STOP);
  return print(group(concat(parts)), { lineLength: style.lineLength, fit: "erlfmt" });
}

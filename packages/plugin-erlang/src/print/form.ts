import { concat, type Doc, group, hardLine, print } from "@dotfmt/plugin";
import type { Form } from "../syntax/file.ts";
import { Kind, type Syntax } from "../syntax/tree.ts";
import { printAttribute } from "./attributes.ts";
import { printComments, withComments } from "./comments.ts";
import { printExpression } from "./expressions.ts";
import { placeComments } from "./place-comments.ts";

export interface Style {
  readonly lineLength: number;
  readonly oneExportPerLine: boolean;
}

function printCode(form: Form, tree: Syntax, style: Style): Doc {
  const aboveStop = placeComments(tree, form.comments);
  const isAttribute = tree.kind === Kind.Attribute && tree.head;
  const parts = [isAttribute ? withComments(tree, printAttribute(tree, isAttribute.text, style.oneExportPerLine)) : printExpression(tree)];
  if (aboveStop && form.hasStop) parts.push(hardLine, printComments(aboveStop), hardLine);
  else if (aboveStop) parts.push(hardLine, ...(tree.endLine + 1 < aboveStop[0].line ? [hardLine] : []), printComments(aboveStop));
  return concat(form.hasStop ? [...parts, "."] : parts);
}

/** One pass over a form that parsed. */
export function printForm(form: Form, style: Style): string {
  const doc = form.tree ? printCode(form, form.tree, style) : printComments(form.comments);
  return print(group(doc), { lineLength: style.lineLength, fit: "erlfmt" });
}

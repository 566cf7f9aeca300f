import { findKept, Kept } from "./directives.ts";
import { printForm, type Style } from "./print/form.ts";
import { type Form, type ParsedFile, parseFile } from "./syntax/file.ts";
import type { Unparsable } from "./syntax/reader.ts";

// Real code settles in three passes or fewer.
const MOST_PASSES = 10;

/** The layout reads the line breaks that it wrote, so a form is printed again until it comes back unchanged. */
function settle(form: Form, typed: string, style: Style): string {
  let previous = typed;
  let printed = printForm(form, style);
  for (let pass = 1; printed !== previous && pass < MOST_PASSES; pass++) {
    const { forms } = parseFile(printed);
    if (forms.length !== 1 || forms[0].problem) break;
    previous = printed;
    printed = printForm(forms[0], style);
  }
  return printed;
}

export function formatFile({ source, shebang, forms }: ParsedFile, style: Style, warn?: (problem: Unparsable) => void): string {
  const kept = findKept(forms);
  const parts = shebang ? [shebang] : [];
  let previous: Form | undefined;
  for (const [index, form] of forms.entries()) {
    if (previous && kept[index] === Kept.FormAndGap) parts.push(source.slice(previous.end, form.offset));
    else if (parts.length > 0) parts.push((previous?.endLine ?? 0) + 1 < form.line ? "\n\n" : "\n");
    const typed = source.slice(form.offset, form.end);
    if (form.problem && kept[index] === Kept.Nothing) warn?.(form.problem);
    parts.push(form.problem || kept[index] !== Kept.Nothing ? typed : settle(form, typed, style));
    previous = form;
  }
  if (parts.length > 0) parts.push("\n");
  return parts.join("");
}

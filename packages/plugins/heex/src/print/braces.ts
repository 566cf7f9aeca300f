import { type Code, fitsInBraces } from "@dotfmt/markup/components";
import { type Doc, text } from "@dotfmt/plugin";
import { NO_SETTINGS, programOf, textOf } from "@dotfmt/plugin-elixir/expression";

export const OPEN_BRACE: Doc = text("{");
export const CLOSE_BRACE: Doc = text("}");

/** Whether braces hold the code once it is formatted, which can move a comment's brace or leave a backslash last. */
export function staysInBraces(code: Code): boolean {
  if (!code.text.includes("\\") && programOf(code).comments.length === 0) return true;
  return fitsInBraces(textOf(code, NO_SETTINGS, Infinity));
}

import { type Printable, toDoc } from "./doc.ts";
import { elixirRule } from "./fit-elixir.ts";
import { erlfmtRule } from "./fit-erlfmt.ts";
import { prettierRule } from "./fit-prettier.ts";
import { layOut } from "./lay-out.ts";
import { DOCUMENT_SHEET, toMarks } from "./to-marks.ts";

const RULES = { elixir: elixirRule, erlfmt: erlfmtRule, prettier: prettierRule };

export interface PrintOptions {
  readonly lineLength: number;
  /** Whose answer to "does it fit" to follow. Default `prettier`. */
  readonly fit?: "elixir" | "erlfmt" | "prettier";
  /** With `useTabs`, each `indentWidth` columns of indentation are printed as a tab. */
  readonly useTabs?: boolean;
  readonly indentWidth?: number;
}

/** Settles every choice in `doc`, and returns the text. */
export function print(doc: Printable, options: PrintOptions): string {
  const tabWidth = options.useTabs ? (options.indentWidth ?? 4) : 0;
  return layOut(DOCUMENT_SHEET, toMarks(toDoc(doc)), RULES[options.fit ?? "prettier"], options.lineLength, tabWidth);
}

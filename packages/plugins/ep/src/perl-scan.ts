import type { Landmark, Outline } from "@dotfmt/markup/kit";
import { words } from "@dotfmt/text";
import { lexPerl, type OpenQuote, type PerlToken } from "@dotfmt/text/perl";

/** What a piece of Perl means for the template around it. */
export interface PerlScan {
  /** The tokens that decide how it nests: brackets, semicolons, and the words that lead to a block or out of one. */
  readonly tokens: readonly string[];
  /** Whether a string or a here-document spans lines. */
  readonly hasTallLiteral: boolean;
  readonly endsInComment: boolean;
  /** `% ` lines let a quote run on from tag to tag. */
  readonly openQuote: OpenQuote | undefined;
  /** The last character of code, outside comments. */
  readonly last: string;
}

const KEYWORDS = words("if unless elsif else for foreach while until continue catch finally sub next last return");

/** A method's name, a hash key and an option such as `-next` are no keywords. */
function nests({ type, value, offset }: PerlToken, index: number, code: readonly PerlToken[]): boolean {
  if (type !== "word") return type === "mark" && "()[]{};".includes(value) && value.length === 1;
  const [before, after] = [code[index - 1]?.value, code[index + 1]?.value];
  const isOption = before === "-" && code[index - 1].offset === offset - 1;
  const isName = before === "->" || before === "::" || after === "=>" || (before === "{" && after === "}");
  return KEYWORDS.has(value) && !isName && !isOption;
}

export function scanPerl(source: string, openQuote?: OpenQuote): PerlScan {
  const lexed = lexPerl(source, openQuote);
  const code = lexed.tokens.filter(({ type }) => type !== "comment" && type !== "here-document");
  const final = lexed.tokens.at(-1);
  return {
    tokens: code.filter(nests).map(({ value }) => value),
    hasTallLiteral: lexed.tokens.some(({ type, value }) => type === "here-document" || value.includes("\n")),
    endsInComment: final?.type === "comment" && final.offset + final.value.length === source.length,
    openQuote: lexed.openQuote,
    last: code.at(-1)?.value.at(-1) ?? "",
  };
}

function landmarksOf({ type, value, offset }: PerlToken): Landmark[] {
  if (type === "word" || type === "mark" || (type === "variable" && !/[()[\]{}]/.test(value))) return [];
  return [{ kind: type === "comment" ? "comment" : "literal", start: offset, end: offset + value.length }];
}

export const OUTLINE: Outline = { form: "semicolons", landmarks: (code) => lexPerl(code).tokens.flatMap(landmarksOf) };

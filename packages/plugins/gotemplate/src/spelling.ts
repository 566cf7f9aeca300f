import { skipSpace, skipSpaceBack } from "@dotfmt/markup";
import type { Tag } from "@dotfmt/markup/kit";
import { LITERAL } from "./lexer.ts";

const MAY_BE_IRREGULAR = / {2}|\t|[^ ]\||[|,=][^ ]|[^ :]=|[^ ]:=| [,)]|\( /;
// A space anywhere else parts two operands, as in `.A .B`, so none is added or removed there.
const LITERAL_OR_JOINT = new RegExp(
  String.raw`${LITERAL.source}|\n[ \t]*|(?:[ \t]+|(?=[|=,()]|:=))(:=|[|=,()])?[ \t]*`,
  "g",
);
const KEYWORD_AT_OPERAND = /^((?:else\s+)?(?:if|with)|range)(?=[(.])/;
const AFTER_SIGN: Readonly<Record<string, string>> = { "(": "", "|": " ", ",": " ", "=": " ", ":=": " " };

/** One space between operands and around `|` and `:=`, and none inside parentheses. */
function withRegularSpaces(code: string): string {
  if (!MAY_BE_IRREGULAR.test(code)) return code;
  let spaced = "";
  let passed = 0;
  // Whether the last joint has already said what stands between it and the next word.
  let isSettled = true;
  for (const { 0: found, 1: sign, index } of code.matchAll(LITERAL_OR_JOINT)) {
    const end = index + found.length;
    if (index > passed) isSettled = false;
    spaced += code.slice(passed, index);
    passed = end;
    const endsLine = end === code.length || code[end] === "\n" || code[end] === "\r";
    if (sign === undefined) {
      const isGap = found[0] === " " || found[0] === "\t";
      spaced += !isGap ? found : endsLine ? "" : " ";
      isSettled = isGap || found[0] === "\n";
      continue;
    }
    const wantsSpace = sign === "(" ? found[0] !== "(" : sign !== "," && sign !== ")";
    const after = endsLine ? "" : (AFTER_SIGN[sign] ?? (found.endsWith(")") || /[|=:,)]/.test(code[end]) ? "" : " "));
    spaced += (wantsSpace && !isSettled ? " " : "") + sign + after;
    isSettled = sign !== ")" || after !== "";
  }
  return spaced + code.slice(passed);
}

export interface Style {
  readonly padding: string;
  /** Whether the spaces after an opening delimiter show how deep the action is nested. */
  readonly indentsInside: boolean;
}

export function spell(tag: Tag, code: string, { padding, indentsInside }: Style): string {
  const { opener, closer } = tag;
  const start = skipSpace(code, 0);
  if (tag.role === "comment" || start === code.length) return opener + code + closer;
  const end = skipSpaceBack(code, code.length);
  const words = tag.isLiteral
    ? code.slice(start, end)
    : withRegularSpaces(code.slice(start, end).replace(KEYWORD_AT_OPERAND, "$1 "));
  // A dash beside a space and a delimiter would become a trim mark.
  if (words.endsWith("-") || /^-(?:\s|$)/.test(words)) return opener + code + closer;
  const leading = code.slice(0, start);
  const trailing = code.slice(end);
  const isKept = leading.includes("\n") || (indentsInside && start > 1);
  return (
    opener +
    (isKept ? leading.slice(Math.max(0, leading.indexOf("\n"))) : opener === "{{" ? padding : " ") +
    words +
    (trailing.includes("\n") ? trailing.slice(trailing.indexOf("\n")) : closer === "}}" ? padding : " ") +
    closer
  );
}

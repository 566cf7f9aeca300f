import { holdsTable, skipSpace, skipSpaceBack } from "@dotfmt/markup";
import type { Tag } from "@dotfmt/markup/kit";
import { LITERAL } from "./lexer.ts";

const MAY_BE_IRREGULAR = / {2}|\t|[^ ]\||[|,=][^ ]|[^ :]=|[^ ]:=| [,)]|\( /;
const GAP_AND_TOKEN = new RegExp(String.raw`([ \t\r\n]*)(${LITERAL.source}|:=|[|=,()]|[^ \t\r\n"'${"`"}:|=,()]+)`, "g");
const KEYWORD_AT_OPERAND = /^((?:else\s+)?(?:if|with)|range)(?=[(.])/;

const isOperator = (token: string): boolean => token === "|" || token === ":=" || token === "=";

function spaceBetween(previous: string, typed: string, next: string): string {
  if (previous === "" || previous === "(" || next === ")" || next === ",") return "";
  // Anywhere else a space parts two operands, as in `.A .B`, so none may come or go.
  return typed !== "" || previous === "," || isOperator(previous) || isOperator(next) ? " " : "";
}

/** One space between operands and around `|` and `:=`, and none inside parentheses. Columns that line up stay. */
function withRegularSpaces(code: string): string {
  if (!MAY_BE_IRREGULAR.test(code)) return code;
  const isTable = holdsTable(code);
  let previous = "";
  return code.replaceAll(GAP_AND_TOKEN, (_, gap: string, token: string) => {
    const space = gap.includes("\n") || (isTable && gap !== "") ? gap : spaceBetween(previous, gap, token);
    previous = token;
    return space + token;
  });
}

/** Go has no escape, so text that holds braces is printed as a string. Padding would drown it: `{{"{{"}} $a {{"}}"}}`. */
const QUOTES_TEXT = /^(?:`[^`]*`|"(?=.*(?:\{\{|\}\}))(?:[^"\\]|\\.)*")$/;

export interface Style {
  readonly padding: string;
  /** Whether the spaces after an opening delimiter show how deep the action is nested. */
  readonly indentsInside: boolean;
}

export function spell(tag: Tag, code: string, { padding, indentsInside }: Style): string {
  const { opener, closer } = tag;
  const start = skipSpace(code, 0);
  if (tag.role === "comment" || start === code.length || QUOTES_TEXT.test(code)) return opener + code + closer;
  const end = skipSpaceBack(code, code.length);
  const words = withRegularSpaces(code.slice(start, end).replace(KEYWORD_AT_OPERAND, "$1 "));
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

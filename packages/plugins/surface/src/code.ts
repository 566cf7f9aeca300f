import { trimSpace } from "@dotfmt/markup";
import type { Code } from "@dotfmt/markup/components";
import { isListOfSeveral, isValid, syntaxErrorAt } from "@dotfmt/plugin-elixir/expression";

/** Attributes and blocks may leave out the brackets of a list. Gives the code with them, or else the same code. */
export function withBrackets(code: Code): Code {
  const errorAt = syntaxErrorAt(code);
  if (errorAt === undefined) return code;
  const closedBy = (end: string): Code => ({ text: `[${code.text}${end}`, offset: code.offset - 1 });
  const onOneLine = closedBy("]");
  const list = code.text.includes("#") && !isValid(onOneLine) ? closedBy("\n]") : onOneLine;
  const listErrorAt = syntaxErrorAt(list);
  // Of two wrong readings, the one that gets further has the more useful error.
  if (listErrorAt !== undefined)
    return listErrorAt > errorAt && listErrorAt < code.offset + code.text.length ? list : code;
  return isListOfSeveral(list) ? list : code;
}

/** The text of `{ # comment}`, the old spelling of `{!-- comment --}`. */
export function loneCommentOf(code: Code): string | undefined {
  const text = code.text.includes("#") ? trimSpace(code.text) : "";
  const isLone = text.startsWith("#") && !text.includes("\n") && !text.includes("--}");
  return isLone ? trimSpace(text.slice(1)) : undefined;
}

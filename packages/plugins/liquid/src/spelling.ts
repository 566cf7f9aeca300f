import { isPadded, padCode } from "@dotfmt/markup";
import { padTag } from "@dotfmt/markup/kit";
import { linesOf } from "./liquid-tag.ts";
import { asBody } from "./regions.ts";
import { isRegular, withRegularSpaces } from "./spacing.ts";
import { isWholeBlock, type LiquidTag } from "./tag.ts";

function withRegularLines(code: string): string {
  let spaced = "";
  let at = 0;
  for (const { name, start, end, isInComment } of linesOf(code)) {
    if (isInComment || name === "") continue;
    spaced += code.slice(at, start) + withRegularSpaces(name, code.slice(start, end)).trimEnd();
    at = end;
  }
  return spaced + code.slice(at);
}

const padDelimiter = (text: string): string => text.replace(/^(\{%-?)\s*(\w+)\s*(-?%\})$/, "$1 $2 $3");

export const isSpelled = (tag: LiquidTag): boolean =>
  tag.name !== "liquid" && !isWholeBlock(tag) && isPadded(tag) && isRegular(tag.code);

export function spell(tag: LiquidTag, code: string, level: string): string {
  const { opener, closer, name } = tag;
  if (isWholeBlock(tag) && tag.role === "comment") return padDelimiter(opener) + code + padDelimiter(closer);
  if (isWholeBlock(tag)) return opener + (code === tag.code ? code : asBody(tag, code, level)) + closer;
  // Such as `{{-}}`, a rule of hashes, and the `{{{ a }}}` of a script's own templates.
  if (tag.isLiteral || code === "" || code[0] === "{" || code.startsWith("##")) return opener + code + closer;
  // `{%# note %}` is as usual as `{% # note %}`.
  if (code[0] === "#" && name === "#") return padCode(`${opener}#`, code.slice(1), closer, " ");
  if (name === "liquid") return padTag(tag, withRegularLines(code));
  return padTag(tag, name === "" && opener[1] === "%" ? code : withRegularSpaces(name, code));
}

import { isPadded, spellHugging } from "@dotfmt/markup";
import { type Gap, outlineBy, padTag, type Syntax, type Tag } from "@dotfmt/markup/kit";
import { findTags } from "./lexer.ts";
import { MACROS } from "./script-blocks.ts";
import { scanScript } from "./script-scan.ts";

/** `<%_` and `_%>` take the spaces beside them. `-%>` and `_%>` take one line break, if it follows at once. */
function printed(text: string, { before, after }: Gap): string {
  let rest = text;
  if (after?.opener === "<%_") rest = rest.slice(0, Math.max(rest.lastIndexOf("\n"), rest.lastIndexOf("\r")) + 1);
  if (before?.closer === "_%>") rest = rest.replace(/^[ \t]+/, "");
  return before?.closer === "-%>" || before?.closer === "_%>" ? rest.replace(/^(?:\r\n|\r|\n)/, "") : rest;
}

/** The option `rmWhitespace` first strips every line, and drops the empty ones. */
const withRmWhitespace = (gap: Gap): string =>
  gap.atStart || gap.atEnd ? "" : printed(/[\r\n]/.test(gap.text) ? "\n" : gap.text, gap);

const OUTLINE = outlineBy("script", {
  comment: /\/\/.*|\/\*[^]*?\*\//,
  literal:
    /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\.)*`|(?<=[(,=:&|!?] ?)\/(?:[^/\\\n[]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//,
});

const isOutput = ({ opener }: Tag): boolean => opener === "<%=" || opener === "<%-";

function spell(tag: Tag, code: string): string {
  if (tag.opener === "<%#" || code === "") return tag.opener + code + tag.closer;
  // A formatter of programs ends an expression with a semicolon.
  return code !== tag.code && isOutput(tag) ? spellHugging(tag, code.replace(/;(\s*)$/, "$1")) : padTag(tag, code);
}

function acceptsCode(tag: Tag, text: string): boolean {
  const { code, hasTallLiteral } = scanScript(text);
  if (hasTallLiteral || /<%|%>/.test(text)) return false;
  // EJS drops the semicolon of an expression only at the very end, and so not before a comment.
  return !isOutput(tag) || (code[0] !== ";" && (!code.endsWith(";") || text.trimEnd().endsWith(";")));
}

export const syntax: Syntax = {
  findTags,
  trimming: { settings: [(gap) => printed(gap.text, gap), withRmWhitespace] },
  spell,
  isSpelled: isPadded,
  outline: ({ opener }) => (opener === "<%#" ? undefined : OUTLINE),
  acceptsCode,
  macros: MACROS,
};

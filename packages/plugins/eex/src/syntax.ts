import { isPadded, spellHugging } from "@dotfmt/markup";
import { type Gap, outlineBy, padTag, type Syntax, type Tag } from "@dotfmt/markup/kit";
import { MACROS } from "./elixir-blocks.ts";
import { findTags } from "./lexer.ts";

const isEngineTag = (tag: Tag | undefined): boolean => tag !== undefined && tag.opener !== "<%%";

/** `trim: true` leaves a line break of each run that has one, and so takes all of a gap only at the file's edges. */
function withTrim({ text, before, after, atStart, atEnd }: Gap): string {
  return (atStart && isEngineTag(after)) || (atEnd && isEngineTag(before)) ? "" : text;
}

const OUTLINE = outlineBy("lines", {
  literal: /"(?:[^"\\#]|\\.|#\{[^{}]*\}|#(?!\{))*"|'(?:[^'\\]|\\.)*'|(?<![\w?!)\]])\?\\?\S|~\w\/(?:[^/\\]|\\.)*\//,
  comment: /#.*/,
  opens: /(?<![\w.:@])(?:do|fn)\b(?![:?!])/,
  continues: /(?<![\w.:@])(?:else|rescue|catch|after)\b(?![:?!])/,
  closes: /(?<![\w.:@])end\b(?![:?!])/,
});

function spell(tag: Tag, code: string): string {
  if (tag.opener === "<%#" || code === "") return tag.opener + code + tag.closer;
  return code !== tag.code && tag.role === "prints" ? spellHugging(tag, code) : padTag(tag, code);
}

export const syntax: Syntax = {
  findTags,
  trimming: { settings: [({ text }) => text, withTrim] },
  spell,
  isSpelled: isPadded,
  outline: ({ opener }) => (opener === "<%#" || opener === "<%!--" ? undefined : OUTLINE),
  acceptsCode: (_tag, code) => !code.includes("%>") && !/"""|'''/.test(code),
  macros: MACROS,
};

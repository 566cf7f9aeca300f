import { isPadded } from "@dotfmt/markup";
import { padTag, type Syntax, type Tag } from "@dotfmt/markup/kit";
import { findTags } from "./lexer.ts";
import { MACROS, OUTLINE } from "./ruby-blocks.ts";
import { scanRuby } from "./ruby-lexer.ts";
import { TRIMMING } from "./trimming.ts";

/** Comments stay as typed: Rails reads strict locals and encodings from them, spaces included. */
function spell(tag: Tag, code: string): string {
  return tag.opener === "<%#" || code === "" ? tag.opener + code + tag.closer : padTag(tag, code);
}

function acceptsCode(_tag: Tag, code: string): boolean {
  const { hasTallLiteral, endsIn } = scanRuby(code);
  return !hasTallLiteral && endsIn === "code" && !code.includes("%>");
}

export const syntax: Syntax = {
  findTags,
  trimming: TRIMMING,
  spell,
  isSpelled: isPadded,
  outline: () => OUTLINE,
  acceptsCode,
  macros: MACROS,
};

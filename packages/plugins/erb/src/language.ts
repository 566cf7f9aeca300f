import {
  type Dialect,
  isPadded,
  type MarkupOptions,
  meaningOfCode,
  padCode,
  type Tag,
  TemplateLanguage,
} from "@dotfmt/markup";
import { lexTags } from "./lexer.ts";
import { MACROS } from "./ruby-blocks.ts";
import { scanRuby } from "./ruby-lexer.ts";
import { TRIMMING } from "./trimming.ts";

/** Comments stay as typed: Rails reads strict locals and encodings from them, spaces included. */
function spell(tag: Tag, code: string): string {
  return tag.isLiteral || tag.opener === "<%#" || code === ""
    ? tag.opener + code + tag.closer
    : padCode(tag.opener, code, tag.closer, " ");
}

function accepts(_tag: Tag, code: string): boolean {
  const { hasTallLiteral, endsIn } = scanRuby(code);
  return !hasTallLiteral && endsIn === "code" && !code.includes("%>");
}

const erb: Dialect = {
  lex: lexTags,
  macros: MACROS,
  spell,
  isSpelled: isPadded,
  meaning: meaningOfCode,
  trimming: TRIMMING,
  regions: { sigil: "ruby", accepts },
};

export const language: TemplateLanguage<MarkupOptions> = new TemplateLanguage(() => erb);

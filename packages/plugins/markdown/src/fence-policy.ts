import type { Context } from "@dotfmt/plugin";
import { sigilOfFence } from "./language.ts";
import { tagsInCode } from "./tags/in-code.ts";

// `{1,3-4}`, `hl_lines="2"`, `js/1-3` and their like pick lines by number.
const NUMBERED_LINES = /\{ ?\d[\d,\s-]*\}|\b(?:hl_lines|highlight|(?:emphasize-)?lines?|mark|ins|del)=|^[\w+#-]+\/\d/;
// Shiki's marks on a line, a comment that points at the line above it, and the includes of MkDocs.
const LINE_DIRECTIVE = /\[!code |^[ \t]*(?:\/\/|#|%+)[ \t]*\^[\^?|]|-8<-|^[ \t]*\{!.*!\}/m;

const TEMPLATE_LANGUAGE = /django|jinja|j2|nunjucks|njk|liquid|twig|handlebars|hbs|mustache|glimmer|tmpl|template|vue/;

export interface FencePolicy {
  /** The plugins that may format the code. Without one it is exact. */
  readonly sigil: string | undefined;
  /** Spells the tags in a text of the code that have to stay as they are. */
  fixedTagsOf(code: string): string;
}

/** What may happen to a fence's code, on a page that a site generator is or is not known to read. */
export function policyOf(info: string, code: string, isGenerated: boolean, context: Context): FencePolicy {
  const isFixed =
    NUMBERED_LINES.test(info.trim()) || LINE_DIRECTIVE.test(code) || (isGenerated && tagsInCode(code).length > 0);
  const sigil = isFixed ? undefined : sigilOfFence(info, context);
  const areItsOwn = !isGenerated && TEMPLATE_LANGUAGE.test(sigil ?? "");
  return { sigil, fixedTagsOf: (text) => (areItsOwn ? "" : tagsInCode(text).join("\n")) };
}

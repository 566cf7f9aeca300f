import { type Dialect, Finder, firstWord, type MarkupOptions, NOWHERE, Tag, TemplateLanguage } from "@dotfmt/markup";

const CLOSERS: Readonly<Record<string, string>> = { "{{": "}}", "{%": "%}", "{#": "#}", "<%": "%>", "<?": "?>" };
const OPENER = /\{[{%#]|<[%?]/g;
const KEEPS_BODY = /^(?:blocktrans|blocktranslate|trans|verbatim|raw|comment|filter|set)$/;

/** Joins each block whose body some engine reads exactly into one tag. */
function joinLiteralBlocks(source: string, tags: readonly Tag[]): Tag[] {
  const lastEnd = new Map(tags.map((tag, index) => [tag.name, index]));
  const joined: Tag[] = [];
  for (let index = 0; index < tags.length; index++) {
    const { name, start, code } = tags[index];
    const standsAlone = (name === "set" && code.includes("=")) || (name === "trans" && /trans\s+["']/.test(code));
    if (KEEPS_BODY.test(name) && !standsAlone && (lastEnd.get(`end${name}`) ?? -1) > index)
      while (tags[index].name !== `end${name}`) index++;
    const tag = new Tag(start, tags[index].end, "", source.slice(start, tags[index].end), "");
    tag.isLiteral = true;
    joined.push(tag);
  }
  return joined;
}

/** Plain HTML often turns out to be some engine's template. Whichever it is, its tags are kept whole, like words. */
function findForeignTags(source: string): Tag[] {
  const finder = new Finder(source);
  const tags: Tag[] = [];
  OPENER.lastIndex = 0;
  for (let match = OPENER.exec(source); match; match = OPENER.exec(source)) {
    const [opener] = match;
    const codeEnd = finder.next(CLOSERS[opener], OPENER.lastIndex);
    if (codeEnd === NOWHERE) continue;
    const tag = Tag.cut(source, match.index, OPENER.lastIndex, codeEnd, codeEnd + 2);
    if (opener === "{%") tag.name = firstWord(tag.code.replace(/^[-+]/, ""));
    tags.push(tag);
    OPENER.lastIndex = tag.end;
  }
  return joinLiteralBlocks(source, tags);
}

const html: Dialect = { lex: findForeignTags, spell: (_tag, code) => code, meaning: (tag) => tag.code };

export const language: TemplateLanguage<MarkupOptions> = new TemplateLanguage(() => html);

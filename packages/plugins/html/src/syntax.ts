import { cutTag, DraftTag, Finder, firstWord, NOWHERE, readsAsHtml } from "@dotfmt/markup";
import type { Syntax } from "@dotfmt/markup/kit";

const CLOSERS: Readonly<Record<string, string>> = { "{{": "}}", "{%": "%}", "{#": "#}", "<%": "%>", "<?": "?>" };
const OPENER = /\{[{%#]|<[%?]/g;
/** Hugo's `{{< name >}}` and `{{% /name %}}`. */
const SHORTCODE = /^[<%]\s*(\/)?\s*([\w/-]+)/;
/** The blocks that print their body where it stands, in every engine that has them. */
const PRINTS_BODY = /^(?:if|unless|case|for|tablerow|with|autoescape|spaceless|form|paginate)$/;

/** For each tag that an `end…` tag closes, the index of that one. */
function findEnds(tags: readonly DraftTag[]): Map<number, number> {
  const ends = new Map<number, number>();
  const open = new Map<string, number[]>();
  for (const [index, { name, code }] of tags.entries()) {
    const standsAlone = (name === "set" && code.includes("=")) || (name === "trans" && /trans\s+["']/.test(code));
    const opener = name.startsWith("end") ? open.get(name.replace(/^end_?/, ""))?.pop() : undefined;
    if (opener !== undefined) ends.set(opener, index);
    else if (name !== "" && !standsAlone && open.get(name)?.push(index) === undefined) open.set(name, [index]);
  }
  return ends;
}

/** Joins each block into one tag, unless it is known that its body is printed as HTML. */
function joinLiteralBlocks(source: string, tags: readonly DraftTag[]): DraftTag[] {
  const ends = findEnds(tags);
  const joined: DraftTag[] = [];
  for (let index = 0; index < tags.length; index++) {
    const { name, start } = tags[index];
    const end = ends.get(index) ?? index;
    if (end > index && !PRINTS_BODY.test(name) && !(name === "block" && readsAsHtml(source, tags, index, end)))
      index = end;
    const tag = new DraftTag(start, tags[index].end, "", source.slice(start, tags[index].end), "");
    tag.name = name;
    tag.isLiteral = true;
    joined.push(tag);
  }
  return joined;
}

/** Plain HTML often turns out to be some engine's template. Whichever it is, its tags are kept whole, like words. */
function findForeignTags(source: string): DraftTag[] {
  const finder = new Finder(source);
  const tags: DraftTag[] = [];
  OPENER.lastIndex = 0;
  for (let match = OPENER.exec(source); match; match = OPENER.exec(source)) {
    const [opener] = match;
    const codeEnd = finder.next(CLOSERS[opener], OPENER.lastIndex);
    if (codeEnd === NOWHERE) continue;
    const tag = cutTag(source, match.index, OPENER.lastIndex, codeEnd, codeEnd + 2);
    const shortcode = opener === "{{" ? SHORTCODE.exec(tag.code) : null;
    if (shortcode) tag.name = `${shortcode[1] ? "end" : ""}<${shortcode[2]}>`;
    if (opener === "{%") tag.name = firstWord(tag.code.replace(/^[-+~]/, "")).replace(/\W.*/, "");
    tags.push(tag);
    OPENER.lastIndex = tag.end;
  }
  return joinLiteralBlocks(source, tags);
}

export const syntax: Syntax = { findTags: findForeignTags, meaning: (tag) => tag.code };

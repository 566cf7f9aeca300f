import { padCode, trimLines, trimSpace } from "@dotfmt/markup";
import type { Block, Tag } from "@dotfmt/markup/kit";
import { splitArguments, splitFilters, withModernAssignments } from "./arguments.ts";
import { isTranslation } from "./blocks.ts";
import { loadWords, readLoad } from "./loads.ts";
import { has, Note, notesOf } from "./notes.ts";
import type { DjangoOptions } from "./options.ts";

export const isTall = (tag: Tag): boolean => has(tag, Note.Tall);

/** Whether its words are just what stands between its spaces. */
const isPlain = (tag: Tag): boolean => (notesOf(tag) & (Note.WellSpaced | Note.HasQuote)) === Note.WellSpaced;

/** The name that may follow `endblock` or `endpartialdef`. */
function labelOf(block: Block | undefined): string | undefined {
  if (block?.name !== "block" && block?.name !== "partialdef") return undefined;
  const { code } = block.open;
  const start = block.name.length + 2;
  return isPlain(block.open) && start < code.length
    ? code.slice(start, code.indexOf(" ", start))
    : splitArguments(code)?.[1];
}

function variableCode(tag: Tag): string {
  const code = trimSpace(tag.code);
  const hasLooseFilter =
    code.includes("|") && (code.includes(" ") || code.includes("\t")) && !has(tag, Note.Placeholder);
  return (hasLooseFilter ? splitFilters(code)?.join("|") : undefined) ?? code;
}

/** The code of a block tag in its one usual form. A label that only repeats its block's name is left off. */
function blockCode(tag: Tag, { rewriteTags, sortLoads }: DjangoOptions): string {
  const { name } = tag;
  if (rewriteTags && isPlain(tag) && tag.closes.length > 0) {
    const rest = tag.code.slice(name.length + 2, -1);
    if (rest === "" || rest === labelOf(tag.closes[0])) return name;
  }
  const code = trimSpace(tag.code);
  // The end of a verbatim block must repeat its start to the letter.
  if (code === name || name === "verbatim" || name === "endverbatim") return code;
  const load = name === "load" && (rewriteTags || sortLoads) ? readLoad(code) : undefined;
  if (load) return loadWords(load, sortLoads).join(" ");
  const assigns = name === "with" || isTranslation(name);
  if (!assigns && tag.closes.length === 0 && !code.includes("  ") && !code.includes("\t")) return code;
  const words = splitArguments(code);
  if (!words) return code;
  if (!rewriteTags) return words.join(" ");
  if (words.length === 2 && words[1] === labelOf(tag.closes[0])) return name;
  return (assigns ? withModernAssignments(words) : words).join(" ");
}

const padTag = (typed: string): string => padCode("{%", typed.slice(2, -2), "%}", " ");

/** Whether a tag is surely spelled as typed. */
export function isSettled(tag: Tag): boolean {
  const { code, name } = tag;
  if (!has(tag, Note.WellSpaced)) return false;
  if (name === "load") return code.indexOf(" ", " load ".length) === code.length - 1;
  if (tag.closes.length > 0) return name !== "endblock" && name !== "endpartialdef";
  return !has(tag, Note.SaysAs) || !(name === "with" || isTranslation(name));
}

export function spellTag(tag: Tag, spansLines: boolean, options: DjangoOptions): string {
  if (isSettled(tag) || isTall(tag)) return tag.opener + tag.code + tag.closer;
  if (tag.isLiteral) return padTag(tag.opener) + tag.code + padTag(tag.closer);
  if (tag.name === "")
    return padCode(tag.opener, tag.role === "comment" ? tag.code : variableCode(tag), tag.closer, " ");
  const code = blockCode(tag, options);
  const label = options.rewriteTags && spansLines && code === tag.name ? labelOf(tag.closes[0]) : undefined;
  return label === undefined ? `{% ${code} %}` : `{% ${code} ${label} %}`;
}

export function meaningOfTag(tag: Tag, source: string, options: DjangoOptions): string {
  if (isTall(tag)) return tag.isLiteral ? tag.code : trimLines(`{%${tag.code}%}`);
  if (tag.isLiteral) return `{% ${trimSpace(tag.opener.slice(2, -2))} %}${tag.code}`;
  if (isSettled(tag)) return source.slice(tag.start, tag.end);
  if (tag.name === "")
    return `${tag.opener} ${tag.role === "comment" ? trimSpace(tag.code) : variableCode(tag)} ${tag.closer}`;
  return `{% ${blockCode(tag, options)} %}`;
}

import type { Context } from "@dotfmt/plugin";
import { type Dialect, Role, type Tag } from "../dialect.ts";
import { findIgnoredTags } from "../ignore-comments.ts";
import type { MarkupOptions } from "../options.ts";
import { formatTagRegions } from "../tag-regions.ts";
import { indentationOf, skipSpace, startsLine } from "../whitespace.ts";
import { spellInPlace } from "./tall-tags.ts";

/**
 * Where no indentation may reach the output, authors show nesting inside the tag, as in `{%     if a %}`. This gives a
 * spelled tag that padding back.
 */
function withNesting(source: string, { start, opener, code, role, name }: Tag, spelled: string): string {
  const padding = indentationOf(code);
  const printsInPlace = role === Role.Prints && name === "" && !opener.endsWith("-");
  if (padding === code || !/^(?: {2,}|[ \t]*\t[ \t]*)$/.test(padding) || printsInPlace || !startsLine(source, start))
    return spelled;
  return spelled.startsWith(opener) ? opener + padding + spelled.slice(skipSpace(spelled, opener.length)) : spelled;
}

/** Spells the tags of any text, and leaves the text between them. */
export async function printTagsOnly(
  source: string,
  tags: readonly Tag[],
  dialect: Dialect,
  rules: Dialect["text"],
  context: Context<MarkupOptions>,
): Promise<string> {
  const ignored = findIgnoredTags(tags);
  const formatted = await formatTagRegions(
    tags.filter((tag) => tag.sigil !== undefined && !ignored.has(tag)),
    dialect,
    context,
  );
  const spell = (tag: Tag): string => {
    const code = formatted.get(tag);
    const indentation = code?.includes("\n")
      ? indentationOf(source.slice(source.lastIndexOf("\n", tag.start) + 1, tag.start))
      : "";
    return spellInPlace({ source, dialect }, tag, code?.replaceAll(/\n(?!\n)/g, `\n${indentation}`));
  };

  let output = "";
  let at = 0;
  let depth = 0;
  for (let index = 0; index <= tags.length; index++) {
    const tag = tags.at(index);
    const text = source.slice(at, tag?.start);
    const isIgnored = ignored.has(tag ?? tags[index - 1]);
    output += isIgnored ? text : (rules?.tidy(text, tags, index) ?? text);
    if (!tag) break;
    const spelled = isIgnored ? source.slice(tag.start, tag.end) : spell(tag);
    depth -= tag.closes.length;
    const isNested = !rules && depth > Number(tag.continues !== undefined) && !formatted.get(tag)?.includes("\n");
    output += isNested ? withNesting(source, tag, spelled) : spelled;
    depth += tag.opens.length;
    at = tag.end;
  }
  return output;
}

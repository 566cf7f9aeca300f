import type { Context, Region } from "@dotfmt/plugin";
import type { Dialect, Tag } from "./dialect.ts";
import type { MarkupOptions } from "./options.ts";
import { dedent, skipSpace, trimSpace } from "./whitespace.ts";

/** The code in a tag as a region, where a plugin takes it. */
export function tagRegion(tag: Tag, context: Context<MarkupOptions>): Region | undefined {
  const { sigil } = tag;
  if (sigil === undefined || context.options.mode === "indent" || !context.canEmbed(sigil)) return undefined;
  const [first, ...rest] = tag.code.split("\n");
  const text = trimSpace([first, ...dedent(rest).lines].join("\n"));
  return { sigil, text: `${text}\n`, offset: tag.start + tag.opener.length + skipSpace(tag.code, 0) };
}

/** A plugin's result as a tag's code. Several lines stand between delimiters on lines of their own. */
function toCode(result: string, indentation: string): string {
  const lines = trimSpace(result).split("\n");
  return lines.length === 1
    ? lines[0]
    : `\n${lines.map((line) => (line === "" ? "" : indentation + line)).join("\n")}\n`;
}

/** Has the code in these tags formatted, all at once. Each result's lines are indented as for a tag at the margin. */
export async function formatTagRegions(
  tags: readonly Tag[],
  dialect: Dialect,
  context: Context<MarkupOptions>,
): Promise<Map<Tag, string>> {
  const formatted = new Map<Tag, string>();
  const indentation = context.useTabs ? "\t" : " ".repeat(context.indentWidth);
  const jobs = tags.map(async (tag) => {
    const region = tagRegion(tag, context);
    const result = region && (await context.embed(region));
    if (result === undefined) return;
    const code = toCode(result, indentation);
    if (dialect.acceptsCode(tag, code)) formatted.set(tag, code);
  });
  await Promise.all(jobs);
  return formatted;
}

/** Whether the engine would find a tag, or the start of one, in what a plugin has made of a region. */
export function holdsTags(dialect: Dialect, text: string): boolean {
  try {
    return dialect.lex(text).length > 0;
  } catch {
    return true;
  }
}

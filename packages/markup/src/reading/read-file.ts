import type { Context } from "@dotfmt/plugin";
import { type Dialect, Role, type Tag } from "../dialect.ts";
import type { MarkupOptions } from "../options.ts";
import type { Tokenized } from "../parse/tokenize.ts";
import { readsAsSource } from "./bodies.ts";
import { findingOfTokens, isHtmlName } from "./carrying-markup.ts";
import { type Finding, findingOfName, findingOfSigil } from "./file-name.ts";
import { findingOfFrontMatter, isNearlyFrontMatter } from "./front-matter.ts";
import { leadOf } from "./lead.ts";
import { isScriptLine } from "./lines.ts";

/** A template below its front matter. Most are read without their tokens, so those are made on demand. */
export interface Template {
  readonly frontMatter: string;
  readonly source: string;
  readonly tags: readonly Tag[];
  readonly dialect: Dialect;
  tokenized(): Tokenized;
}

// An address in angle brackets is none of these.
const MARKUP = /<(?:\/(?:[a-z]|$)|!|([a-z][\w:.-]*)(?:(\s+[\w:@-]+=|\s*\/>)|(?=[\s>]|$)))|&#?\w+;/gi;
const TRANSLATES = /^\s*(?:trans|translate|_|gettext)[\s(]+["']/;

function holdsMarkup(text: string): boolean {
  MARKUP.lastIndex = 0;
  for (let match = MARKUP.exec(text); match; match = MARKUP.exec(text)) {
    const [, name, ofElement] = match;
    if (name === undefined || ofElement !== undefined || isHtmlName(name.toLowerCase())) return true;
  }
  return false;
}

function holdsOnlyProse({ source, tags }: Template): boolean {
  let hasProse = false;
  for (let index = 0, at = 0; index <= tags.length; at = tags[index++]?.end) {
    const tag = tags.at(index);
    const text = source.slice(at, tag?.start);
    if (holdsMarkup(text)) return false;
    hasProse ||= text.trim() !== "" || (tag?.role === Role.Prints && TRANSLATES.test(tag.code));
  }
  return hasProse;
}

function findingOfParent({ code }: Tag, { extensions }: Dialect): Finding | undefined {
  const parent = /["']([^"']+)["']/.exec(code)?.[1];
  const content = parent === undefined ? undefined : findingOfName(parent, extensions)?.content;
  return content && { content, evidence: `it extends ${parent}` };
}

function opensWithCode({ source, tags }: Template): boolean {
  const lead = leadOf({ source, tags, firstTag: 0, start: 0, end: source.length });
  return lead.meetsMarkup && (lead.lines.some(isScriptLine) || readsAsSource(lead));
}

/** Says what a template prints. The strongest evidence comes first: the config, the name, and then the text. */
export function readFile(template: Template, { options, file, sigil }: Context<MarkupOptions>): Finding {
  const named = sigil === undefined ? findingOfName(file, template.dialect.extensions) : findingOfSigil(sigil);
  if (options.content !== "auto")
    return { content: options.content === "html" ? "markup" : "text", evidence: "the option content says so" };
  if (named && (named.content !== "markup" || sigil !== undefined)) return named;
  const evidence = template.dialect.printsText?.(template.tags);
  if (evidence !== undefined) return { content: "text", evidence };
  const declared = template.frontMatter === "" ? undefined : findingOfFrontMatter(template.frontMatter);
  if (declared) return declared;
  if (template.frontMatter === "" && isNearlyFrontMatter(template.source))
    return { content: "text", evidence: "it starts like front matter that is never closed" };
  if (named && !named.isHabit) return named;

  const extending = template.tags.find(({ name, mutes }) => mutes || name === "extends");
  const inherited = extending && findingOfParent(extending, template.dialect);
  if (inherited && (!named || inherited.content !== "markup")) return inherited;
  if (!named) return findingOfTokens(template.source, template.tokenized());
  if (extending) return named;
  if (holdsOnlyProse(template))
    return { content: "text", evidence: "it holds prose but no markup, and extends nothing" };
  return opensWithCode(template) ? { content: "text", evidence: "what it starts with reads as code" } : named;
}

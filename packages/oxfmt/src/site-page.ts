import { replaceSpans } from "@dotfmt/text";
import { findHoles, placeholder, unusedPrefix } from "./holes.ts";

const FRONT_MATTER = /^---[a-z]*[ \t]*\n(?:[^]*?\n)??(?:---|\.\.\.)[ \t]*(?:\n|$)/;
const LIQUID_TAG = /\{\{[^]*?(?:\}\}|$)|\{%[^]*?(?:%\}|$)/g;
const ENGINE_TAG = /\{%.*?%\}|<%.*?%>|<\?php\b|(?<!=)\{\{-? *[\w.$][^{}:|]*(?:\|[^{}]*)?\}\}/g;
const MOST_TAG_LENGTH = 200;

/** A file with front matter. Jekyll and Eleventy run it through Liquid before anything reads it as code. */
export interface SitePage {
  readonly frontMatter: string;
  readonly tags: readonly string[];
  /** The file with blanks for its front matter, so that offsets hold, and a hole for each tag. */
  readonly code: string;
  /** The file for the formatted code; undefined unless each hole is there once, in order. */
  restore(formatted: string): string | undefined;
}

export function readSitePage(source: string): SitePage | undefined {
  const frontMatter = FRONT_MATTER.exec(source)?.[0];
  if (frontMatter === undefined) return undefined;
  const body = source.slice(frontMatter.length);
  const prefix = unusedPrefix(body);
  const tags: string[] = [];
  const holeFor = (index: number): string => placeholder(prefix, index, tags[index].length);
  const code = body.replaceAll(LIQUID_TAG, (tag) => holeFor(tags.push(tag) - 1));
  return {
    frontMatter,
    tags,
    code: "\n".repeat(frontMatter.length) + code,
    restore(formatted) {
      const holes = findHoles(formatted).filter(([start]) => formatted.startsWith(prefix, start));
      if (holes.length !== tags.length) return undefined;
      if (!holes.every(([start], index) => formatted.startsWith(holeFor(index), start))) return undefined;
      const words = holes.map(([start], index) => ({ start, end: start + holeFor(index).length }));
      const text = replaceSpans(formatted, words, (_, index) => tags[index]).replace(/^\n+/, "");
      return text === "" ? frontMatter : `${frontMatter}\n${text}`;
    },
  };
}

/** Whether a syntax error at `offset` is in a template engine's tag, so that the file is no code yet. */
export function isInEngineTag(source: string, offset: number): boolean {
  const from = Math.max(0, offset - MOST_TAG_LENGTH);
  const tags = source.slice(from, offset + MOST_TAG_LENGTH).matchAll(ENGINE_TAG);
  return [...tags].some(({ 0: tag, index }) => from + index <= offset && offset <= from + index + tag.length);
}

import type { Node } from "@dotfmt/plugin";
import { rememberRecent } from "@dotfmt/text";
import type { Token } from "markdown-it";
import { codeOf } from "../commonmark.ts";
import type { Readers } from "../readers.ts";
import { parseMarkdown } from "../parse.ts";
import { readAll } from "../readings.ts";
import { findTags } from "../tags/find-tags.ts";
import { spell } from "./spell.ts";

/** The printer's own memory of parses. `structure` never reads it. */
export const parseRemembered = rememberRecent(parseMarkdown);

/**
 * Compares no code, since a fence's is written anew from the source once the prose is done. Only the blank lines at
 * its end count: in a fence that is never closed they could be taken for the gap below it.
 */
export function anyCode(fence: Token): Node {
  const code = codeOf(fence);
  const length = code.trimEnd().length;
  return { type: "code", value: length === 0 ? "" : code.slice(length).replaceAll(/[^\n]/g, "") };
}

/** Where another reader takes a fence for prose, it may not be written anew, so its code has to be right at once. */
const exactCode = (fence: Token): Node => ({ type: "code", value: codeOf(fence) });

/** Whether CommonMark is the only reader of a text. */
export const isPlain = (text: string, { mkdocs, kramdown }: Readers): boolean =>
  !mkdocs && !kramdown && findTags(text).length === 0;

/** Returns a test of whether a text means what `typed` does to each of its readers. */
export function sameAs(
  typed: string,
  readers: Readers,
  codeNode: (fence: Token) => Node = exactCode,
): (text: string) => boolean {
  const meaningOf = (text: string): string => {
    const document = parseRemembered(text);
    const head = { type: "front matter", value: document.frontMatter.trimEnd() };
    return spell([head, ...readAll(document, findTags(text), readers, codeNode)]);
  };
  let meaning: string | undefined;
  return (text) => text === typed || meaningOf(text) === (meaning ??= meaningOf(typed));
}

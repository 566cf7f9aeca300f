import type { Context } from "@dotfmt/plugin";
import type { Token } from "markdown-it";
import { codeOf } from "../commonmark.ts";
import { type FencePolicy, policyOf } from "../fence-policy.ts";
import { readersOf, type Options } from "../readers.ts";
import type { Document } from "../parse.ts";
import { findTags } from "../tags/find-tags.ts";
import { isGenerated } from "../tags/in-code.ts";
import { isPlain, parseRemembered, sameAs } from "./compare.ts";
import { applyThoseThatHold, editsToward } from "./edits.ts";

const IGNORE = /^<!--\s*(?:prettier|oxfmt)-ignore(-start|-end)?\s*-->$/;

interface Fence {
  readonly token: Token;
  /** Whether a comment says to leave it, or it is in the body of a tag. */
  readonly isIgnored: boolean;
  readonly hasGenerator: boolean;
  /** Where its content starts, where its closing line does, and where that ends. */
  readonly start: number;
  readonly closing: number;
  readonly end: number;
}

function findFences(document: Document): Fence[] {
  const fences: Fence[] = [];
  const tags = findTags(document.text);
  const hasGenerator = isGenerated(document.text, tags);
  let isInRange = false;
  // The level of the block that a single ignore comment covers.
  let ignoredLevel: number | undefined;
  for (const token of document.blocks.flat()) {
    const comment = token.type === "html_block" ? IGNORE.exec(token.content.trim()) : null;
    if (token.type === "fence" && token.map) {
      const [first, next] = token.map;
      const [start, closing, end] = [first + 1, Math.max(first + 1, next - 1), next].map(document.offsetOf);
      const isIgnored =
        isInRange || ignoredLevel !== undefined || tags.some((tag) => tag.start < start && start < tag.end);
      fences.push({ token, isIgnored, hasGenerator, start, closing, end });
    }
    if (ignoredLevel !== undefined && token.level <= ignoredLevel && token.nesting !== 1) ignoredLevel = undefined;
    if (comment?.[1]) isInRange = comment[1] === "-start";
    else if (comment) ignoredLevel = token.level;
  }
  return fences;
}

/** The lines between the marks of `fence`, made from what the `typed` one holds; undefined to leave them. */
async function bodyOf(fence: Fence, typed: Fence, prose: string, context: Context): Promise<string | undefined> {
  // What precedes the closing marks is what the enclosing quotes and lists put before every line.
  const closing = /^([> \t]*)(?:`{3,}|~{3,})\s*$/.exec(prose.slice(fence.closing, fence.end));
  if (!closing) return undefined;
  const prefix = closing[1];

  const text = codeOf(typed.token);
  const policyFor = (code: string): FencePolicy => policyOf(fence.token.info, code, fence.hasGenerator, context);
  const policy = policyFor(text);
  const sigil = fence.isIgnored || text.trim() === "" ? undefined : policy.sigil;
  const isNarrowed = prefix !== "" || context.sigil !== undefined;
  const lineLength = isNarrowed ? Math.max(1, context.lineLength - prefix.length) : undefined;
  const result =
    sigil === undefined
      ? undefined
      : await context.embed({ sigil, text, offset: typed.start, lineLength, onError: "note" });
  const closesEarly = (line: string): boolean =>
    line.trimStart().startsWith(fence.token.markup) && !text.includes(line);
  const isUsable = (code: string): boolean =>
    !code.split("\n").some(closesEarly) &&
    policyFor(code).sigil === sigil &&
    policy.fixedTagsOf(code) === policy.fixedTagsOf(text);
  // Even code that nobody formats is written again, since oxfmt trims the ends of its lines.
  const code = result !== undefined && isUsable(result) ? result : text;
  if (code === codeOf(fence.token)) return undefined;
  const lines = code === "" ? [] : code.replace(/\n$/, "").split("\n");
  return lines.map((line) => `${line === "" ? prefix.trimEnd() : prefix + line}\n`).join("");
}

/** Sends each fence to its plugins. `prose` has the same blocks as `source`, which messages point into. */
export async function formatFences(prose: string, source: string, context: Context<Options>): Promise<string> {
  if (!/```|~~~/.test(prose)) return prose;
  const typed = findFences(parseRemembered(source));
  const fences = findFences(parseRemembered(prose));
  const bodies = await Promise.all(fences.map((fence, index) => bodyOf(fence, typed[index], prose, context)));
  const pieces = fences.flatMap(({ start, closing }, index) => [
    prose.slice(fences[index - 1]?.closing ?? 0, start),
    prose.slice(start, closing),
  ]);
  pieces.push(prose.slice(fences.at(-1)?.closing ?? 0));
  const wanted = pieces.map((piece, index) => (index % 2 === 1 ? (bodies[index >> 1] ?? piece) : piece));
  const readers = readersOf(context);
  if (isPlain(prose, readers)) return wanted.join("");
  // What is a fence to CommonMark may be text to another reader.
  return applyThoseThatHold(
    pieces,
    editsToward(pieces, wanted),
    sameAs(prose, readers, () => ({ type: "code" })),
  ).join("");
}

import type { Context } from "@dotfmt/plugin";
import type { Token } from "markdown-it";
import { sigilOfFence } from "./language.ts";
import { type Document, parseMarkdown } from "./parse.ts";
import { codeOf } from "./structure.ts";

const IGNORE = /^<!--\s*(?:prettier|oxfmt)-ignore(-start|-end)?\s*-->$/;

interface Fence {
  readonly token: Token;
  readonly isIgnored: boolean;
  /** Where its content starts, where its closing line does, and where that ends. */
  readonly start: number;
  readonly closing: number;
  readonly end: number;
}

function findFences(document: Document): Fence[] {
  const fences: Fence[] = [];
  let isInRange = false;
  // The level of the block that a single ignore comment covers.
  let ignoredLevel: number | undefined;
  for (const token of document.blocks.flat()) {
    const comment = token.type === "html_block" ? IGNORE.exec(token.content.trim()) : null;
    if (token.type === "fence" && token.map) {
      const [start, closing, end] = [token.map[0] + 1, token.map[1] - 1, token.map[1]].map(document.offsetOf);
      fences.push({ token, isIgnored: isInRange || ignoredLevel !== undefined, start, closing, end });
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
  if (!closing || fence.closing < fence.start) return undefined;
  const prefix = closing[1];

  const text = codeOf(typed.token);
  const sigil = fence.isIgnored || text.trim() === "" ? undefined : sigilOfFence(fence.token.info, context);
  const isNarrowed = prefix !== "" || context.sigil !== undefined;
  const lineLength = isNarrowed ? Math.max(1, context.lineLength - prefix.length) : undefined;
  const result =
    sigil === undefined
      ? undefined
      : await context.embed({ sigil, text, offset: typed.start, lineLength, onError: "note" });
  const closesEarly = (line: string): boolean =>
    line.trimStart().startsWith(fence.token.markup) && !text.includes(line);
  // Even code that nobody formats is written again, since oxfmt trims the ends of its lines.
  const code = result === undefined || result.split("\n").some(closesEarly) ? text : result;
  if (code === codeOf(fence.token)) return undefined;
  const lines = code.replace(/\n$/, "").split("\n");
  return lines.map((line) => `${line === "" ? prefix.trimEnd() : prefix + line}\n`).join("");
}

/** Sends each fence to its plugins. `prose` has the same blocks as `source`, which messages point into. */
export async function formatFences(prose: string, source: string, context: Context): Promise<string> {
  if (!/```|~~~/.test(prose)) return prose;
  const typed = findFences(parseMarkdown(source));
  const fences = findFences(parseMarkdown(prose));
  const bodies = await Promise.all(fences.map((fence, index) => bodyOf(fence, typed[index], prose, context)));
  let output = "";
  let copied = 0;
  for (const [index, { start, closing }] of fences.entries()) {
    if (bodies[index] === undefined) continue;
    output += prose.slice(copied, start) + bodies[index];
    copied = closing;
  }
  return output + prose.slice(copied);
}

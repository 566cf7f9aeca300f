import { assertShallow, endLike, runOxfmt, type Style } from "@dotfmt/oxfmt";
import { type Context, loadOnce, SourceError } from "@dotfmt/plugin";
import { formatFrontMatter } from "./front-matter.ts";
import type { Options } from "./readers.ts";
import { sigilOfFence } from "./language.ts";
import { mask } from "./printer/mask.ts";
import { findTags } from "./tags/find-tags.ts";

const MOST_DEPTH = 200;
const TOO_MANY_CONTAINERS = new RegExp(`^(?:[ \\t]*(?:>|(?:[-+*]|\\d{1,9}[.)])[ \\t])){${MOST_DEPTH + 1}}`, "m");

const loadParsed = loadOnce(() => Promise.all([import("./printer/prose.ts"), import("./printer/fences.ts")]));

export function mayHoldClaimedFence(text: string, context: Context): boolean {
  for (const [, name] of text.matchAll(/(?:```|~~~) ?([\w+#-]+)/g)) {
    if (sigilOfFence(name, context) !== undefined) return true;
  }
  return false;
}

/** oxfmt takes quadratic time over the quotes and lists that one line opens, so too many are refused at once. */
export function assertFewContainers(source: string): void {
  const found = TOO_MANY_CONTAINERS.exec(source);
  if (found) throw new SourceError(`this is nested more than ${MOST_DEPTH} deep`, found.index + found[0].length);
}

async function formatBody(source: string, context: Context<Style & Options>): Promise<string> {
  assertFewContainers(source);
  await assertShallow("file.md", source);
  const masked = mask(source, findTags(source));
  const output = await runOxfmt("file.md", masked.text, context, context.options);
  if (output === masked.text && !mayHoldClaimedFence(source, context)) return source;
  const [{ keepMeaning }, { formatFences }] = await loadParsed();
  const prose = output === masked.text ? source : await keepMeaning(source, masked, output, context);
  return endLike(source, await formatFences(prose, source, context), context);
}

export const formatMarkdown = async (source: string, context: Context<Style & Options>): Promise<string> =>
  formatFrontMatter(await formatBody(source, context), context);

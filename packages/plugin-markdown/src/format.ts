import { assertShallow, endLike, runOxfmt, type Style } from "@dotfmt/oxfmt";
import { type Context, loadOnce } from "@dotfmt/plugin";
import { sigilOfFence } from "./language.ts";

const loadParsed = loadOnce(() => Promise.all([import("./keep-meaning.ts"), import("./fences.ts")]));

function mayHoldClaimedFence(text: string, context: Context): boolean {
  for (const [, name] of text.matchAll(/(?:```|~~~) ?([\w+#-]+)/g)) {
    if (sigilOfFence(name, context) !== undefined) return true;
  }
  return false;
}

export async function formatMarkdown(source: string, context: Context<Style>): Promise<string> {
  await assertShallow("file.md", source);
  const output = await runOxfmt("file.md", source, context, context.options);
  if (output === source && !mayHoldClaimedFence(source, context)) return source;
  const [{ keepMeaning }, { formatFences }] = await loadParsed();
  const prose = output === source ? source : keepMeaning(source, output);
  return endLike(source, await formatFences(prose, source, context), context);
}

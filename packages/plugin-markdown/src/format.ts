import { assertShallow, endLike, runOxfmt, type Style } from "@dotfmt/oxfmt";
import { type Context, loadOnce } from "@dotfmt/plugin";
import { sigilOfFence } from "./language.ts";

const loadFences = loadOnce(() => import("./fences.ts"));

function mayHoldClaimedFence(text: string, context: Context): boolean {
  for (const [, name] of text.matchAll(/(?:```|~~~) ?([\w+#-]+)/g)) {
    if (sigilOfFence(name, context) !== undefined) return true;
  }
  return false;
}

export async function formatMarkdown(source: string, context: Context<Style>): Promise<string> {
  await assertShallow("file.md", source);
  const prose = await runOxfmt("file.md", source, context, context.options);
  if (!mayHoldClaimedFence(prose, context)) return endLike(source, prose, context);
  return endLike(source, await (await loadFences()).formatFences(prose, source, context), context);
}

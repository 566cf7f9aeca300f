import type { Context } from "@dotfmt/plugin";

/** The claimed sigil that a fence's info string names, as in `js`, `rust,ignore` or `JSON title="x"`. */
export function sigilOfFence(info: string, context: Context): string | undefined {
  const name = /^[\w+#-]+/.exec(info.trimStart())?.[0];
  return name === undefined ? undefined : [name, name.toLowerCase()].find((sigil) => context.canEmbed(sigil));
}
